/* Written by hand, since libcyaml would escape every character outside ASCII. */
#include "engine/write/writer.h"

#include "engine/base/stream.h"
#include "engine/base/unicode.h"
#include "engine/protocols/table.h"
#include "engine/scenario/change.h"
#include "engine/sim/protocol.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* YAML or the reader would take these for something else, or they would garble the line. */
static bool needs_escape(uint32_t code)
{
    return code == 0x2028 || code == 0x2029 || code == 0xfeff || code == 0xfffe || code == 0xffff ||
           is_unusual_space(code) || is_direction_control(code);
}

static bool is_plain(const char *text)
{
    size_t length = strlen(text);
    if (length == 0 || strchr(" -", text[0]) || text[length - 1] == ' ' ||
        strcasecmp(text, "null") == 0)
        return false;
    while (*text) {
        uint32_t code = utf8_next(&text);
        if (needs_escape(code) || (code < 0x80 && strchr("!\"#%&'*,:>?@[\\]`{|}~", (int)code)))
            return false;
    }
    return true;
}

static void put_escaped(FILE *out, const char *text)
{
    while (*text) {
        const char *start = text;
        uint32_t code = utf8_next(&text);
        if (*start == '\n')
            fputs("\\n", out);
        else if (code == '"' || code == '\\')
            fprintf(out, "\\%c", *start);
        else if (needs_escape(code))
            fprintf(out, "\\u%04x", code);
        else if (code == '?')
            fputc('?', out);
        else
            fwrite(start, 1, (size_t)(text - start), out);
    }
}

static void put_text(FILE *out, const char *before, const char *text, const char *after)
{
    const char *quote = is_plain(text) ? "" : "\"";
    fprintf(out, "%s%s", before, quote);
    put_escaped(out, text);
    fprintf(out, "%s%s", quote, after);
}

void put_scalar(FILE *out, const char *text)
{
    put_text(out, "", text, "");
}

static void put_range(FILE *out, Time least, Time most)
{
    fprintf(out, least == most ? "%s" : "%s..", time_text(least).text);
    if (least != most)
        fputs(time_text(most).text, out);
}

static bool shows_limit(const Op *op)
{
    return op->wait != TIME_NEVER && (op->wait || op->kind == OP_WAIT);
}

static void put_step(FILE *out, const Scenario *scenario, const Op *op,
                     void (*put_name)(FILE *, const char *))
{
    if (op->kind == OP_RUN) {
        put_range(out, op->duration - op->slack, op->duration);
        return;
    }
    if (is_sleep(op->kind)) {
        fprintf(out, op->kind == OP_SLEEP ? "sleep(%s)" : "every(%s)", time_text(op->wait).text);
        return;
    }
    const char *word = op->kind == OP_WAIT ? "wait(" : "signal(";
    if (is_lock(op->kind))
        word = op->wait ? "L(" : "trylock(";
    fputs(is_unlock(op->kind) ? "U(" : word, out);
    put_name(out, scenario->resources[op->resource].name);
    if (op->units > 1)
        fprintf(out, ", %d", op->units);
    if (shows_limit(op))
        fprintf(out, ", timeout=%s", time_text(op->wait).text);
    fputc(')', out);
}

static void put_as_it_is(FILE *out, const char *text)
{
    fputs(text, out);
}

StepText step_text(const Scenario *scenario, const Op *op)
{
    StepText step = {""};
    FILE *out = fmemopen(step.text, sizeof step.text, "w");
    if (out) {
        put_step(out, scenario, op, put_as_it_is);
        fclose(out);
    }
    return step;
}

static void put_body(FILE *out, const Scenario *scenario, const Op *body)
{
    const char *quote = "";
    for (const Op *op = body; op->kind != OP_END; op++)
        if (names_resource(op->kind) &&
            (op->units > 1 || shows_limit(op) || !is_plain(scenario->resources[op->resource].name)))
            quote = "\"";
    fprintf(out, ", body: %s", quote);
    for (const Op *op = body; op->kind != OP_END; op++) {
        fputs(op == body ? "" : " ", out);
        put_step(out, scenario, op, put_escaped);
    }
    fputs(quote, out);
}

