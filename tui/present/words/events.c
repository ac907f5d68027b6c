#include "tui/present/words/events.h"

#include "tui/present/memory.h"
#include "tui/present/words/clauses.h"

#include <inttypes.h>

void explain_indirect_inversion(Text *text, const Sim *sim, const Event *dispatch)
{
    static const BlockingKind kinds[] = {BLOCKING_UNCONTROLLED, BLOCKING_TRANSITIVE,
                                         BLOCKING_INHERITANCE};
    for (size_t k = 0; k < COUNT(kinds); k++)
        for (int i = sim->pending_count; i-- > 0;)
            if (sim_inversion(sim, sim->pending[i]) == kinds[k] &&
                (!same_job(dispatch->job, dispatch->via) || sim->pending[i]->release == sim->now)) {
                text_begin_sentence(text);
                text_add(text, "For %s this is %s %s.",
                         job_name(sim->scenario, job_id(sim->pending[i])).text,
                         blocking_kind_name(kinds[k]),
                         kinds[k] == BLOCKING_UNCONTROLLED ? "inversion" : "blocking");
                return;
            }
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

void explain_what_went_wrong(Text *text, const Sim *sim)
{
    for (int i = 0, told = 0; i < sim->waiter_count; i++) {
        const Job *job = sim->waiters[i];
        if (job->deadlocked ? opens_cycle(sim, i) : job->spinning && !told++) {
            text_begin_sentence(text);
            explain_chain(text, sim, job);
            text_put(text, ".");
        }
    }
    if (sim->misses) {
        text_begin_sentence(text);
        text_add(text, "Deadlines missed: %" PRId64 ".", sim->misses);
    }
}

void explain_end(Text *text, const Sim *sim)
{
    if (sim_is_stuck(sim))
        text_add(text, "The run ends in the %s that formed at %s.", outcome_name(sim->outcome),
                 time_text(sim->stuck_at).text);
    else
        text_add(text, sim->outcome == OUTCOME_COMPLETED ? "All jobs have finished."
                                                         : "The run reaches its horizon.");
    explain_what_went_wrong(text, sim);
}

static void explain_fact(Text *text, const Sim *sim, const Event *event)
{
    const Scenario *scenario = sim->scenario;
    JobName job = job_name(scenario, event->job);
    const char *resource =
        event->resource == NO_RESOURCE ? "" : scenario->resources[event->resource].name;
    text_begin_sentence(text);
    switch (event->kind) {
    case EVENT_RELEASE:
        text_add(text, "%s is released with %s %s.", job.text, priority_word(scenario),
                 priority_text(scenario, event->value).text);
        break;
    case EVENT_LOCK:
        text_add(text, "%s locks %s.", job.text, resource);
        break;
    case EVENT_DENY:
        text_add(text,
                 event->cause == event->resource ? "%s asks for %s and is denied."
                                                 : "%s asks for %s, which is free, and is denied.",
                 job.text, resource);
        break;
    case EVENT_UNLOCK:
        text_add(text, "%s unlocks %s.", job.text, resource);
        break;
    case EVENT_WAKE:
        text_add(text, "%s may ask for %s again.", job.text, resource);
        break;
    case EVENT_CEILING:
        text_add(text, "The system ceiling %s to %s.",
                 event->value < event->against ? "rises" : "falls",
                 ceiling_text(scenario, event->value).text);
        break;
    case EVENT_HELD_BACK:
        text_add(text, "%s is held back.", job.text);
        break;
    case EVENT_DISPATCH:
        text_add(text, same_job(event->via, event->job) ? "%s keeps the processor." : "%s runs.",
                 job.text);
        break;
    case EVENT_IDLE:
        text_add(text, "No job can run, so the processor is idle.");
        break;
    case EVENT_FINISH:
        text_add(text, "%s finishes", job.text);
        if (event->time > event->against)
            text_add(text, ", %s after its deadline", time_text(event->time - event->against).text);
        text_add(text, ".");
        break;
    case EVENT_MISS:
        text_add(text, "%s misses its deadline, %s.", job.text, time_text(event->time).text);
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

void explain_event(Text *text, const Sim *sim, const Event *event)
{
    /* The clause of a change of priority says all of it. */
    if (event->kind != EVENT_PRIORITY)
        explain_fact(text, sim, event);
    explain_reason(text, sim, event);
    if (event->kind == EVENT_DISPATCH)
        explain_indirect_inversion(text, sim, event);
}
