/* Waiting for a time: sleep(d) and every(P). */
#include "engine/sim/stepper.h"

Time end_of_pause(const Sim *sim, Time length)
{
    const Scenario *scenario = sim->scenario;
    return time_max(time_sum(whole_ticks(scenario, sim->now), whole_ticks(scenario, length)),
                    sim->now);
}

RARE void set_first_mark(const Sim *sim, Job *job)
{
    for (const Op *op = task_of(sim, job)->body; job->mark == TIME_NEVER && op->kind != OP_END;
         op++)
        if (op->kind == OP_EVERY)
            job->mark = whole_ticks(sim->scenario, sim->now);
}

static const Clause *rule_of_sleep(const Sim *sim, const Op *op, Time end)
{
    if (op->kind == OP_EVERY)
        return &EVERY_KEEPS_PACE;
    return end < sim->now + op->wait ? &SLEEP_ENDS_AT_TICK : &SLEEPER_KEEPS_LOCKS;
}

/* Before: it runs and is at a sleep. After: the scheduler has to choose, even if no time passes. */
RARE void job_sleep(Sim *sim, Job *job)
{
    assert(job->index == sim->running && is_sleep(job->op_kind));
    const Op *op = op_of(sim, job);
    Time end = op->kind == OP_EVERY ? job->mark += whole_ticks(sim->scenario, op->wait)
                                    : end_of_pause(sim, op->wait);
    sim->unsettled = true;
    if (end <= sim->now) {
        REPORT(sim, .kind = EVENT_NO_SLEEP, .clause = op->wait ? rule_of_sleep(sim, op, end) : NULL,
               .job = job, .value = end);
        job_go_to_op(sim, job, job->op + 1);
        return;
    }
    job->state = JOB_SLEEPING;
    job->due[TIMER_WAKE_UP] = end;
    job->timer_order = ++sim->timers_set;
    job_arm(sim, job);
    job_pause(sim, job);
    set_running(sim, NULL);
    REPORT(sim, .kind = EVENT_SLEEP, .clause = rule_of_sleep(sim, op, end), .job = job,
           .value = end);
}

RARE void job_wake_up(Sim *sim, Job *job)
{
    assert(job->state == JOB_SLEEPING && job->due[TIMER_WAKE_UP] == sim->now);
    job->due[TIMER_WAKE_UP] = TIME_NEVER;
    job_requeue(sim, job, sim->now, false);
    job_go_to_op(sim, job, job->op + 1);
    job_make_ready(sim, job);
    REPORT(sim, .kind = EVENT_WAKE_UP,
           .clause = sim->protocol->ready_queue ? NULL : &WAKE_UP_COUNTS_AS_RELEASE, .job = job);
}
