/* A loop's rounds, and what its author wants to know about them. */
#include "engine/sim/stepper.h"

#include <string.h>

/* Before: its round has ended. After: it is at its first step, and otherwise unchanged. */
RARE void loop_begin_again(Sim *sim, Job *job)
{
    assert(!job->holds && !job->inside && job->released == job->finished + 1);
    if (sim->observer.result)
        job_report_result(sim, job, job->finished + 1, sim->now);
    JobStats *stats = &sim->stats[job->index];
    stats->blocked = 0;
    memset(stats->blocking, 0, sizeof stats->blocking);
    sim->loops[job->index].round_began = sim->loops[job->index].stalled_since = sim->now;
    job->finished++;
    job->released++;
    sim->dispatched.instance += sim->dispatched.task == job->index;
    job_go_to_op(sim, job, 0);
    REPORT(sim, .kind = EVENT_RELEASE, .clause = &LOOP_BEGINS_AGAIN, .job = job,
           .value = job->assigned);
}

void loops_pass_time(Sim *sim, Time to)
{
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *job = pending_job(sim, i);
        LoopStats *stats = &sim->loops[job->index];
        bool runs = job == running_job(sim);
        stats->ran += runs ? to - sim->now : 0;
        if ((runs && job->state != JOB_SPINNING) || job->state == JOB_SLEEPING ||
            awaits_signal(sim, job))
            stats->stalled_since = to;
    }
}

static Time *longest_ended_wait(const Sim *sim, const Job *job, int resource)
{
    return &sim->longest_waits[job->index * named_count(sim->scenario) + resource];
}

Time longest_wait(const Sim *sim, const Job *job, int resource)
{
    return time_max(*longest_ended_wait(sim, job, resource),
                    job->wanted == resource ? sim->now - sim->loops[job->index].asked_at : 0);
}

RARE void loop_note_wait(Sim *sim, const Job *waiter)
{
    *longest_ended_wait(sim, waiter, waiter->wanted) = longest_wait(sim, waiter, waiter->wanted);
    sim->loops[waiter->index].stalled_since = sim->now;
}

bool waits_for_ever(const Sim *sim, const Job *job)
{
    if (!sim->ended || job->state != JOB_BLOCKED)
        return false;
    bool is_hopeless[MAX_TASKS];
    find_hopeless_waiters(sim, is_hopeless);
    return is_hopeless[job->index];
}

double processor_share(const Sim *sim, const Job *job)
{
    Time until = sim->ended && sim->horizon != TIME_NEVER ? sim->horizon : sim->now;
    Time ran = sim->loops[job->index].ran;
    if (job->index == sim->running && sim_spins(sim))
        ran += until - sim->now;
    return until > 0 ? (double)ran / (double)until : 0;
}

bool starves(const Sim *sim, const Job *job)
{
    if (!is_loop(task_of(sim, job)) || job->state == JOB_ABSENT || is_stuck(job) ||
        chain_reaches_deadlock(sim, job) || waits_for_ever(sim, job))
        return false;
    Time stalled = sim->now - sim->loops[job->index].stalled_since;
    return stalled > 0 && stalled >= sim->now - planned_release(task_of(sim, job), 1) - stalled;
}
