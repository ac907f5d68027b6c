/* Who gets the processor. */
#include "engine/sim/stepper.h"

static const Clause *holds_back(const Sim *sim, const Job *job)
{
    return sim->protocol->holds_back ? sim->protocol->holds_back(sim, job) : NULL;
}

/* Only a holder can have a raised priority, so only holders can overtake the assigned order. */
static Job *highest_unblocked(const Sim *sim, const Job *except)
{
    Job *best = NULL;
    for (int i = sim->pending_count; i-- > 0 && !best;)
        if (!sim->pending[i]->blocker && sim->pending[i] != except)
            best = sim->pending[i];
    for (int i = 0; best && i < sim->held_count; i++) {
        Job *holder = sim->held[i]->holder;
        if (!holder->blocker && holder != except &&
            precedes(holder, holder->current, best, best->current))
            best = holder;
    }
    return best;
}

/* With the highest job held back no job starts. */
static Job *highest_started(const Sim *sim)
{
    int i = sim->pending_count - 1;
    while (!sim->pending[i]->started || holds_back(sim, sim->pending[i]))
        i--;
    return sim->pending[i];
}

static void report_held_back(const Sim *sim)
{
    for (int i = sim->pending_count - 1; sim->pending[i] != sim->running; i--) {
        Job *job = sim->pending[i];
        const Clause *clause = holds_back(sim, job);
        if (clause && !job->told_held_back) {
            job->told_held_back = true;
            REPORT(sim, .kind = EVENT_HELD_BACK, .clause = clause, .job = job,
                   .cause = sim->ceiling_lock, .other = sim->ceiling_lock->holder,
                   .value = job->task->level, .against = sim_ceiling(sim));
        }
    }
}

static void report_dispatch(const Sim *sim, const Clause *held_back)
{
    const Job *job = sim->running;
    const Job *rival = held_back ? NULL : highest_unblocked(sim, job);
    const Clause *clause = held_back ? held_back : &HIGHEST_RUNS;
    if (rival && rival->current == job->current)
        clause = rival->release == job->release ? &FILE_ORDER_WINS : &EARLIER_RELEASE_WINS;
    REPORT(sim, .kind = EVENT_DISPATCH, .clause = clause, .job = job, .other = rival,
           .value = job->current, .against = rival ? rival->current : 0);
}

/* After: the running job is neither blocked nor held back, and has started. */
void dispatch(Sim *sim, bool always)
{
    /* Who is held back rests on every lock and unlock. */
    if (!sim->unsettled && !always && !sim->protocol->holds_back)
        return;
    sim->unsettled = false;
    Job *job = highest_unblocked(sim, NULL);
    const Clause *held_back = job ? holds_back(sim, job) : NULL;
    sim->running = job = held_back ? highest_started(sim) : job;
    assert(!job || !job->blocker);
    if (held_back)
        report_held_back(sim);
    if (job && !job->started) {
        job->started = true;
        job->started_at = sim->now;
        job->start_order = ++sim->starts;
    }
    JobId id = job_id(job);
    bool changed = !same_job(id, sim->dispatched);
    if (job && sim->observer.event && (changed || always))
        report_dispatch(sim, held_back);
    else if (changed)
        REPORT(sim, .kind = EVENT_IDLE);
    sim->dispatched = id;
}

JobState sim_job_state(const Sim *sim, const Job *job)
{
    if (job->released == job->finished)
        return JOB_ABSENT;
    if (job->blocker)
        return JOB_BLOCKED;
    if (job == sim->running)
        return job->spinning ? JOB_SPINNING : JOB_RUNNING;
    return holds_back(sim, job) ? JOB_HELD_BACK : JOB_READY;
}

const Job *sim_stack_top(const Sim *sim)
{
    const Job *top = NULL;
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *job = sim->pending[i];
        if (job->started && (!top || job->start_order > top->start_order))
            top = job;
    }
    return top;
}

int sim_ready_queue(const Sim *sim, const Job **queue, int room)
{
    int count = 0;
    for (int i = sim->pending_count; i-- > 0;) {
        const Job *job = sim->pending[i];
        if (sim_job_state(sim, job) != JOB_READY)
            continue;
        int place = count < room ? count++ : room;
        for (;
             place > 0 && precedes(job, job->current, queue[place - 1], queue[place - 1]->current);
             place--)
            if (place < room)
                queue[place] = queue[place - 1];
        if (place < room)
            queue[place] = job;
    }
    return count;
}
