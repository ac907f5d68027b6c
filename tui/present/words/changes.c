#include "tui/present/words/changes.h"

#include "engine/search/compare/departure.h"
#include "tui/present/memory.h"
#include "tui/present/words/clauses.h"
#include "tui/present/words/events.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_CHANGES_TOLD = 24 /* of a chosen run */
};

static const char *ordinal_ending(int number)
{
    static const char *const endings[] = {"th", "st", "nd", "rd"};
    return endings[number % 10 < 4 && number % 100 / 10 != 1 ? number % 10 : 0];
}

/* The resource whose only section in this body is just this duration, or NO_RESOURCE. */
static int whole_section(const Op *body, const Op *op)
{
    if (op == body || op[-1].kind != OP_LOCK || op[1].kind != OP_UNLOCK)
        return NO_RESOURCE;
    for (const Op *other = body; other->kind != OP_END; other++)
        if (other != op - 1 && other->kind == OP_LOCK && other->resource == op[-1].resource)
            return NO_RESOURCE;
    return op[-1].resource;
}

const char *slot_word(const Scenario *scenario, Slot slot)
{
    static const char *const words[SLOT_KIND_COUNT] = {
        "priority", "release", "period",       "deadline", "duration",    "body",
        "name",     "jitter",  "on_miss",      "loop",     "preemptible", "scheduler",
        "horizon",  "tick",    "time_slicing", "start",    "title",       "units",
        "protocol", "ceiling", "recursive",    "initial",  "max",         "interrupts"};
    return slot.kind == SLOT_RELEASE && scenario->tasks[slot.index].period ? "offset"
                                                                           : words[slot.kind];
}

static void explain_duration(Text *text, const Scenario *scenario, Field field)
{
    const Task *task = &scenario->tasks[field.task];
    int resource = whole_section(task->body, &task->body[field.op]);
    int step = field_step(scenario, field);
    if (resource != NO_RESOURCE)
        text_add(text, "section on %s", scenario->resources[resource].name);
    else if (task->body[1].kind == OP_END)
        text_add(text, "execution time");
    else
        text_add(text, "%d%s duration", step, ordinal_ending(step));
}

void explain_slot(Text *text, const Scenario *scenario, Slot slot)
{
    if (slot.kind < SLOT_SCHEDULER)
        text_add(text, "%s's ", scenario->tasks[slot.index].name);
    else if (slot.kind >= SLOT_UNITS)
        text_add(text, "%s's ", scenario->resources[slot.index].name);
    else
        text_put(text, "the ");
    if (slot.kind == SLOT_DURATION)
        explain_duration(text, scenario, (Field){slot.index, FIELD_DURATION, slot.op});
    else
        text_put(text, slot_word(scenario, slot));
}

void explain_field(Text *text, const Scenario *scenario, Field field)
{
    explain_slot(text, scenario, (Slot){(SlotKind)field.kind, field.task, field.op});
}

TimeText field_text(const Scenario *scenario, Field field)
{
    int64_t value = field_value(scenario, field);
    if (field.kind == FIELD_PRIORITY)
        return priority_text(scenario, scenario->tasks[field.task].level);
    return value == TIME_NEVER ? (TimeText){"none"} : time_text(value);
}

const char *slot_value_words(Slot slot, const char *text)
{
    if (strcmp(text, "-") != 0)
        return text;
    /* A protocol is called none. */
    return slot.kind == SLOT_OWN_PROTOCOL ? "unset" : "none";
}

static void begin_change(Text *text, int *told)
{
    text_put(text, (*told)++ ? "; " : "");
}

static void explain_slot_change(Text *text, const Scenario *const *versions, Slot before,
                                Slot after, int *told)
{
    char *old = must(slot_text(versions[0], before));
    char *new = must(slot_text(versions[1], after));
    if (strcmp(old, new) != 0) {
        begin_change(text, told);
        explain_slot(text, versions[1], after);
        text_add(text, " from %s to %s", slot_value_words(before, old),
                 slot_value_words(after, new));
    }
    free(old);
    free(new);
}

