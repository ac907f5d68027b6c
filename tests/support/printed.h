/* What a command or a view has shown, to be read from the top and held against what it should be.
 */
#pragma once

#include "tests/support/headless.h"
#include "tests/support/task_sets.h"

#define PRINTF(place) __attribute__((format(printf, place, (place) + 1)))

typedef struct {
    const TaskSet *set;
    int status;
    Text raw;
    Text text; /* without empty lines and margins, and with one space between cells */
    size_t at; /* how much of that has been read */
    json_t *json;
} Printed;

/* Runs the program on the set's file. Its messages go to $T/messages. Needs make_folder(). */
PRINTF(2) Printed printed_by(const TaskSet *set, const char *format, ...);
/* The same with the set's protocol. */
PRINTF(2) Printed printed_under_protocol(const TaskSet *set, const char *format, ...);
/* A copy of the set, under its protocol. */
App *open_on_screen(const TaskSet *set);
/* Makes a duration longer in both, as a save in another program does. No view may stay behind. */
void edit_on_screen(App *app, TaskSet *set);
/* On a screen so large that nothing is left out. */
Printed printed_on_screen(const TaskSet *set, App *app);
void printed_free(Printed *printed);

/* In what these look for, a space also matches the end of a line. */

/* It must come next. */
PRINTF(2) void expect_next(Printed *printed, const char *format, ...);
/* It must come, after any other text. */
PRINTF(2) void expect_later(Printed *printed, const char *format, ...);
/* It must be somewhere if `is_due`, and else nowhere. */
PRINTF(3) void expect_only_if(const Printed *printed, bool is_due, const char *format, ...);
bool printed_says(const Printed *printed, const char *words);
void expect_end(const Printed *printed);
void expect_that(const Printed *printed, bool holds, const char *what);
/* The title, the protocol unless that is NULL, the scheduler and the unit. */
void expect_heading(Printed *printed, const Protocol *protocol);

/* The object has these members, written as JSON with single quotes. It may have more. */
PRINTF(3)
void expect_members(const Printed *printed, const json_t *object, const char *format, ...);
/* The document's array of that name, which must have that length. */
json_t *expect_array(const Printed *printed, const char *key, int length);

/* The time, or the word in place of TIME_NEVER. */
TimeText time_or(Time time, const char *word);
const char *truth(bool value);
/* As the user wrote it, or the word in place of PRIORITY_OMEGA. */
TimeText priority_or(const Scenario *scenario, Priority priority, const char *word);

/* The first printed time axis: `columns` of them stand for `time`, and column `x` for `from`. */
typedef struct {
    int x, columns, end;
    Time from, time;
} Axis;

Axis printed_axis(const Printed *printed);
int axis_column(Axis axis, Time time);
/* The first line of a chart with that name, counted from 0. */
int printed_lane(const Printed *printed, const char *name);
/* Whether the cell holds one of those characters. */
bool cell_is(const Printed *printed, int line, int column, const char *characters);
