#include "engine/read/narration.h"

#include "engine/base/unicode.h"
#include "engine/read/values.h"
#include "engine/scenario/change.h"

#include <string.h>

char *read_text(Reading *reading, const Entry *entry, Key key, const char *otherwise)
{
    char *text = copy_text(reading, entry->text[key] ? entry->text[key] : otherwise);
    if (!text)
        return NULL;
    for (const char *at = text; *at;) {
        char *start = text + (at - text);
        if (utf8_next(&at) == '?' && *start != '?' && (*start != '\n' || key == KEY_TITLE))
            memset(start, ' ', (size_t)(at - start));
    }
    for (size_t size = strlen(text); size > 0 && (text[size - 1] == ' ' || text[size - 1] == '\n');)
        text[--size] = '\0';
    return text;
}

void read_note(Reading *reading, const Entry *entry)
{
    if (!require(reading, entry, KEY_AT, "a time, as 'at'") ||
        !require(reading, entry, KEY_TEXT, "a text"))
        return;
    Note *note = &reading->scenario->notes[reading->scenario->note_count++];
    note->at = read_time(reading, entry, KEY_AT, 0);
    note->step = read_count(reading, entry, KEY_STEP, MAX_BODY_STEPS, 0);
    note->protocol = read_protocol(reading, entry, KEY_PROTOCOL, NULL);
    note->text = read_text(reading, entry, KEY_TEXT, "");
}

static int read_job(Reading *reading, const Entry *entry)
{
    int task = task_named(reading->scenario, entry->text[KEY_JOB]);
    if (task < 0)
        fail(reading, entry->places[KEY_JOB], "there is no job or task named '%.64s'",
             entry->text[KEY_JOB]);
    return task;
}

/* The value is tried on a copy, which keeps the changes before it. */
static void add_change(Reading *reading, const Entry *entry, Key key, Field field, Scenario *before)
{
    Opening *opening = &reading->scenario->opening;
    int64_t value = key == KEY_PRIORITY ? read_priority(reading, entry, key)
                                        : read_time(reading, entry, key, 1);
    value = key == KEY_PRIORITY && before->largest_is_highest ? -value : value;
    const char *fault = "this job does not have such a value";
    if (opening->change_count == MAX_OPENING_CHANGES)
        fault = "that is past the limit of 16 changes";
    else if (field_exists(before, field))
        fault = field_set(before, field, value);
    if (fault) {
        fail(reading, entry->places[key], "%s", fault);
        return;
    }
    opening->changes[opening->change_count].field = field;
    opening->changes[opening->change_count++].value = value;
}

static void read_change(Reading *reading, const Entry *entry, Scenario *before)
{
    static const Key keys[] = {[FIELD_PRIORITY] = KEY_PRIORITY,
                               [FIELD_RELEASE] = KEY_RELEASE,
                               [FIELD_PERIOD] = KEY_PERIOD,
                               [FIELD_DEADLINE] = KEY_DEADLINE,
                               [FIELD_DURATION] = KEY_DURATION};
    int task = require(reading, entry, KEY_JOB, "a job") ? read_job(reading, entry) : -1;
    int count = reading->scenario->opening.change_count;
    for (FieldKind kind = 0; kind <= FIELD_DURATION && !reading->errors; kind++) {
        Field field = {task, kind, 0};
        if (!entry->text[keys[kind]])
            continue;
        if (kind == FIELD_DURATION &&
            require(reading, entry, KEY_STEP, "a 'step': which of the job's durations, from 1")) {
            int fields = field_count(before, task);
            int durations = field_step(before, field_at(before, task, fields - 1));
            field = field_at(before, task,
                             fields - durations +
                                 read_count(reading, entry, KEY_STEP, durations, 1) - 1);
        }
        add_change(reading, entry, keys[kind], field, before);
    }
    if (!reading->errors && count == reading->scenario->opening.change_count)
        fail(reading, entry->start,
             "this entry needs a value that was different, such as 'step: 2, duration: 4'");
}

void read_opening(Reading *reading, const Entry *entry)
{
    Opening *opening = &reading->scenario->opening;
    opening->view = (OpeningView)read_choice(
        reading, entry, KEY_VIEW, OPENING_VIEW_NAMES, "view",
        "timeline, programs, rules, stack, compare, table, anomalies, verify, analysis or quiz");
    opening->at = read_time(reading, entry, KEY_AT, 0);
    opening->job = entry->text[KEY_JOB] ? read_job(reading, entry) + 1 : 0;
    opening->against = read_protocol(reading, entry, KEY_AGAINST, NULL);
    if (opening->against && entry->counts[LIST_BEFORE])
        fail(reading, entry->places[KEY_AGAINST], "give only one of 'against' and 'before'");
    if (!entry->text[KEY_VIEW] && (opening->against || entry->counts[LIST_BEFORE]))
        opening->view = OPENS_COMPARE;
    Scenario *before = scenario_copy(reading->scenario);
    for (uint32_t i = 0; before && i < entry->counts[LIST_BEFORE]; i++)
        read_change(reading, &entry->lists[LIST_BEFORE][i], before);
    scenario_free(before);
}
