#include "tests/support/printed.h"

#include "engine/base/unicode.h"

#include <stdlib.h>
#include <string.h>

#define FORMAT_INTO(text, format)                                                                  \
    do {                                                                                           \
        va_list arguments;                                                                         \
        va_start(arguments, format);                                                               \
        text_add_list(text, format, arguments);                                                    \
        va_end(arguments);                                                                         \
    } while (0)

static void squeeze(Printed *printed)
{
    const char *at = text_string(&printed->raw);
    while (*(at += strspn(at, " \n"))) {
        size_t length = strcspn(at, " \n");
        text_put_part(&printed->text, at, length);
        at += length;
        text_put(&printed->text, at[strspn(at, " ")] == '\n' ? "\n" : " ");
    }
}

static Printed run_program(const TaskSet *set, Text *words)
{
    Printed printed = {.set = set};
    put_file("set.yaml", set->yaml.bytes);
    printed.status =
        shell(&printed.raw, "exec \"$LOCKSTEP\" %s $T/set.yaml 2>$T/messages", words->bytes);
    printed.json = json_loads(text_string(&printed.raw), JSON_DECODE_INT_AS_REAL, NULL);
    squeeze(&printed);
    text_free(words);
    return printed;
}

Printed printed_by(const TaskSet *set, const char *format, ...)
{
    Text words = {0};
    FORMAT_INTO(&words, format);
    return run_program(set, &words);
}

Printed printed_under_protocol(const TaskSet *set, const char *format, ...)
{
    Text words = {0};
    FORMAT_INTO(&words, format);
    text_add(&words, " -p %s", set->setup.protocol->name);
    return run_program(set, &words);
}

static Scenario *copy_under_protocol(const TaskSet *set)
{
    Scenario *scenario = must(scenario_copy(set->scenario));
    scenario->protocol = set->setup.protocol;
    return scenario;
}

App *open_on_screen(const TaskSet *set)
{
    return headless_open(copy_under_protocol(set), "set.yaml");
}

void edit_on_screen(App *app, TaskSet *set)
{
    Op *op = set->scenario->tasks[0].body;
    while (op->kind != OP_RUN)
        op++;
    op->duration += TIME_UNIT;
    text_put(&set->yaml, "# with the first duration longer by 1\n");
    app_replace(app, copy_under_protocol(set));
    headless_key(app, INPUT_TIMEOUT);
}

Printed printed_on_screen(const TaskSet *set, App *app)
{
    Printed printed = {.set = set};
    /* On a wide screen a panel would stand beside the words of a run. */
    bool shows_run = app->view == VIEW_QUIZ || app->view == VIEW_STACK;
    screen_draw(app, shows_run ? 90 : 130, shows_run ? 45 : 150);
    text_put(&printed.raw, headless_screen(app));
    /* The mark of the chosen row is no part of its first cell. */
    for (char *mark = printed.raw.bytes; (mark = strstr(mark, "\n>"));)
        *++mark = ' ';
    squeeze(&printed);
    return printed;
}

void printed_free(Printed *printed)
{
    text_free(&printed->raw);
    text_free(&printed->text);
    json_decref(printed->json);
}

static void report(const Printed *printed, const char *fault, const char *what)
{
    fprintf(stderr, "%s\nunder %s gives\n%s\n", printed->set->yaml.bytes,
            printed->set->setup.protocol->name, text_string(&printed->raw));
    fail_msg("%s '%s', having read up to '%.60s'", fault, what,
             text_string(&printed->text) + printed->at);
}

static bool begins_with(const char *text, const char *part)
{
    while (*part && (*text == *part || (*part == ' ' && *text == '\n'))) {
        text++;
        part++;
    }
    return !*part;
}

static const char *find(const char *text, const char *part)
{
    while (*text && !begins_with(text, part))
        text++;
    return *text ? text : NULL;
}

void expect_next(Printed *printed, const char *format, ...)
{
    Text part = {0};
    FORMAT_INTO(&part, format);
    if (!begins_with(text_string(&printed->text) + printed->at, text_string(&part)))
        report(printed, "next should be", part.bytes);
    printed->at += part.length;
    text_free(&part);
}

void expect_later(Printed *printed, const char *format, ...)
{
    Text part = {0};
    FORMAT_INTO(&part, format);
    const char *found = find(text_string(&printed->text) + printed->at, part.bytes);
    if (found)
        printed->at = (size_t)(found - printed->text.bytes) + part.length;
    else
        report(printed, "there should follow", part.bytes);
    text_free(&part);
}

bool printed_says(const Printed *printed, const char *words)
{
    return find(text_string(&printed->text), words) != NULL;
}

void expect_only_if(const Printed *printed, bool is_due, const char *format, ...)
{
    Text part = {0};
    FORMAT_INTO(&part, format);
    if (is_due != printed_says(printed, part.bytes))
        report(printed, is_due ? "it should say" : "it should not say", part.bytes);
    text_free(&part);
}