/* A plain run can differ from what the slots show. */
static void explain_chosen_run(Text *text, const Scenario *before, const Scenario *after, int index,
                               int *told)
{
    const Task *task = &after->tasks[index];
    const Task *twin = &before->tasks[task_with_id(before, task->id)];
    for (int i = 0; i < task->actual_count && *told < MAX_CHANGES_TOLD; i++) {
        int64_t instance = task->actuals[i].instance;
        JobName job = job_name(after, (JobId){index, instance});
        if (planned_release(task, instance) != planned_release(twin, instance) &&
            task->actuals[i].release != TIME_NEVER) {
            begin_change(text, told);
            text_add(text, "%s's release from %s to %s", job.text,
                     time_text(planned_release(twin, instance)).text,
                     time_text(planned_release(task, instance)).text);
        }
        for (int op = 0; task->actuals[i].durations && task->body[op].kind != OP_END; op++)
            if (duration_differs(after, before, index, instance, op)) {
                begin_change(text, told);
                text_add(text, "%s's ", job.text);
                explain_duration(text, after, (Field){index, FIELD_DURATION, op});
                text_add(text, " from %s to %s",
                         time_text(planned_duration(twin, instance, op)).text,
                         time_text(planned_duration(task, instance, op)).text);
            }
    }
}

static void explain_task_changes(Text *text, const Scenario *const *versions, int task, int *told)
{
    const Task *now = &versions[1]->tasks[task];
    int twin = task_with_id(versions[0], now->id);
    if (twin < 0) {
        begin_change(text, told);
        text_add(text, "%s is new", now->name);
        return;
    }
    bool same_steps = have_same_steps(versions[1], now, versions[0], &versions[0]->tasks[twin]);
    bool has_priority =
        versions[0]->scheduler == SCHEDULER_FIXED && versions[1]->scheduler == SCHEDULER_FIXED;
    for (SlotKind kind = !has_priority; kind < SLOT_SCHEDULER; kind++) {
        for (int op = 0; kind == SLOT_DURATION && same_steps && now->body[op].kind != OP_END; op++)
            explain_slot_change(text, versions, (Slot){kind, twin, op}, (Slot){kind, task, op},
                                told);
        if (kind != SLOT_DURATION && !(kind == SLOT_BODY && same_steps) &&
            !(kind == SLOT_JITTER && !now->period))
            explain_slot_change(text, versions, (Slot){kind, twin, 0}, (Slot){kind, task, 0}, told);
    }
    explain_chosen_run(text, versions[0], versions[1], task, told);
}

bool explain_changes(Text *text, const Scenario *before, const Scenario *after)
{
    const Scenario *const versions[] = {before, after};
    int told = 0;
    for (SlotKind kind = SLOT_SCHEDULER; kind < SLOT_TITLE; kind++)
        explain_slot_change(text, versions, (Slot){.kind = kind}, (Slot){.kind = kind}, &told);
    for (int task = 0; task < after->task_count; task++)
        explain_task_changes(text, versions, task, &told);
    for (int task = 0; task < before->task_count; task++)
        if (task_with_id(after, before->tasks[task].id) < 0) {
            begin_change(text, &told);
            text_add(text, "%s is removed", before->tasks[task].name);
        }
    for (int i = 0; i < named_count(after) * named_count(before); i++) {
        int old = i % named_count(before);
        int new = i / named_count(before);
        bool counts = is_semaphore(after, new);
        if (strcmp(before->resources[old].name, after->resources[new].name) != 0 ||
            is_semaphore(before, old) != counts)
            continue;
        for (SlotKind kind = counts ? SLOT_INITIAL : SLOT_UNITS;
             kind < (counts ? SLOT_KIND_COUNT : SLOT_INITIAL); kind++)
            explain_slot_change(text, versions, (Slot){kind, old, 0}, (Slot){kind, new, 0}, &told);
    }
    if (!told && !scenario_runs_alike(before, after)) {
        begin_change(text, &told);
        text_put(text, "the order of the jobs, or the values under 'actual'");
    }
    text_add(text, "%s", told ? "." : "");
    return told > 0;
}

