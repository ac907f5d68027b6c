#include "tui/present/words/headline.h"

void step_events_add(StepEvents *events, const Event *event)
{
    int count = events->counts[event->kind]++;
    if (count < MAX_NAMED)
        events->first[event->kind][count] = *event;
    if (event->kind == EVENT_PRIORITY)
        events->last_priority = *event;
}

static const Event *first_of(const StepEvents *events, EventKind kind)
{
    return events->counts[kind] ? &events->first[kind][0] : NULL;
}

static const char *resource_of(const Sim *sim, const Event *event)
{
    return sim->scenario->resources[event->resource].name;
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
                 kind == EVENT_UNLOCK ? resource_of(sim, event)
                                      : job_name(sim->scenario, event->job).text);
    }
    return count == 1;
}

static bool is_pending(const Sim *sim, JobId job)
{
    return job.task != NOBODY && sim->jobs[job.task].finished < job.instance;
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
        if (is_pending(sim, dispatch->via))
            text_add(text, " and preempts %s", job_name(sim->scenario, dispatch->via).text);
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

static void add_action(Text *text, const Sim *sim, const StepEvents *events)
{
    const Event *lock = first_of(events, EVENT_LOCK);
    const Event *denial = first_of(events, EVENT_DENY);
    const Event *unlock = first_of(events, EVENT_UNLOCK);
    const Event *finish = first_of(events, EVENT_FINISH);
    const Scenario *scenario = sim->scenario;
    if (lock)
        text_add(text, "%s locks %s", job_name(scenario, lock->job).text, resource_of(sim, lock));
    if (denial) {
        const char *result = denial->cause == denial->resource ? "is blocked" : "is kept out";
        result = sim->jobs[denial->job.task].spinning ? "spins for ever" : result;
        text_add(text, "%s asks for %s and %s", job_name(scenario, denial->job).text,
                 resource_of(sim, denial),
                 events->counts[EVENT_DEADLOCK] ? "closes a cycle: deadlock" : result);
    }
    if (unlock) {
        text_add(text, "%s unlocks ", job_name(scenario, unlock->job).text);
        add_list(text, sim, events, EVENT_UNLOCK);
    }
    if (finish)
        text_add(text, "%s finishes%s", unlock ? " and" : job_name(scenario, finish->job).text,
                 finish->time > finish->against ? " late" : "");
}

static void add_dispatch(Text *text, const Sim *sim, const StepEvents *events)
{
    const Event *dispatch = first_of(events, EVENT_DISPATCH);
    if (dispatch)
        text_add(text,
                 same_job(dispatch->job, dispatch->via) ? "; %s keeps the processor" : "; %s runs",
                 job_name(sim->scenario, dispatch->job).text);
    else if (events->counts[EVENT_IDLE] && !events->counts[EVENT_DEADLOCK])
        text_add(text, "; the processor is idle");
}

void explain_headline(Text *text, const Sim *sim, const StepEvents *events, bool with_priority)
{
    static const char *const endings[] = {"All jobs have finished", "The run reaches its horizon",
                                          "The run ends in a deadlock",
                                          "The run ends in a livelock"};
    const Event *raised = &events->last_priority;
    bool told_who_runs = false;
    if (events->counts[EVENT_END])
        text_put(text, endings[sim->outcome]);
    else if (events->counts[EVENT_MISS])
        text_put(text, add_list(text, sim, events, EVENT_MISS) ? " misses its deadline"
                                                               : " miss their deadlines");
    else if (events->counts[EVENT_RELEASE])
        told_who_runs = add_release(text, sim, events);
    else
        add_action(text, sim, events);
    if (with_priority && events->counts[EVENT_PRIORITY] && !events->counts[EVENT_DEADLOCK]) {
        told_who_runs |= same_job(raised->job, job_id(sim->running));
        text_add(text, "; %s %s %s %s", job_name(sim->scenario, raised->job).text,
                 same_job(raised->job, job_id(sim->running)) ? "runs with" : "now has",
                 priority_word(sim->scenario), priority_text(sim->scenario, raised->value).text);
    }
    if (!told_who_runs)
        add_dispatch(text, sim, events);
    text_put(text, ".");
}
