/* The scenario is written and loaded again as a document. Then that one text is replaced. */
#include "engine/write/retype.h"

#include "engine/base/stream.h"
#include "engine/base/unicode.h"
#include "engine/protocols/table.h"
#include "engine/read/document.h"
#include "engine/read/values.h"
#include "engine/scenario/change.h"
#include "engine/scenario/structure.h"
#include "engine/write/writer.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool is_of_task(Slot slot)
{
    return slot.kind < SLOT_SCHEDULER;
}

static bool takes_value_away(Slot slot, const char *typed)
{
    bool is_text = slot.kind == SLOT_NAME || slot.kind == SLOT_TITLE || slot.kind == SLOT_BODY ||
                   slot.kind == SLOT_DURATION;
    return !is_text && (strcmp(typed, "-") == 0 ||
                        (slot.kind != SLOT_OWN_PROTOCOL && strcmp(typed, "none") == 0));
}

/* With `instead` in place of the step `op`, unless that is NULL. */
static char *body_text(const Scenario *scenario, const Op *body, int op, const char *instead)
{
    Stream stream;
    FILE *out = stream_open(&stream);
    for (int i = 0; out && body[i].kind != OP_END; i++)
        fprintf(out, "%s%s", i ? " " : "",
                instead && i == op ? instead : step_text(scenario, &body[i]).text);
    return stream_close(&stream);
}

static char *time_or_dash(Time time, bool has_value)
{
    return strdup(has_value ? time_text(time).text : "-");
}

static char *switch_text(bool is_on)
{
    return strdup(is_on ? "true" : "false");
}

static char *text_of_task(const Scenario *scenario, const Task *task, Slot slot)
{
    char range[64];
    switch (slot.kind) {
    case SLOT_PRIORITY:
        return strdup(priority_text(scenario, task->level).text);
    case SLOT_RELEASE:
        snprintf(range, sizeof range, task->jitter && !task->period ? "%s..%s" : "%s",
                 time_text(task->release).text, time_text(task->release + task->jitter).text);
        return strdup(range);
    case SLOT_PERIOD:
        return time_or_dash(task->period, task->period > 0);
    case SLOT_DEADLINE:
        return time_or_dash(task->period ? task->deadline : task_deadline(task, 1),
                            task->deadline != TIME_NEVER);
    case SLOT_DURATION:
        return strdup(step_text(scenario, &task->body[slot.op]).text);
    case SLOT_BODY:
        return body_text(scenario, task->body, 0, NULL);
    case SLOT_NAME:
        return strdup(task->name);
    case SLOT_JITTER:
        return strdup(time_text(task->jitter).text);
    case SLOT_LOOP:
        return switch_text(is_loop(task));
    case SLOT_PREEMPTIBLE:
        return switch_text(!task->is_nonpreemptive);
    default:
        return strdup(task->aborts ? "abort" : "continue");
    }
}

static char *interrupts_text(const Scenario *scenario, int semaphore)
{
    Stream stream;
    FILE *out = stream_open(&stream);
    int count = 0;
    for (int i = 0; out && i < scenario->interrupt_count; i++) {
        const Interrupt *interrupt = &scenario->interrupts[i];
        if (interrupt->semaphore != semaphore)
            continue;
        fputs(count++ ? ", " : "", out);
        if (interrupt->period)
            fprintf(out, "every %s from ", time_text(interrupt->period).text);
        fputs(time_text(interrupt->at).text, out);
    }
    if (out && !count)
        fputc('-', out);
    return stream_close(&stream);
}

