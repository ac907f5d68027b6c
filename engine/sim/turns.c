/*
 * Time slicing, under every protocol. A tick is an instant only if an equal job is ready, so the
 * others cost nothing.
 */
#include "engine/sim/stepper.h"

/* A ready job that the running one has to take turns with, or NULL. */
static const Job *next_equal(const Sim *sim)
{
    const Job *runner = running_job(sim);
    if (!runner || keeps_processor(sim, runner))
        return NULL;
    const Job *next = NULL;
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *job = pending_job(sim, i);
        if (job != runner && can_run(job) && job->current == runner->current &&
            (!next || goes_before(sim, job, next)))
            next = job;
    }
    return next;
}

bool turn_decides(const Sim *sim)
{
    if (!next_equal(sim))
        return false;
    return sim->protocol->ready_queue
               ? !sim->unsettled
               : first_ready(sim, NULL)->current == running_job(sim)->current;
}

Time next_turn(const Sim *sim)
{
    if (!sim->scenario->time_slicing || !next_equal(sim))
        return TIME_NEVER;
    return sim->tick_is_due ? sim->now : end_of_pause(sim, sim->scenario->tick);
}

void turns_pass_time(Sim *sim, Time to)
{
    Job *runner = running_job(sim);
    Time last_tick = whole_ticks(sim->scenario, to);
    sim->tick_is_due = runner && last_tick == to;
    if (runner && last_tick > sim->now && !sim->protocol->ready_queue)
        job_requeue(sim, runner, last_tick, true);
}

/* By the book the job is behind its equals already. A kernel's scheduler puts it there. */
void turn_end(Sim *sim)
{
    const ReadyQueue *queue = sim->protocol->ready_queue;
    sim->unsettled = true;
    REPORT(sim, .kind = EVENT_TURN, .clause = queue ? queue->turn_ends : &TICK_ENDS_TURN,
           .job = running_job(sim), .other = next_equal(sim), .value = running_job(sim)->current);
}
