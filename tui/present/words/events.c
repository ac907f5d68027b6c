/* One sentence for each event. */
#include "tui/present/words/explain.h"

#include "tui/present/memory.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* An event's fields, in words. */
typedef struct {
    JobName job, other;
    const char *resource, *cause;
    TimeText value, against;
    const char *priority, *level;
} Words;

JobName job_name(const Scenario *scenario, JobId job)
{
    JobName name;
    const Task *task = job.task == NOBODY ? NULL : &scenario->tasks[job.task];
    char *end = stpcpy(name.text, task ? task->name : "no job");
    if (task && task->period)
        stpcpy(stpcpy(end, "#"), number_text(job.instance).text);
    return name;
}

const char *priority_word(const Scenario *scenario)
{
    return scenario->scheduler == SCHEDULER_EDF ? "deadline" : "priority";
}

const char *level_word(const Scenario *scenario)
{
    return scenario->scheduler == SCHEDULER_EDF ? "level" : "priority";
}

TimeText ceiling_text(const Scenario *scenario, Priority ceiling)
{
    return ceiling == PRIORITY_OMEGA ? (TimeText){"Ω"} : priority_text(scenario, ceiling);
}

static void explain_request(Text *text, const Event *event, const Words *w)
{
    text_add(text, "%s %s %s", w->job.text, event->kind == EVENT_LOCK ? "locks" : "asks for",
             w->resource);
    if (event->rule == RULE_ABOVE_CEILING)
        text_add(text, ": its priority %s is above the system ceiling %s", w->value.text,
                 w->against.text);
    else if (event->rule == RULE_OWNS_CEILING)
        text_add(text, ": it holds what sets the system ceiling %s", w->against.text);
    else if (event->rule == RULE_NOT_ABOVE_CEILING)
        text_add(text,
                 ", which is free, but its priority %s is not above the ceiling %s of %s, held by "
                 "%s: %s is blocked",
                 w->value.text, w->against.text, w->cause, w->other.text, w->job.text);
    else if (event->kind == EVENT_DENY)
        text_add(text, ", but %s holds it: %s %s", w->other.text, w->job.text,
                 event->rule == RULE_BUSY_WAIT ? "spins" : "is blocked directly");
    text_add(text, ".");
}

static void explain_priority(Text *text, const Sim *sim, const Event *event, const Words *w)
{
    text_add(text, "%s ", w->job.text);
    if (event->rule == RULE_INHERIT)
        text_add(text, "inherits %s %s from %s", w->priority, w->value.text, w->other.text);
    else if (event->rule == RULE_TAKE_CEILING)
        text_add(text, "rises from %s to %s's ceiling, %s", w->against.text, w->resource,
                 w->value.text);
    else
        text_add(text, "returns from %s %s to %s", w->priority, w->against.text, w->value.text);
    if (event->rule == RULE_INHERIT) {
        const Job *first = sim->jobs[event->other.task].blocker;
        if (first->index != event->job.task)
            text_add(text, ", through %s", job_name(sim->scenario, job_id(first)).text);
    }
    if (event->rule == RULE_STILL_OWED)
        text_add(text, ", still owed to %s", w->other.text);
    for (int i = 0; event->rule == RULE_RESTORE && i < sim->waiter_count; i++) {
        const Job *waiter = sim->waiters[i];
        if (waiter->blocker == &sim->jobs[event->job.task] && waiter->current < event->value) {
            text_add(text, ", although it still blocks %s and owes it more",
                     job_name(sim->scenario, job_id(waiter)).text);
            break;
        }
    }
    text_add(text, ".");
}

/* A denial or a holding back explains itself. These kinds would pass unmentioned. */
static void explain_indirect_inversion(Text *text, const Sim *sim)
{
    static const BlockingKind kinds[] = {BLOCKING_UNCONTROLLED, BLOCKING_TRANSITIVE,
                                         BLOCKING_INHERITANCE};
    for (size_t k = 0; k < COUNT(kinds); k++)
        for (int i = sim->pending_count; i-- > 0;)
            if (sim_inversion(sim, sim->pending[i]) == kinds[k]) {
                text_add(text, " For %s this is %s %s.",
                         job_name(sim->scenario, job_id(sim->pending[i])).text,
                         blocking_kind_name(kinds[k]),
                         kinds[k] == BLOCKING_UNCONTROLLED ? "inversion" : "blocking");
                return;
            }
}

static void explain_dispatch(Text *text, const Sim *sim, const Event *event, const Words *w)
{
    bool stays = same_job(event->previous, event->job);
    text_add(text, "%s %s", w->job.text, stays ? "keeps the processor" : "runs");
    if (event->rule == RULE_EARLIER_RELEASE || event->rule == RULE_FILE_ORDER)
        text_add(text, ": it ties with %s at %s, and %s", w->other.text, w->value.text,
                 event->rule == RULE_FILE_ORDER ? "is first in the file" : "was released earlier");
    else if (event->rule == RULE_HIGHEST_PRIORITY && event->other.task != NOBODY)
        text_add(text, ": %s %s goes before %s's %s", w->priority, w->value.text, w->other.text,
                 w->against.text);
    text_add(text, ".");
    explain_indirect_inversion(text, sim);
}

