/* The three notations of a body. Each feeds its steps to one builder, which checks them. */
#pragma once

#include "engine/read/document.h"
#include "engine/read/values.h"

#define SPACES " \t\r\n"

typedef struct {
    Reading *reading;
    Op *ops;
    int count;
    Time work;
    bool doubtful; /* its entry has an unknown key, which may be the rest of the body */
    bool told_of_ticks, crosses, has_brackets, has_plain_durations;
    int depth;
    struct {
        int resource, op;
        Spot spot;
    } open[MAX_NESTING];
} Body;

/* These are false after an error. A duration of 0 is no step. */
bool body_run(Body *body, Time duration, Spot spot);
bool body_run_range(Body *body, Range range, Spot spot);
/* The kind is OP_SLEEP or OP_EVERY. */
bool body_sleep(Body *body, OpKind kind, Time length, Spot spot);
/* The kind is OP_WAIT or OP_SIGNAL. */
bool body_use_semaphore(Body *body, OpKind kind, const char *name, Time limit, Spot spot);
/* The limit may be TIME_NEVER. The units of an unlock are 0 unless they are written. */
bool body_lock(Body *body, const char *name, int units, Time limit, Spot spot);
bool body_unlock(Body *body, const char *name, int units, Spot spot);

bool body_from_steps(Body *body, const char *text, Place place);
bool body_from_letters(Body *body, const char *text, Place place);
bool body_from_sections(Body *body, const Entry *entry);

/* One of Liu's sections, with those inside it. Returns where it ends, or NULL after an error. */
const char *read_brackets(Body *body, const char *text, Spot first);
/* If the line has such brackets, reports that they need quotes, and is true. */
bool refuse_unquoted_brackets(Reading *reading, Place place, const char *line);