void explain_shift(Text *text, const Scenario *scenario, const Shift *shift)
{
    if (is_loop(&scenario->tasks[shift->job.task]))
        text_add(text, "%s's round %" PRId64 " ", actor_name(scenario, shift->job).text,
                 shift->job.instance);
    else
        text_add(text, "%s ", job_name(scenario, shift->job).text);
    if (shift->aborted) {
        text_add(text, "is aborted at its deadline, %s", time_text(shift->deadline).text);
        text_add(text, shift->before == TIME_NEVER ? "." : ", instead of finishing at %s.",
                 time_text(shift->before).text);
        return;
    }
    if (shift->after == TIME_NEVER)
        text_add(text, "%s, instead of at %s%s",
                 shift->stuck ? "never finishes" : "does not finish by the horizon",
                 time_text(shift->before).text, shift->missed ? "," : "");
    else if (shift->before == TIME_NEVER)
        text_add(text, "now finishes at %s", time_text(shift->after).text);
    else if (shift->before == shift->after)
        text_add(text, "still finishes at %s", time_text(shift->after).text);
    else
        text_add(text, "finishes at %s instead of %s", time_text(shift->after).text,
                 time_text(shift->before).text);
    if (shift->missed)
        text_add(text,
                 shift->before == shift->after && !shift->missed_before
                     ? ", but now misses its deadline, %s"
                     : " and misses its deadline, %s",
                 time_text(shift->deadline).text);
    else if (shift->missed_before && shift->after != TIME_NEVER)
        text_add(text, " and meets its deadline, %s", time_text(shift->deadline).text);
    text_add(text, ".");
}

/* Returns the resource that it names, if that comes free. */
static int explain_early_end(Text *text, const Scenario *scenario, const Op *next,
                             const Cause *cause)
{
    int freed = NO_RESOURCE;
    for (; is_unlock(next->kind); next++)
        if (next->kind == OP_UNLOCK && (freed == NO_RESOURCE || next->resource == cause->resource))
            freed = next->resource;
    text_add(text, "%s now ", job_name(scenario, cause->shortened).text);
    if (freed != NO_RESOURCE)
        text_add(text, "unlocks %s", scenario->resources[freed].name);
    else if (is_sleep(next->kind))
        text_add(text, next->kind == OP_SLEEP ? "begins its sleep" : "reaches its every()");
    else if (next->kind == OP_SIGNAL)
        text_add(text, "reaches its signal to %s", scenario->resources[next->resource].name);
    else if (next->kind == OP_END && is_loop(&scenario->tasks[cause->shortened.task]))
        text_add(text, "ends");
    else if (next->kind == OP_LOCK || next->kind == OP_WAIT)
        text_add(text, "reaches its request for %s", scenario->resources[next->resource].name);
    else
        text_add(text, next->kind == OP_END ? "finishes" : "ends that duration");
    text_add(text, " at %s", time_text(cause->ends_at).text);
    return freed;
}

static void explain_decision(Text *text, const Scenario *scenario, const Cause *cause, int freed)
{
    JobName overtaken = job_name(scenario, cause->overtaken);
    text_add(text, ", so %s ",
             same_job(cause->culprit, cause->shortened) ? "it"
                                                        : job_name(scenario, cause->culprit).text);
    if (cause->resource == NO_RESOURCE)
        text_add(text, "gets to run");
    else if (cause->resource == freed && !same_job(cause->culprit, cause->shortened))
        text_add(text, "takes it");
    else
        text_add(text, "takes %s", scenario->resources[cause->resource].name);
    if (cause->at != cause->ends_at)
        text_add(text, " at %s,", time_text(cause->at).text);
    if (cause->resource != NO_RESOURCE && cause->overtaken_release > cause->at)
        text_add(text, " before %s arrives at %s", overtaken.text,
                 time_text(cause->overtaken_release).text);
    else
        text_add(text, " ahead of %s", overtaken.text);
    if (cause->prolonger.task != NOBODY)
        text_add(text, ", and %s prolongs the wait", job_name(scenario, cause->prolonger).text);
}

