#include "engine/read/actuals.h"

#include "engine/read/values.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* The list has become one text, with commas between the values. */
static Time *read_durations(Reading *reading, const Entry *entry, const Op *body)
{
    Place place = entry->places[KEY_DURATIONS];
    const char *at = entry->text[KEY_DURATIONS];
    Time *durations = calloc((size_t)body_length(body) + 1, sizeof(Time));
    int wanted = 0;
    int given = 0;
    at += *at == '[';
    for (int op = 0; durations && body[op].kind != OP_END; op++) {
        wanted += body[op].kind == OP_RUN;
        at += strspn(at, " ");
        size_t length = strcspn(at, ",]");
        if (body[op].kind != OP_RUN || !length)
            continue;
        char word[80];
        snprintf(word, sizeof word, "%.*s", (int)length, at);
        read_time_at(
            reading,
            (Spot){place, entry->text[KEY_DURATIONS], (size_t)(at - entry->text[KEY_DURATIONS])},
            word, &durations[op]);
        at += length + (at[length] == ',');
        given++;
    }
    if (!durations)
        fail(reading, place, "out of memory");
    else if (given < wanted || at[strspn(at, " ]")])
        fail(reading, place,
             "this list needs one value for each duration of the body, which has %d", wanted);
    return durations;
}

static Actual read_actual(Reading *reading, const Entry *entry, const Task *task)
{
    Actual actual = {read_count(reading, entry, KEY_INSTANCE, task->recurs ? INT32_MAX : 1, 1),
                     read_time(reading, entry, KEY_RELEASE, TIME_NEVER), NULL};
    if (time_product(task->period, actual.instance - 1) > TIME_RUN_MAX - task->release) {
        fail(reading, entry->places[KEY_INSTANCE],
             "this job would arrive past the limit of 8 * 10^12");
        return actual;
    }
    Time arrival = task_release(task, actual.instance);
    Time deadline = task_deadline(task, actual.instance);
    if (is_loop(task) && actual.instance > 1 && actual.release != TIME_NEVER)
        fail(reading, entry->places[KEY_RELEASE],
             "a later round of a loop begins when the one before ends, so it has no release");
    else if (reading->scenario->starts_as_created && actual.instance == 1 &&
             actual.release != TIME_NEVER && actual.release)
        fail(reading, entry->places[KEY_RELEASE], "with 'start: created', every release is 0");
    else if (actual.release < arrival)
        fail(reading, entry->places[KEY_RELEASE], "this release is before %s, when the job arrives",
             time_text(arrival).text);
    else if (actual.release != TIME_NEVER && actual.release >= deadline)
        fail(reading, entry->places[KEY_RELEASE],
             "this release is not before the job's deadline, %s", time_text(deadline).text);
    if (entry->text[KEY_DURATIONS])
        actual.durations = read_durations(reading, entry, task->body);
    return actual;
}

void read_actuals(Reading *reading, const Entry *entry, Task *task)
{
    uint32_t count = entry->counts[LIST_ACTUAL];
    task->actuals = count ? calloc(count, sizeof(Actual)) : NULL;
    if (count && !task->actuals)
        fail(reading, entry->start, "out of memory");
    for (uint32_t i = 0; task->actuals && i < count && !is_at_message_limit(reading); i++) {
        const Entry *item = &entry->lists[LIST_ACTUAL][i];
        Actual actual = read_actual(reading, item, task);
        int place = task->actual_count++;
        for (; place > 0 && task->actuals[place - 1].instance > actual.instance; place--)
            task->actuals[place] = task->actuals[place - 1];
        task->actuals[place] = actual;
        if (place > 0 && task->actuals[place - 1].instance == actual.instance)
            fail(reading, item->start, "instance %" PRId64 " is given twice", actual.instance);
    }
}
