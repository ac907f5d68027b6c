#include "tui/present/words/headline.h"

#include "tui/present/memory.h"
#include "tui/present/words/events.h"
#include "tui/present/words/threads.h"

void step_events_add(StepEvents *events, const Event *event)
{
    int count = events->counts[event->kind]++;
    if (count < MAX_NAMED)
        events->first[event->kind][count] = *event;
    if (event->kind == EVENT_PRIORITY)
        events->last_priority = *event;
    if (event->kind == EVENT_DISPATCH)
        events->first[EVENT_DISPATCH][0] = *event;
}

static const Event *first_of(const StepEvents *events, EventKind kind)
{
    return events->counts[kind] ? &events->first[kind][0] : NULL;
}

static JobName resource_of(const Sim *sim, const Event *event)
{
    return amount_text(sim->scenario, event->resource, event->units);
}

/* "J1", "J1 and J2", "5 jobs"; or the same for resources. True if there is only one. */
static bool add_list(Text *text, const Sim *sim, const StepEvents *events, EventKind kind)
{
    int count = events->counts[kind];
    if (count > MAX_NAMED)
        text_add(text, "%d %s", count, kind == EVENT_UNLOCK ? "resources" : "jobs");
    for (int i = 0; count <= MAX_NAMED && i < count; i++) {
        const Event *event = &events->first[kind][i];
        const char *joint = i + 1 < count ? ", " : " and ";
        text_add(text, "%s%s", i ? joint : "",
                 kind == EVENT_UNLOCK ? resource_of(sim, event).text
                                      : actor_name(sim->scenario, event->job).text);
    }
    return count == 1;
}

static bool is_pending(const Sim *sim, JobId job)
{
    return job.task != NOBODY && sim->jobs[job.task].finished < job.instance;
}

/* The job from which the step's only new job takes the processor, or NULL. */
static const Job *preempted_job(const Sim *sim, const StepEvents *events)
{
    const Event *dispatch = first_of(events, EVENT_DISPATCH);
    bool preempts = events->counts[EVENT_RELEASE] == 1 && dispatch &&
                    !events->counts[EVENT_FINISH] &&
                    same_job(dispatch->job, first_of(events, EVENT_RELEASE)->job) &&
                    is_pending(sim, dispatch->via);
    return preempts ? &sim->jobs[dispatch->via.task] : NULL;
}

const Job *headline_rival(const Sim *sim, const StepEvents *events)
{
    static const EventKind naming[] = {EVENT_RELEASE, EVENT_WAKE_UP, EVENT_TIMEOUT, EVENT_UNLOCK,
                                       EVENT_LOCK,    EVENT_GIVE_UP, EVENT_SIGNAL,  EVENT_TURN};
    const Job *rival = preempted_job(sim, events);
    for (size_t k = 0; k < COUNT(naming); k++)
        for (int i = 0; events->counts[naming[k]] <= MAX_NAMED && i < events->counts[naming[k]];
             i++) {
            JobId named = events->first[naming[k]][i].job;
            const Job *job = job_at(sim, named.task);
            if (job && same_job(named, job_id(job)) && sim_job_state(sim, job) == JOB_READY &&
                (!rival || job->current < rival->current))
                rival = job;
        }
    return rival;
}

/* Returns whether it has said who runs. */
static bool add_release(Text *text, const Sim *sim, const StepEvents *events)
{
    const Event *release = first_of(events, EVENT_RELEASE);
    const Event *dispatch = first_of(events, EVENT_DISPATCH);
    bool one = add_list(text, sim, events, EVENT_RELEASE);
    text_add(text, one ? " arrives" : " arrive");
    if (!one)
        return false;
    if (dispatch && same_job(dispatch->job, release->job)) {
        if (preempted_job(sim, events))
            text_add(text, " and preempts %s", actor_name(sim->scenario, dispatch->via).text);
        else
            text_add(text, " and runs");
        return true;
    }
    if (release->other.task != NOBODY)
        text_add(text, " and is queued");
    else if (sim_job_state(sim, &sim->jobs[release->job.task]) == JOB_HELD_BACK)
        text_add(text, " and is held back");
    return false;
}