char *slot_text(const Scenario *scenario, Slot slot)
{
    if (is_of_task(slot))
        return text_of_task(scenario, &scenario->tasks[slot.index], slot);
    const Resource *resource = &scenario->resources[slot.index];
    switch (slot.kind) {
    case SLOT_SCHEDULER:
        return strdup(scheduler_name(scenario->scheduler));
    case SLOT_HORIZON:
        return time_or_dash(scenario->horizon, scenario->horizon_written);
    case SLOT_TICK:
        return time_or_dash(scenario->tick, scenario->tick > 0);
    case SLOT_SLICING:
        return switch_text(scenario->time_slicing);
    case SLOT_START:
        return strdup(scenario->starts_as_created ? "created" : "released");
    case SLOT_RECURSIVE:
        return switch_text(resource->is_recursive);
    case SLOT_INITIAL:
    case SLOT_MAX:
        return strdup(number_text(slot.kind == SLOT_MAX ? resource->max : resource->initial).text);
    case SLOT_INTERRUPTS:
        return interrupts_text(scenario, slot.index);
    case SLOT_TITLE:
        return strdup(scenario->title);
    case SLOT_UNITS:
        return strdup(number_text(resource->units).text);
    case SLOT_OWN_PROTOCOL:
        return strdup(resource->protocol ? resource->protocol->name : "-");
    default:
        return strdup(resource->written_ceiling == PRIORITY_OMEGA
                          ? "-"
                          : priority_text(scenario, resource->ceiling).text);
    }
}

static void type_into(Reading *reading, Entry *entry, Key key, const char *typed)
{
    free(entry->text[key]);
    entry->text[key] = typed ? copy_text(reading, typed) : NULL;
    entry->places[key] = (Place){1, 1};
}

/* "21", "every 30" or "every 30 from 5". The text is changed. */
static void type_interrupt(Reading *reading, Entry *entry, char *text)
{
    char *from = strstr(text, " from ");
    if (strncmp(text, "every ", strlen("every ")) != 0) {
        type_into(reading, entry, KEY_AT, text);
        return;
    }
    if (from) {
        type_into(reading, entry, KEY_OFFSET, from + strlen(" from "));
        *from = '\0';
    }
    type_into(reading, entry, KEY_PERIOD, text + time_min((Time)strlen(text), sizeof "every"));
}

static void add_interrupts(Reading *reading, Entry *document, const char *semaphore,
                           const char *typed)
{
    uint32_t *count = &document->counts[LIST_INTERRUPTS];
    for (const char *at = typed; at && *(at += strspn(at, ", ")); at += strcspn(at, ",")) {
        Entry *list = *count < MAX_INTERRUPTS
                          ? realloc(document->lists[LIST_INTERRUPTS], (*count + 1) * sizeof(Entry))
                          : NULL;
        if (!list) {
            fail(reading, (Place){1, 1}, "past the limit of %d interrupts", MAX_INTERRUPTS);
            return;
        }
        document->lists[LIST_INTERRUPTS] = list;
        Entry *entry = &list[(*count)++];
        char text[100];
        snprintf(text, sizeof text, "%.*s", (int)strcspn(at, ","), at);
        *entry = (Entry){.start = {1, 1}};
        type_into(reading, entry, KEY_SIGNAL, semaphore);
        type_interrupt(reading, entry, text);
    }
}

static void type_slot_into(Reading *reading, Entry *document, const Scenario *bare, Slot slot,
                           const char *typed)
{
    static const Key keys[SLOT_KIND_COUNT] = {
        KEY_PRIORITY, KEY_RELEASE, KEY_PERIOD,       KEY_DEADLINE, KEY_BODY,        KEY_BODY,
        KEY_NAME,     KEY_JITTER,  KEY_ON_MISS,      KEY_LOOP,     KEY_PREEMPTIBLE, KEY_SCHEDULER,
        KEY_HORIZON,  KEY_TICK,    KEY_TIME_SLICING, KEY_START,    KEY_TITLE,       KEY_UNITS,
        KEY_PROTOCOL, KEY_CEILING, KEY_RECURSIVE,    KEY_INITIAL,  KEY_MAX};
    bool periodic = is_of_task(slot) && bare->tasks[slot.index].period;
    Entry *entry = document;
    if (is_of_task(slot))
        entry = periodic
                    ? &document->lists[LIST_TASKS][slot.index - (int)document->counts[LIST_JOBS]]
                    : &document->lists[LIST_JOBS][slot.index];
    else if (slot.kind >= SLOT_INITIAL)
        entry = &document->lists[LIST_SEMAPHORES][slot.index - bare->resource_count];
    else if (slot.kind >= SLOT_UNITS)
        entry = &document->lists[LIST_RESOURCES][slot.index];
    if (slot.kind == SLOT_INTERRUPTS)
        add_interrupts(reading, document, entry->text[KEY_NAME], typed);
    else
        type_into(reading, entry,
                  slot.kind == SLOT_RELEASE && periodic ? KEY_OFFSET : keys[slot.kind], typed);
}

