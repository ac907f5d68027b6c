#include "tui/present/words/events.h"

#include "tui/present/memory.h"
#include "tui/present/words/clauses.h"
#include "tui/present/words/threads.h"

#include <inttypes.h>

/* The sentence has its own cause, so it stays true whatever is left out before it. */
static void explain_inversion_of(Text *text, const Sim *sim, const Job *victim)
{
    JobName runner = name_of(sim, running_job(sim));
    JobName waiter = name_of(sim, victim);
    BlockingKind kind = sim_inversion(sim, victim);
    text_begin_sentence(text);
    if (kind == BLOCKING_UNCONTROLLED)
        text_add(text, "%s delays %s, but has nothing to do with its wait: uncontrolled inversion.",
                 runner.text, waiter.text);
    else if (kind == BLOCKING_TRANSITIVE)
        text_add(text, "%s waits for %s through a chain of holders: transitive blocking.",
                 waiter.text, runner.text);
    else
        text_add(text, "%s's inherited %s %s goes before %s's %s: inheritance blocking.",
                 runner.text, priority_word(sim->scenario),
                 priority_text(sim->scenario, running_job(sim)->current).text, waiter.text,
                 priority_text(sim->scenario, victim->current).text);
}

const Job *explain_indirect_inversion(Text *text, const Sim *sim, const Event *dispatch)
{
    static const BlockingKind kinds[] = {BLOCKING_UNCONTROLLED, BLOCKING_TRANSITIVE,
                                         BLOCKING_INHERITANCE};
    for (size_t k = 0; k < COUNT(kinds); k++)
        for (int i = sim->pending_count; i-- > 0;)
            if (sim_inversion(sim, pending_job(sim, i)) == kinds[k] &&
                (!same_job(dispatch->job, dispatch->via) ||
                 pending_job(sim, i)->since == sim->now)) {
                explain_inversion_of(text, sim, pending_job(sim, i));
                return pending_job(sim, i);
            }
    return NULL;
}

/* Whether this job is the first waiter of its deadlock. */
static bool opens_cycle(const Sim *sim, int waiter)
{
    const Job *job = waiter_at(sim, waiter);
    for (int i = 0; i < waiter; i++)
        if (waiter_at(sim, i)->deadlocked && chain_reaches(sim, job, waiter_at(sim, i)))
            return false;
    return true;
}

static bool is_still_stuck(const Sim *sim)
{
    for (int i = 0; i < sim->waiter_count; i++)
        if (is_stuck(waiter_at(sim, i)))
            return true;
    return false;
}

static bool has_aborted_any(const Sim *sim)
{
    for (int i = 0; i < sim->scenario->task_count; i++)
        if (sim->scenario->tasks[i].aborts && sim->jobs[i].last_missed)
            return true;
    return false;
}

const char *ending_words(const Sim *sim)
{
    if (sim_is_stuck(sim) && is_still_stuck(sim))
        return sim->outcome == OUTCOME_DEADLOCK ? "The run ends in a deadlock"
                                                : "The run ends in a livelock";
    if (sim->now == sim->horizon && sim->outcome != OUTCOME_COMPLETED)
        return "The run reaches its horizon";
    if (sim->pending_count)
        return "The run ends, because no job can go on";
    return has_aborted_any(sim) ? "All jobs have finished or were aborted"
                                : "All jobs have finished";
}

void explain_what_went_wrong(Text *text, const Sim *sim)
{
    for (int i = 0, told = 0; i < sim->waiter_count; i++) {
        const Job *job = waiter_at(sim, i);
        if (job->deadlocked ? opens_cycle(sim, i) : job->state == JOB_SPINNING && !told++) {
            text_begin_sentence(text);
            explain_chain(text, sim, job);
            text_put(text, ".");
        }
    }
    if (sim_is_stuck(sim) && !is_still_stuck(sim)) {
        text_begin_sentence(text);
        text_add(text, "An abort ended the %s that formed at %s.", outcome_name(sim->outcome),
                 time_text(sim->stuck_at).text);
    }
    if (sim->has_threads)
        explain_hopeless_jobs(text, sim);
    if (sim->misses) {
        text_begin_sentence(text);
        text_add(text, "Deadlines missed: %" PRId64 ".", sim->misses);
    }
}

void explain_end(Text *text, const Sim *sim)
{
    if (is_still_stuck(sim))
        text_add(text, "The run ends in the %s that formed at %s.", outcome_name(sim->outcome),
                 time_text(sim->stuck_at).text);
    else
        text_add(text, "%s.", ending_words(sim));
    explain_what_went_wrong(text, sim);
}

static void explain_fact(Text *text, const Sim *sim, const Event *event)
{
    const Scenario *scenario = sim->scenario;
    JobName job = actor_name(scenario, event->job);
    JobName amount =
        event->units ? amount_text(scenario, event->resource, event->units) : (JobName){""};
    const char *resource =
        event->resource == NO_RESOURCE ? "" : scenario->resources[event->resource].name;
    resource = event->units ? amount.text : resource;
    text_begin_sentence(text);
    switch (event->kind) {
    case EVENT_RELEASE:
        text_add(text, "%s is released with %s %s.", job.text, priority_word(scenario),
                 priority_text(scenario, event->value).text);
        break;
    case EVENT_LOCK:
        text_add(text, event->other.task == NOBODY ? "%s locks %s." : "%s now holds %s.", job.text,
                 resource);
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
    case EVENT_SLEEP:
        text_add(text, "%s sleeps until %s.", job.text, time_text(event->value).text);
        break;
    case EVENT_WAKE_UP:
        text_add(text, "%s wakes up.", job.text);
        break;
    case EVENT_TIMEOUT:
        text_add(text, "%s reaches its time limit for %s.", job.text, resource);
        break;
    case EVENT_GIVE_UP:
        text_add(text, "%s does not get %s, and skips that section.", job.text, resource);
        break;
    case EVENT_ABORT:
        text_add(text, "%s is aborted.", job.text);
        break;
    default:
        explain_end(text, sim);
    }
}

void explain_event(Text *text, const Sim *sim, const Event *event)
{
    /* The clause of a change of priority says all of it. */
    if (is_thread_event(sim->scenario, event))
        explain_thread_sentence(text, sim, event);
    else if (event->kind != EVENT_PRIORITY && event->kind != EVENT_RULE)
        explain_fact(text, sim, event);
    explain_reason(text, sim, event);
    if (event->kind == EVENT_DISPATCH)
        explain_indirect_inversion(text, sim, event);
}