static bool closes_cycle(const StepEvents *events, const Event *request)
{
    return request && events->counts[EVENT_DEADLOCK] &&
           same_job(first_of(events, EVENT_DEADLOCK)->job, request->job);
}

static void add_action(Text *text, const Sim *sim, const StepEvents *events)
{
    const Event *lock = first_of(events, EVENT_LOCK);
    const Event *denial = first_of(events, EVENT_DENY);
    const Event *unlock = first_of(events, EVENT_UNLOCK);
    const Event *finish = first_of(events, EVENT_FINISH);
    const Scenario *scenario = sim->scenario;
    if (lock && !unlock)
        text_add(text, "%s locks %s", actor_name(scenario, lock->job).text,
                 resource_of(sim, lock).text);
    if (denial) {
        const char *result = denial->cause == denial->resource ? "is blocked" : "is kept out";
        result = sim->jobs[denial->job.task].state == JOB_SPINNING ? "spins for ever" : result;
        text_add(text, "%s asks for %s and %s", actor_name(scenario, denial->job).text,
                 resource_of(sim, denial).text,
                 closes_cycle(events, denial) ? "closes a cycle: deadlock" : result);
    }
    if (unlock) {
        text_add(text, "%s unlocks ", actor_name(scenario, unlock->job).text);
        add_list(text, sim, events, EVENT_UNLOCK);
    }
    if (lock && unlock)
        text_add(text, "%s hands %s to %s", finish ? "," : " and",
                 events->counts[EVENT_UNLOCK] > 1 ? resource_of(sim, lock).text : "it",
                 actor_name(scenario, lock->job).text);
    if (!finish)
        return;
    text_put(text, unlock ? " and" : actor_name(scenario, finish->job).text);
    if (is_loop(&sim->tasks[finish->job.task]))
        text_add(text, " begins round %s", number_text(finish->job.instance + 1).text);
    else
        text_add(text, " finishes%s", finish->time > finish->against ? " late" : "");
}

/* Several interrupts of one instant are one step. */
static void add_signals(Text *text, const Sim *sim, const StepEvents *events)
{
    int lost = events->counts[EVENT_LOST_SIGNAL];
    int all = lost + events->counts[EVENT_SIGNAL];
    if (all == 1)
        explain_thread_event(text, (Setup){sim->scenario, sim->protocol},
                             first_of(events, lost ? EVENT_LOST_SIGNAL : EVENT_SIGNAL));
    else
        text_add(text, "%d interrupts signal", all);
    if (events->counts[EVENT_WAKE]) {
        text_put(text, all == 1 ? " and wakes " : " and wake ");
        add_list(text, sim, events, EVENT_WAKE);
    }
    if (all > 1 && lost)
        text_add(text, lost == 1 ? ", but %d signal is lost" : ", but %d signals are lost", lost);
}

/* The steps that only threads have. False if this is none of them. */
static bool add_thread_action(Text *text, const Sim *sim, const StepEvents *events)
{
    static const EventKind kinds[] = {EVENT_TAKE, EVENT_WAIT,    EVENT_NO_SLEEP,
                                      EVENT_TURN, EVENT_GIVE_UP, EVENT_DEPTH};
    if (events->counts[EVENT_SIGNAL] || events->counts[EVENT_LOST_SIGNAL]) {
        add_signals(text, sim, events);
        return true;
    }
    for (size_t i = 0; !events->counts[EVENT_UNLOCK] && i < COUNT(kinds); i++) {
        int count = (int)time_min(events->counts[kinds[i]], MAX_NAMED);
        const Event *event = count ? &events->first[kinds[i]][count - 1] : NULL;
        if (!event || !is_thread_event(sim->scenario, event))
            continue;
        if (events->counts[kinds[i]] > 1)
            text_add(text, "%s undoes %d inner locks, and still holds %s",
                     actor_name(sim->scenario, event->job).text, events->counts[kinds[i]],
                     sim->scenario->resources[event->resource].name);
        else
            explain_thread_event(text, (Setup){sim->scenario, sim->protocol}, event);
        return true;
    }
    return false;
}