Time explain_cause(Text *text, Setup before, const Anomaly *anomaly)
{
    Scenario *after = must(scenario_copy(before.scenario));
    scenario_keep_horizon(after);
    field_set(after, anomaly->duration, anomaly->to);
    Cause cause;
    must_succeed(anomaly_cause(before, (Setup){after, before.protocol}, anomaly, &cause));
    const Op *shortened = &after->tasks[anomaly->duration.task].body[anomaly->duration.op];
    int freed = explain_early_end(text, after, shortened + 1, &cause);
    if (cause.culprit.task != NOBODY)
        explain_decision(text, after, &cause, freed);
    if (cause.lost_at != TIME_NEVER)
        text_add(text, ", and a signal to %s is lost at %s", after->resources[cause.lost].name,
                 time_text(cause.lost_at).text);
    if (anomaly->victim.stuck && cause.stuck_at != TIME_NEVER)
        text_add(text, ", and a %s forms at %s", outcome_name(cause.outcome),
                 time_text(cause.stuck_at).text);
    text_add(text, ".");
    scenario_free(after);
    return cause.culprit.task == NOBODY ? cause.ends_at : cause.at;
}

void explain_sampling(Text *text, const AnomalySearch *search)
{
    if (!search_is_sampled(search))
        return;
    text_add(text, "Sampled:");
    if (search->thinned)
        text_add(text, " at most %" PRId64 " values of each duration, not every multiple of %s;",
                 search->most_each, time_text(search->spacing).text);
    if (search->cut)
        text_add(text, " only the first durations of the file;");
    if (!search->baseline->whole)
        text_add(text, " only jobs that finish by %s;", time_text(search->baseline->until).text);
    text->bytes[text->length - 1] = '.';
}

/* The rule of a kernel that is behind the difference, if there is one. */
static void explain_departure(Text *text, Text *rule, Setup first, Setup second,
                              const Difference *difference)
{
    Setup kernel;
    Event event;
    if (!find_departure(first, second, difference, &kernel, &event))
        return;
    Sim *sim = must(sim_start(kernel));
    Text reason = {0};
    if (explain_reason(&reason, sim, &event) && event.time < difference->at)
        text_add(text, " At %s:", time_text(event.time).text);
    if (reason.length)
        text_add(text, " %s", reason.bytes);
    text_begin_sentence(rule);
    explain_numbered_rule(rule, kernel, event.clause);
    text_free(&reason);
    sim_free(sim);
}

void explain_difference(Text *text, Text *rule, Setup first, Setup second,
                        const Difference *difference)
{
    char labels[2][64] = {"before the change", "after the change"};
    if (first.protocol != second.protocol) {
        snprintf(labels[0], sizeof labels[0], "under %s", first.protocol->title);
        snprintf(labels[1], sizeof labels[1], "under %s", second.protocol->title);
    }
    if (first.protocol == second.protocol && first.scenario == second.scenario)
        text_add(text, "Both runs have the same jobs and the same protocol.");
    else if (difference->kind == DIFFERENCE_NONE)
        text_add(text, "The same schedule as %s.", labels[0]);
    else if (difference->kind == DIFFERENCE_UNKNOWN)
        text_add(text, "The same schedule as %s, at least up to %s.", labels[0],
                 time_text(difference->at).text);
    else
        text_add(text, "First difference at %s: %s %s %s, %s %s %s.",
                 time_text(difference->at).text,
                 actor_name(second.scenario, difference->running[1]).text,
                 difference->spinning[1] ? "spins" : "runs", labels[1],
                 actor_name(first.scenario, difference->running[0]).text,
                 difference->spinning[0] ? "spins" : "runs", labels[0]);
    explain_departure(text, rule ? rule : text, first, second, difference);
}