void expect_that(const Printed *printed, bool holds, const char *what)
{
    if (!holds)
        report(printed, "it is not true that", what);
}

void expect_end(const Printed *printed)
{
    expect_that(printed, printed->at == printed->text.length, "nothing follows");
}

void expect_heading(Printed *printed, const Protocol *protocol)
{
    static const char *const schedulers[] = {"fixed", "rm", "dm", "edf"};
    const Scenario *scenario = printed->set->scenario;
    expect_next(printed, "%s\n", scenario->title);
    if (protocol)
        expect_next(printed, "Protocol %s (%s), ", protocol->name, protocol->title);
    expect_next(printed, "%ccheduler %s\n", protocol ? 's' : 'S', schedulers[scenario->scheduler]);
    if (scenario->unit)
        expect_next(printed, "Times are in %s\n", scenario->unit->name);
}

void expect_members(const Printed *printed, const json_t *object, const char *format, ...)
{
    Text members = {0};
    text_put(&members, "{");
    FORMAT_INTO(&members, format);
    text_put(&members, "}");
    for (char *quote = members.bytes; (quote = strchr(quote, '\''));)
        *quote = '"';
    json_t *expected = json_loads(members.bytes, JSON_DECODE_INT_AS_REAL, NULL);
    assert_non_null(expected);
    for (void *at = json_object_iter(expected); at; at = json_object_iter_next(expected, at))
        if (!json_equal(json_object_iter_value(at),
                        json_object_get(object, json_object_iter_key(at))))
            report(printed, json_object_iter_key(at), members.bytes);
    json_decref(expected);
    text_free(&members);
}

json_t *expect_array(const Printed *printed, const char *key, int length)
{
    json_t *array = json_object_get(printed->json, key);
    if (!json_is_array(array) || json_array_size(array) != (size_t)length)
        report(printed, "another length is due for", key);
    return array;
}

TimeText time_or(Time time, const char *word)
{
    TimeText text = time_text(time == TIME_NEVER ? 0 : time);
    if (time == TIME_NEVER)
        snprintf(text.text, sizeof text.text, "%s", word);
    return text;
}

const char *truth(bool value)
{
    return value ? "true" : "false";
}

TimeText priority_or(const Scenario *scenario, Priority priority, const char *word)
{
    if (priority == PRIORITY_OMEGA || scenario->scheduler == SCHEDULER_EDF)
        return time_or(priority, word);
    return number_text(scenario->largest_is_highest ? -priority : priority);
}

static int line_at(const Printed *printed, const char *place)
{
    int line = 0;
    for (const char *at = printed->raw.bytes; at < place; at++)
        line += *at == '\n';
    return line;
}

/* Past the end of the line it is that end. */
static const char *cell_at(const Printed *printed, int line, int column)
{
    const char *at = printed->raw.bytes;
    for (; line > 0; line--)
        at = strchr(at, '\n') + 1;
    for (; column > 0 && *at != '\n'; column--)
        utf8_next(&at);
    return at;
}

bool cell_is(const Printed *printed, int line, int column, const char *characters)
{
    const char *cell = cell_at(printed, line, column);
    uint32_t found = utf8_next(&cell);
    while (*characters)
        if (utf8_next(&characters) == found)
            return true;
    return false;
}

static Time label_at(const Printed *printed, int line, int column)
{
    return (Time)(strtod(cell_at(printed, line, column), NULL) * 1000) * (TIME_UNIT / 1000);
}

Axis printed_axis(const Printed *printed)
{
    int line = line_at(printed, must(strstr(printed->raw.bytes, "┬")));
    Axis axis = {0};
    for (; !cell_is(printed, line, axis.end, "\n"); axis.end++) {
        if (!cell_is(printed, line, axis.end, "┬"))
            continue;
        Time label = label_at(printed, line - 1, axis.end);
        if (!axis.x)
            axis = (Axis){.x = axis.end, .end = axis.end, .from = label};
        else if (!axis.columns)
            axis = (Axis){axis.x, axis.end - axis.x, axis.end, axis.from, label - axis.from};
        else
            expect_that(printed, axis_column(axis, label) == axis.end, "the ticks are even");
    }
    expect_that(printed, axis.columns > 0, "the axis has two ticks");
    return axis;
}

int axis_column(Axis axis, Time time)
{
    return axis.x + (int)((time - axis.from) * axis.columns / time_max(axis.time, 1));
}

int printed_lane(const Printed *printed, const char *name)
{
    char start[32];
    snprintf(start, sizeof start, "\n %s", name);
    const char *found = strstr(printed->raw.bytes, start);
    expect_that(printed, found != NULL, "each job has a lane");
    return line_at(printed, found) + 1;
}