/* Whether this job is the first waiter of its deadlock's cycle. */
static bool opens_cycle(const Sim *sim, int waiter)
{
    const Job *job = sim->waiters[waiter];
    for (const Job *link = job->blocker; link != job; link = link->blocker)
        for (int i = 0; i < waiter; i++)
            if (sim->waiters[i] == link)
                return false;
    return true;
}

void explain_end(Text *text, const Sim *sim)
{
    if (sim_is_stuck(sim))
        text_add(text, "The run ends in the %s that formed at %s", outcome_name(sim->outcome),
                 time_text(sim->stuck_at).text);
    else
        text_add(text, sim->outcome == OUTCOME_COMPLETED ? "All jobs have finished"
                                                         : "The run reaches its horizon");
    for (int i = 0, told = 0; i < sim->waiter_count; i++) {
        const Job *job = sim->waiters[i];
        if (job->deadlocked ? opens_cycle(sim, i) : job->spinning && !told) {
            text_add(text, told++ ? ". Also " : ": ");
            explain_chain(text, sim, job);
        }
    }
    text_add(text, ".");
    if (sim->misses)
        text_add(text, " Deadlines missed: %" PRId64 ".", sim->misses);
}

void explain_event(Text *text, const Sim *sim, const Event *event)
{
    const Scenario *scenario = sim->scenario;

    const Words w = {
        .job = job_name(scenario, event->job),
        .other = job_name(scenario, event->other),
        .resource = event->resource == NO_RESOURCE ? "" : scenario->resources[event->resource].name,
        .cause = event->cause == NO_RESOURCE ? "" : scenario->resources[event->cause].name,
        .value = ceiling_text(scenario, event->value),
        .against = ceiling_text(scenario, event->against),
        .priority = priority_word(scenario),
        .level = level_word(scenario)};
    switch (event->kind) {
    case EVENT_RELEASE:
        text_add(text, "%s is released with %s %s%s%s.", w.job.text, w.priority, w.value.text,
                 event->rule ? ", queued behind " : "", event->rule ? w.other.text : "");
        break;
    case EVENT_LOCK:
    case EVENT_DENY:
        explain_request(text, event, &w);
        break;
    case EVENT_UNLOCK:
        text_add(text, "%s unlocks %s.", w.job.text, w.resource);
        break;
    case EVENT_WAKE:
        text_add(text, "%s may ask for %s again.", w.job.text, w.resource);
        break;
    case EVENT_PRIORITY:
        explain_priority(text, sim, event, &w);
        break;
    case EVENT_CEILING:
        text_add(text, "The system ceiling %s to %s.",
                 event->value < event->against ? "rises" : "falls", w.value.text);
        break;
    case EVENT_HELD_BACK:
        if (event->rule == RULE_NO_PREEMPTION)
            text_add(text, "%s is held back: %s holds %s.", w.job.text, w.other.text, w.cause);
        else
            text_add(text,
                     "%s is held back: its %s %s is not above the ceiling %s of %s, held by %s.",
                     w.job.text, w.level, w.value.text, w.against.text, w.cause, w.other.text);
        break;
    case EVENT_DISPATCH:
        explain_dispatch(text, sim, event, &w);
        break;
    case EVENT_IDLE:
        text_add(text, "No job can run: the processor idles.");
        break;
    case EVENT_FINISH:
        text_add(text, "%s finishes", w.job.text);
        if (event->time > event->against)
            text_add(text, ", %s late", time_text(event->time - event->against).text);
        text_add(text, ".");
        break;
    case EVENT_MISS:
        text_add(text, "%s misses its deadline, %s.", w.job.text, time_text(event->time).text);
        break;
    case EVENT_DEADLOCK:
    case EVENT_LIVELOCK:
        text_add(text, event->kind == EVENT_DEADLOCK ? "Deadlock: " : "Livelock: ");
        explain_chain(text, sim, &sim->jobs[event->job.task]);
        text_add(text, ".");
        break;
    default:
        explain_end(text, sim);
    }
}

void explain_difference(Text *text, const Scenario *scenario, const Protocol *before,
                        const Protocol *now, const Difference *difference)
{
    char labels[2][32] = {"before the change", "after the change"};
    if (before) {
        snprintf(labels[0], sizeof labels[0], "under %s", before->name);
        snprintf(labels[1], sizeof labels[1], "under %s", now->name);
    }
    if (difference->kind == DIFFERENCE_NONE)
        text_add(text, "The same schedule as %s.", labels[0]);
    else if (difference->kind == DIFFERENCE_UNKNOWN)
        text_add(text, "The same schedule as %s, at least up to %s.", labels[0],
                 time_text(difference->at).text);
    else
        text_add(text, "First difference at %s: %s %s %s, %s %s %s.",
                 time_text(difference->at).text, job_name(scenario, difference->running[1]).text,
                 difference->spinning[1] ? "spins" : "runs", labels[1],
                 job_name(scenario, difference->running[0]).text,
                 difference->spinning[0] ? "spins" : "runs", labels[0]);
}
