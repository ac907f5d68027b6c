#include "tui/present/words/job.h"

#include "tui/present/words/threads.h"

#include <inttypes.h>

static void explain_holders(Text *text, const Sim *sim, int resource)
{
    int count = 0;
    for (const Hold *hold = sim->holds; hold < sim->holds + sim->hold_count; hold++)
        if (hold->resource == resource)
            text_add(text, "%s%s", count++ ? " and " : "",
                     name_of(sim, &sim->jobs[hold->job]).text);
}

static void explain_semaphore_wait(Text *text, const Sim *sim, const Job *job)
{
    text_add(text, awaits_signal(sim, job) ? "waits for a signal to %s" : "waits for %s, taken by ",
             sim->scenario->resources[job->wanted].name);
    for (int i = 0, count = 0; i < sim->scenario->task_count; i++)
        if (is_blocked_by(sim, job, &sim->jobs[i]))
            text_add(text, "%s%s", count++ ? " and " : "", name_of(sim, &sim->jobs[i]).text);
}

static void explain_wait(Text *text, const Sim *sim, const Job *job)
{
    const Resource *wanted = &sim->scenario->resources[job->wanted];
    text_add(text, "%s ", name_of(sim, job).text);
    if (job->state == JOB_SPINNING) {
        text_add(text, "spins for %s, so its holder %s never gets the processor to unlock it",
                 wanted->name, name_of(sim, holder_of(sim, job->wanted)).text);
    } else if (is_kept_out(sim, job)) {
        text_add(text, "is kept from %s by the ceiling of what %s holds", wanted->name,
                 name_of(sim, blocker_of(sim, job)).text);
    } else if (job->op_kind == OP_WAIT) {
        explain_semaphore_wait(text, sim, job);
    } else if (job->blocker == NOBODY) {
        text_add(text, "waits for %s, which is free, until the kernel wakes it", wanted->name);
    } else {
        text_add(text, "waits for %s, held by ",
                 amount_text(sim->scenario, job->wanted, op_of(sim, job)->units).text);
        explain_holders(text, sim, job->wanted);
    }
    if (job->due[TIMER_LIMIT] != TIME_NEVER)
        text_add(text, ", until %s at the latest", time_text(job->due[TIMER_LIMIT]).text);
}

/* Its blocker. Of several, one that is in its deadlock. */
static const Job *next_on_chain(const Sim *sim, const Job *job)
{
    for (int i = 0; job->deadlocked && i < sim->waiter_count; i++)
        if (waiter_at(sim, i)->deadlocked && is_blocked_by(sim, job, waiter_at(sim, i)))
            return waiter_at(sim, i);
    return job->op_kind == OP_WAIT ? first_inside(sim, job->wanted, job) : blocker_of(sim, job);
}

void explain_chain(Text *text, const Sim *sim, const Job *job)
{
    bool told[MAX_TASKS] = {false};
    const Job *link = job;
    for (;
         link && !told[link->index] && (link->state == JOB_BLOCKED || link->state == JOB_SPINNING);
         link = next_on_chain(sim, link)) {
        told[link->index] = true;
        text_put(text, link == job ? "" : "; ");
        explain_wait(text, sim, link);
    }
    if (link && link->state == JOB_SLEEPING)
        text_add(text, "; %s sleeps until %s", name_of(sim, link).text,
                 time_text(link->due[TIMER_WAKE_UP]).text);
}