static void put_actuals(FILE *out, const Task *task)
{
    for (int i = 0; i < task->actual_count; i++) {
        const Actual *actual = &task->actuals[i];
        fprintf(out, "%s{instance: %" PRId64, i ? ",\n              " : ",\n     actual: [",
                actual->instance);
        if (actual->release != TIME_NEVER)
            fprintf(out, ", release: %s", time_text(actual->release).text);
        for (int op = 0, count = 0; actual->durations && task->body[op].kind != OP_END; op++)
            if (task->body[op].kind == OP_RUN)
                fprintf(out, "%s%s", count++ ? ", " : ", durations: [",
                        time_text(actual->durations[op]).text);
        fprintf(out, "%s}%s", actual->durations ? "]" : "", i + 1 == task->actual_count ? "]" : "");
    }
}

static void put_task(FILE *out, const Scenario *scenario, int index)
{
    const Task *task = &scenario->tasks[index];
    if (index == 0 || (task->period && !task[-1].period))
        fputs(task->period ? "tasks:\n" : "jobs:\n", out);
    put_text(out, "  - {name: ", task->name, "");
    if (scenario->priorities_written)
        fprintf(out, ", priority: %s", priority_text(scenario, task->level).text);
    if (task->period)
        fprintf(out, ", period: %s", time_text(task->period).text);
    if (task->release || !task->period) {
        fputs(task->period ? ", offset: " : ", release: ", out);
        put_range(out, task->release, task->release + (task->period ? 0 : task->jitter));
    }
    if (task->period && task->jitter)
        fprintf(out, ", jitter: %s", time_text(task->jitter).text);
    if (task->deadline_written)
        fprintf(out, ", deadline: %s",
                time_text(field_value(scenario, (Field){index, FIELD_DEADLINE, 0})).text);
    if (task->blocking)
        fprintf(out, ", blocking: %s", time_text(task->blocking).text);
    if (task->aborts)
        fputs(", on_miss: abort", out);
    if (is_loop(task))
        fputs(", loop: true", out);
    if (task->is_nonpreemptive)
        fputs(", preemptible: false", out);
    put_body(out, scenario, task->body);
    put_actuals(out, task);
    fputs("}\n", out);
}

static void put_description(FILE *out, const Scenario *scenario, const char *margin)
{
    if (*scenario->description) {
        fputs(margin, out);
        put_text(out, "description: ", scenario->description, "\n");
    }
}

bool can_be_written(const Scenario *scenario, const Protocol *protocol)
{
    return !protocol || scenario_allows(scenario, protocol);
}

static void put_note(FILE *out, const Note *note, const char *margin)
{
    fprintf(out, "%s  - {at: %s", margin, time_text(note->at).text);
    if (note->step)
        fprintf(out, ", step: %d", note->step);
    if (note->protocol)
        fprintf(out, ", protocol: %s", note->protocol->name);
    put_text(out, ", text: ", note->text, "}\n");
}

static void put_notes(FILE *out, const Scenario *scenario, const char *margin)
{
    for (int i = 0, written = 0; i < scenario->note_count; i++) {
        if (!can_be_written(scenario, scenario->notes[i].protocol))
            continue;
        if (!written++)
            fprintf(out, "%snotes:\n", margin);
        put_note(out, &scenario->notes[i], margin);
    }
}

static void put_omitted_notes(FILE *out, const Scenario *scenario)
{
    for (int i = 0; i < scenario->note_count; i++)
        if (!can_be_written(scenario, scenario->notes[i].protocol))
            put_note(out, &scenario->notes[i], "#");
}

static void put_opening(FILE *out, const Scenario *scenario)
{
    static const char *const keys[] = {"priority", "release", "period", "deadline", "duration"};
    const Opening *opening = &scenario->opening;
    bool has_rival = opening->against && can_be_written(scenario, opening->against);
    if (!opening->view && !opening->at && !opening->job && !has_rival && !opening->change_count)
        return;
    fprintf(out, "opens:\n  view: %s\n", OPENING_VIEW_NAMES[opening->view]);
    if (opening->at)
        fprintf(out, "  at: %s\n", time_text(opening->at).text);
    if (opening->job)
        put_text(out, "  job: ", scenario->tasks[opening->job - 1].name, "\n");
    if (has_rival)
        fprintf(out, "  against: %s\n", opening->against->name);
    for (int i = 0; i < opening->change_count; i++) {
        Field field = opening->changes[i].field;
        put_text(out,
                 i ? "    - {job: " : "  before:\n    - {job: ", scenario->tasks[field.task].name,
                 "");
        if (field.kind == FIELD_DURATION)
            fprintf(out, ", step: %d", field_step(scenario, field));
        fprintf(out, ", %s: %s}\n", keys[field.kind],
                (field.kind == FIELD_PRIORITY ? number_text : time_text)(opening->changes[i].value)
                    .text);
    }
}