/* A kernel's tick ends sleeps and limits in one step. */
static void add_timers(Text *text, const Sim *sim, const StepEvents *events)
{
    if (events->counts[EVENT_WAKE_UP])
        text_put(text, add_list(text, sim, events, EVENT_WAKE_UP) ? " wakes up" : " wake up");
    text_put(text, events->counts[EVENT_WAKE_UP] && events->counts[EVENT_TIMEOUT] ? ", and " : "");
    if (events->counts[EVENT_TIMEOUT])
        text_put(text, add_list(text, sim, events, EVENT_TIMEOUT) ? " reaches its time limit"
                                                                  : " reach their time limits");
}

/* The steps that the lecture's model does not have. False if this is none of them. */
static bool add_pause(Text *text, const Sim *sim, const StepEvents *events)
{
    const Event *sleep = first_of(events, EVENT_SLEEP);
    const Event *failure = first_of(events, EVENT_GIVE_UP);
    if (events->counts[EVENT_ABORT])
        text_put(text, add_list(text, sim, events, EVENT_ABORT)
                           ? " misses its deadline and is aborted"
                           : " miss their deadlines and are aborted");
    else if (events->counts[EVENT_WAKE_UP] || events->counts[EVENT_TIMEOUT])
        add_timers(text, sim, events);
    else if (sleep)
        text_add(text, "%s sleeps until %s", actor_name(sim->scenario, sleep->job).text,
                 time_text(sleep->value).text);
    else if (failure)
        text_add(text, "%s gives up on %s", actor_name(sim->scenario, failure->job).text,
                 resource_of(sim, failure).text);
    else
        return false;
    return true;
}

static void add_dispatch(Text *text, const Sim *sim, const StepEvents *events)
{
    const Event *dispatch = first_of(events, EVENT_DISPATCH);
    if (dispatch)
        text_add(text,
                 same_job(dispatch->job, dispatch->via) ? "; %s keeps the processor" : "; %s runs",
                 actor_name(sim->scenario, dispatch->job).text);
    else if (events->counts[EVENT_IDLE] && !events->counts[EVENT_DEADLOCK])
        text_add(text, "; the processor is idle");
}

void explain_headline(Text *text, const Sim *sim, const StepEvents *events, bool with_priority)
{
    const Event *raised = &events->last_priority;
    bool told_who_runs = false;
    if (events->counts[EVENT_END])
        text_put(text, ending_words(sim));
    else if (events->counts[EVENT_MISS] && !events->counts[EVENT_ABORT])
        text_put(text, add_list(text, sim, events, EVENT_MISS) ? " misses its deadline"
                                                               : " miss their deadlines");
    else if (events->counts[EVENT_RELEASE] && !events->counts[EVENT_FINISH])
        told_who_runs = add_release(text, sim, events);
    else if (!add_thread_action(text, sim, events) && !add_pause(text, sim, events))
        add_action(text, sim, events);
    if (events->counts[EVENT_DEADLOCK] && !closes_cycle(events, first_of(events, EVENT_DENY)))
        text_put(text, "; a cycle of waits is now a deadlock");
    if (with_priority && events->counts[EVENT_PRIORITY] && !events->counts[EVENT_DEADLOCK] &&
        sim->jobs[raised->job.task].finished < raised->job.instance) {
        told_who_runs |= same_job(raised->job, job_id(running_job(sim)));
        text_add(text, "; %s %s %s %s", actor_name(sim->scenario, raised->job).text,
                 same_job(raised->job, job_id(running_job(sim))) ? "runs with" : "now has",
                 priority_word(sim->scenario), priority_text(sim->scenario, raised->value).text);
    }
    if (!told_who_runs)
        add_dispatch(text, sim, events);
    text_put(text, ".");
}