void explain_blocking(Text *text, const Time blocking[BLOCKING_KIND_COUNT])
{
    int shown = 0;
    for (int kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        if (blocking[kind])
            text_add(text, "%s%s %s", shown++ ? ", " : "", time_text(blocking[kind]).text,
                     blocking_kind_name((BlockingKind)kind));
    if (!shown)
        text_add(text, "none");
}

static void explain_waiting(Text *text, const Sim *sim, const Job *job)
{
    const Scenario *scenario = sim->scenario;
    const Job *runner = running_job(sim);
    text_add(text, "%s ", name_of(sim, job).text);
    if (sim_job_state(sim, job) == JOB_HELD_BACK && sim->protocol->uses_ceilings)
        text_add(text, "is held back: its %s %s is not above the system ceiling %s, set by %s",
                 level_word(scenario), priority_text(scenario, task_of(sim, job)->level).text,
                 ceiling_text(scenario, sim_ceiling(sim)).text,
                 name_of(sim, holder_of(sim, sim->ceiling_lock)).text);
    else if (sim_job_state(sim, job) == JOB_HELD_BACK)
        text_add(text, "is held back: %s is in a critical section and is not preempted",
                 name_of(sim, holder_of(sim, sim->ceiling_lock)).text);
    else if (runner && runner->current >= job->current && keeps_processor(sim, runner))
        text_add(text, "is ready, but %s is %s and keeps the processor", name_of(sim, runner).text,
                 task_of(sim, runner)->is_nonpreemptive ? "not preemptible" : "cooperative");
    else if (runner && runner->current <= job->current)
        text_add(text, "is ready with %s %s, but %s has the processor with %s%s",
                 priority_word(scenario), priority_text(scenario, job->current).text,
                 name_of(sim, runner).text, priority_text(scenario, runner->current).text,
                 runner->current == job->current ? " and wins the tie" : "");
    else if (runner && sim->protocol->ready_queue)
        text_add(text, "is ready and above %s, but the kernel has not called its scheduler",
                 name_of(sim, runner).text);
    else
        text_add(text, "is ready, and waits for the scheduler to start it");
}

void explain_state(Text *text, const Sim *sim, const Job *job)
{
    JobState state = sim_job_state(sim, job);
    if (state == JOB_ABSENT && !job->finished)
        text_add(text, "%s is not released until %s", name_of(sim, job).text,
                 time_text(job->due[TIMER_RELEASE]).text);
    else if (state == JOB_ABSENT)
        text_add(text, was_aborted(sim, job) ? "%s was aborted at its deadline" : "%s has finished",
                 job_name(sim->scenario, (JobId){job->index, job->finished}).text);
    else if (state == JOB_SLEEPING)
        text_add(text, "%s sleeps until %s%s", name_of(sim, job).text,
                 time_text(job->due[TIMER_WAKE_UP]).text,
                 job->holds ? ", and keeps what it holds" : "");
    else if (state == JOB_BLOCKED || job->state == JOB_SPINNING)
        explain_chain(text, sim, job);
    else if (state == JOB_RUNNING)
        text_add(text, "%s runs with %s %s", name_of(sim, job).text, priority_word(sim->scenario),
                 priority_text(sim->scenario, job->current).text);
    else
        explain_waiting(text, sim, job);
    text_add(text, ".");
}

void explain_job(Text *text, const Sim *sim, const Job *job)
{
    const JobStats *stats = &sim->stats[job->index];
    explain_state(text, sim, job);
    if (!job->released)
        return;
    text_add(text, " ");
    if (job->wanted != NO_RESOURCE && job->state == JOB_READY)
        text_add(text,
                 job->timed_out ? "Its time limit for %s has passed. "
                                : "It has yet to ask for %s again. ",
                 sim->scenario->resources[job->wanted].name);
    if (sim_inversion(sim, job) != BLOCKING_NONE)
        text_add(text, "The lower job %s runs: priority inversion (%s). ",
                 name_of(sim, running_job(sim)).text, blocking_kind_name(sim_inversion(sim, job)));
    if (job->released > job->finished + 1)
        text_add(text, "Queued behind it: %" PRId64 ". ", job->released - job->finished - 1);
    if (stats->spun)
        text_add(text, "It has spun for %s. ", time_text(stats->spun).text);
    text_put(text, is_loop(task_of(sim, job)) ? "Blocking in this round: " : "Blocking so far: ");
    explain_blocking(text, stats->blocking);
    text_add(text, ".");
    if (is_loop(task_of(sim, job)))
        explain_loop(text, sim, job, "It");
}