/* `slot` may be NULL, and so may `typed`. Places on line 1 are in what was typed. */
static void read_again(Reading *reading, const Scenario *bare, const Slot *slot, const char *typed)
{
    char *text = scenario_text(bare);
    reading->text = text;
    reading->size = text ? strlen(text) : 0;
    Entry *document = text ? document_from_yaml(reading) : NULL;
    reading->text = typed ? typed : "";
    reading->size = strlen(reading->text);
    if (document && slot)
        type_slot_into(reading, document, bare, *slot, typed);
    bool is_same_scheduler = typed && strcasecmp(typed, scheduler_name(bare->scheduler)) == 0;
    /* A ceiling under edf is a time, and would mean something else under another scheduler. */
    for (uint32_t i = 0; document && slot && slot->kind == SLOT_SCHEDULER && !is_same_scheduler &&
                         i < document->counts[LIST_RESOURCES];
         i++) {
        free(document->lists[LIST_RESOURCES][i].text[KEY_CEILING]);
        document->lists[LIST_RESOURCES][i].text[KEY_CEILING] = NULL;
    }
    if (document && !reading->errors)
        document_check(reading, document);
    else if (!reading->errors)
        fail(reading, (Place){1, 1}, "out of memory");
    document_free(document);
    name_list_free(&reading->task_names);
    name_list_free(&reading->resource_names);
    free(text);
}

/* The same value in another version of the scenario. Its task is -1 if that has none. */
static Field same_field(const Scenario *scenario, const Scenario *from, Field field)
{
    int step = field.kind == FIELD_DURATION ? field_step(from, field) : 0;
    int task = task_with_id(scenario, from->tasks[field.task].id);
    for (int i = 0; task >= 0 && i < field_count(scenario, task); i++) {
        Field same = field_at(scenario, task, i);
        if (same.kind == field.kind && (!step || field_step(scenario, same) == step))
            return same;
    }
    return (Field){.task = -1};
}

bool scenario_fit_opening(Scenario *scenario, const Scenario *from)
{
    Opening *opening = &scenario->opening;
    *opening = from->opening;
    opening->job = opening->job ? task_with_id(scenario, from->tasks[opening->job - 1].id) + 1 : 0;
    opening->change_count = 0;
    for (int i = 0; i < from->opening.change_count; i++) {
        Field field = same_field(scenario, from, from->opening.changes[i].field);
        int64_t value = from->opening.changes[i].value;
        Scenario *before = scenario_before(scenario);
        if (!before)
            return false;
        if (field.task >= 0 && !field_set(before, field, value)) {
            opening->changes[opening->change_count].field = field;
            opening->changes[opening->change_count++].value = value;
        }
        scenario_free(before);
    }
    return true;
}

/* The description, the notes, and the protocol and the opening as far as they still fit. */
static bool take_narration(Scenario *scenario, const Scenario *from)
{
    bool enough = scenario_replace_narration(scenario, from->description) &&
                  scenario_fit_opening(scenario, from);
    if (scenario_allows(scenario, from->protocol))
        scenario->protocol = from->protocol;
    free(scenario->notes);
    scenario->notes = calloc((size_t)from->note_count + 1, sizeof(Note));
    for (int i = 0; enough && scenario->notes && i < from->note_count; i++) {
        Note *note = &scenario->notes[scenario->note_count++];
        *note = from->notes[i];
        enough = (note->text = strdup(note->text)) != NULL;
    }
    return enough && scenario->notes;
}