static void put_ticks(FILE *out, const Scenario *scenario)
{
    if (scenario->tick)
        fprintf(out, "tick: %s\n", time_text(scenario->tick).text);
    if (scenario->time_slicing_written)
        fprintf(out, "time_slicing: %s\n", scenario->time_slicing ? "true" : "false");
    if (scenario->starts_as_created)
        fputs("start: created\n", out);
}

static void put_resources(FILE *out, const Scenario *scenario)
{
    for (int i = 0; scenario->resources_listed && i < scenario->resource_count; i++) {
        const Resource *resource = &scenario->resources[i];
        put_text(out, i ? "  - {name: " : "resources:\n  - {name: ", resource->name, "");
        if (resource->written_ceiling != PRIORITY_OMEGA)
            fprintf(out, ", ceiling: %s", priority_text(scenario, resource->ceiling).text);
        if (resource->units > 1)
            fprintf(out, ", units: %d", resource->units);
        if (resource->protocol)
            fprintf(out, ", protocol: %s", resource->protocol->name);
        fputs(resource->is_recursive ? ", recursive: true}\n" : "}\n", out);
    }
}

static void put_semaphores(FILE *out, const Scenario *scenario)
{
    for (int i = 0; i < scenario->semaphore_count; i++) {
        const Resource *semaphore = &scenario->resources[scenario->resource_count + i];
        put_text(out, i ? "  - {name: " : "semaphores:\n  - {name: ", semaphore->name, "");
        fprintf(out, ", initial: %d, max: %d}\n", semaphore->initial, semaphore->max);
    }
    for (int i = 0; i < scenario->interrupt_count; i++) {
        const Interrupt *interrupt = &scenario->interrupts[i];
        fputs(i ? "  - {" : "interrupts:\n  - {", out);
        if (interrupt->period)
            fprintf(out, "period: %s, ", time_text(interrupt->period).text);
        fprintf(out, interrupt->period ? "offset: %s" : "at: %s", time_text(interrupt->at).text);
        put_text(out, ", signal: ", scenario->resources[interrupt->semaphore].name, "}\n");
    }
}

static void put_scenario(FILE *out, const Scenario *scenario)
{
    put_text(out, "title: ", scenario->title, "\n");
    put_description(out, scenario, "");
    fprintf(out, "protocol: %s\n", scenario->protocol->name);
    if (scenario->scheduler != SCHEDULER_FIXED)
        fprintf(out, "scheduler: %s\n", scheduler_name(scenario->scheduler));
    if (scenario->largest_is_highest)
        fputs("highest_priority: largest\n", out);
    else if (scenario->highest_priority_written && scenario->priorities_written)
        fputs("highest_priority: smallest\n", out);
    if (scenario->unit)
        fprintf(out, "time_unit: %s\n", scenario->unit->name);
    if (scenario->horizon_written)
        fprintf(out, "horizon: %s\n", time_text(scenario->horizon).text);
    if (scenario->crossing_is_meant)
        fputs("crossed_sections: allowed\n", out);
    put_ticks(out, scenario);
    put_resources(out, scenario);
    put_semaphores(out, scenario);
    for (int i = 0; i < scenario->task_count; i++)
        put_task(out, scenario, i);
    put_opening(out, scenario);
    put_notes(out, scenario, "");
}

static void put_narration(FILE *out, const Scenario *scenario)
{
    if (*scenario->description || scenario->note_count)
        fputs("\n# Written for the original, and perhaps no longer true:\n", out);
    put_description(out, scenario, "# ");
    put_notes(out, scenario, "# ");
}

static char *collect(void (*put)(FILE *, const Scenario *), const Scenario *scenario)
{
    Stream stream;
    FILE *out = stream_open(&stream);
    if (!out)
        return NULL;
    put(out, scenario);
    return stream_close(&stream);
}

char *scenario_text(const Scenario *scenario)
{
    return collect(put_scenario, scenario);
}

char *narration_as_comments(const Scenario *scenario)
{
    return collect(put_narration, scenario);
}

char *omitted_notes_as_comments(const Scenario *scenario)
{
    return collect(put_omitted_notes, scenario);
}