/* Frees `bare`, which is a copy of the scenario with the change that needs no reader. */
static Scenario *checked(const Scenario *scenario, Scenario *bare, const Slot *slot,
                         const char *typed, Fault *fault)
{
    char *said = NULL;
    size_t length = 0;
    Reading *reading = calloc(1, sizeof *reading);
    Scenario *result = calloc(1, sizeof *result);
    FILE *messages = open_memstream(&said, &length);
    bool enough = bare && reading && result && messages && scenario_replace_narration(bare, "");
    *fault = (Fault){"out of memory", 0};
    if (enough) {
        bare->protocol = protocol_find("none");
        *reading = (Reading){
            .file_name = "", .messages = messages, .scenario = result, .adds_resources = true};
        read_again(reading, bare, slot, typed);
        snprintf(fault->text, sizeof fault->text, "%s", reading->first_error);
        fault->offset = reading->first_error_place.line == 1
                            ? offset_of_place(reading, reading->first_error_place)
                            : 0;
    }
    bool good = enough && !reading->errors;
    for (int i = 0; good && i < result->task_count; i++)
        result->tasks[i].id = bare->tasks[i].id;
    good = good && take_narration(result, scenario);
    if (messages)
        fclose(messages);
    free(said);
    free(reading);
    scenario_free(bare);
    if (good)
        return result;
    scenario_free(result);
    return NULL;
}

Scenario *scenario_reread(const Scenario *scenario, Fault *fault)
{
    return checked(scenario, scenario_copy(scenario), NULL, NULL, fault);
}

/* Some values need their place made first. Returns the slot as it is after that. */
static Slot prepare(Scenario *bare, Slot slot, bool has_value, bool keeps_actuals)
{
    bare->priorities_written |= slot.kind == SLOT_PRIORITY;
    bare->resources_listed |= slot.kind >= SLOT_UNITS && slot.kind < SLOT_INITIAL;
    int kept = 0;
    for (int i = 0; i < bare->interrupt_count; i++)
        if (slot.kind != SLOT_INTERRUPTS || bare->interrupts[i].semaphore != slot.index)
            bare->interrupts[kept++] = bare->interrupts[i];
    bare->interrupt_count = kept;
    if (!keeps_actuals)
        task_drop_actuals(&bare->tasks[slot.index]);
    if (slot.kind == SLOT_PERIOD && (has_value || !is_loop(&bare->tasks[slot.index])))
        slot.index =
            scenario_set_recurrence(bare, slot.index, has_value ? RECURS_BY_PERIOD : RECURS_NEVER);
    return slot;
}

/* The typed ones come last. They take the old ones' places, since the order settles a tie. */
static void restore_interrupt_order(const Scenario *before, Scenario *after, int semaphore)
{
    Interrupt *list = after->interrupts;
    int typed = 0;
    while (typed < after->interrupt_count && list[typed].semaphore != semaphore)
        typed++;
    for (int old = 0, at = 0; old < before->interrupt_count && typed < after->interrupt_count;
         old++, at++) {
        if (before->interrupts[old].semaphore != semaphore)
            continue;
        Interrupt moved = list[typed];
        memmove(&list[at + 1], &list[at], (size_t)(typed++ - at) * sizeof *list);
        list[at] = moved;
    }
}

static Scenario *with_typed(const Scenario *scenario, Slot slot, const char *typed,
                            bool keeps_actuals, Fault *fault)
{
    bool has_value = !takes_value_away(slot, typed);
    Scenario *bare = scenario_copy(scenario);
    if (bare)
        slot = prepare(bare, slot, has_value, keeps_actuals);
    if (slot.kind != SLOT_DURATION) {
        Scenario *result = checked(scenario, bare, &slot, has_value ? typed : NULL, fault);
        if (result && slot.kind == SLOT_INTERRUPTS)
            restore_interrupt_order(scenario, result, slot.index);
        return result;
    }
    char *body = body_text(scenario, scenario->tasks[slot.index].body, slot.op, typed);
    Scenario *result = checked(scenario, bare, &slot, body, fault);
    fault->offset = 0;
    free(body);
    return result;
}

Scenario *scenario_retype(const Scenario *scenario, Slot slot, const char *typed, Fault *fault)
{
    if (!is_clean_text(typed)) {
        *fault = (Fault){"this holds something that is not a character", 0};
        return NULL;
    }
    /* The values under `actual` would hide a new time, but not a deadline that they fit. */
    bool is_time = slot.kind > SLOT_PRIORITY && slot.kind <= SLOT_BODY;
    is_time |= slot.kind == SLOT_LOOP;
    Scenario *result =
        slot.kind == SLOT_DEADLINE ? with_typed(scenario, slot, typed, true, fault) : NULL;
    return result ? result : with_typed(scenario, slot, typed, !is_time, fault);
}
