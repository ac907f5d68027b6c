/* Who gets the processor. */
#include "engine/sim/stepper.h"

static const Clause *holds_back(const Sim *sim, const Job *job)
{
    return sim->protocol->holds_back ? sim->protocol->holds_back(sim, job) : NULL;
}

bool goes_before(const Sim *sim, const Job *a, const Job *b)
{
    if (sim->protocol->ready_queue && a->current == b->current)
        return a->turn < b->turn;
    return precedes(a, a->current, b, b->current);
}

const Clause *keeps_processor(const Sim *sim, const Job *job)
{
    if (task_of(sim, job)->is_nonpreemptive)
        return &IS_NOT_PREEMPTIBLE;
    return is_cooperative((Setup){sim->scenario, sim->protocol}, job->current)
               ? sim->protocol->ready_queue->cooperation
               : NULL;
}

/* Only a raised job, or one with an earlier turn, can overtake the assigned order. */
Job *first_ready(const Sim *sim, const Job *except)
{
    Job *best = NULL;
    int place = sim->pending_count;
    while (!best && place-- > 0)
        if (can_run(pending_job(sim, place)) && pending_job(sim, place) != except)
            best = pending_job(sim, place);
    while (sim->protocol->ready_queue && best && place-- > 0 &&
           pending_job(sim, place)->assigned == best->assigned) {
        Job *equal = pending_job(sim, place);
        if (can_run(equal) && equal != except && goes_before(sim, equal, best))
            best = equal;
    }
    for (int i = 0; best && i < sim->raised_count; i++) {
        Job *raised = &sim->jobs[sim->raised[i]];
        if (can_run(raised) && raised != except && goes_before(sim, raised, best))
            best = raised;
    }
    return best;
}

/* With the highest job held back no job starts. */
static Job *highest_started(const Sim *sim)
{
    for (int i = sim->pending_count; i-- > 0;) {
        Job *job = pending_job(sim, i);
        if (job->started && can_run(job) && !holds_back(sim, job))
            return job;
    }
    return NULL;
}

static void report_held_back(const Sim *sim)
{
    for (int i = sim->pending_count - 1; i >= 0 && sim->pending[i] != sim->running; i--) {
        const Job *job = pending_job(sim, i);
        const Clause *clause = can_run(job) ? holds_back(sim, job) : NULL;
        if (clause && !sim->stats[job->index].told_held_back) {
            sim->stats[job->index].told_held_back = true;
            REPORT(sim, .kind = EVENT_HELD_BACK, .clause = clause, .job = job,
                   .cause = lock_at(sim, sim->ceiling_lock),
                   .other = holder_of(sim, sim->ceiling_lock), .value = task_of(sim, job)->level,
                   .against = sim_ceiling(sim));
        }
    }
}

const Clause *why_it_runs(const Sim *sim, const Job *job, const Job *rival)
{
    const ReadyQueue *queue = sim->protocol->ready_queue;
    if (!rival || job->current < rival->current)
        return &HIGHEST_RUNS;
    if (keeps_processor(sim, job) && goes_before(sim, rival, job))
        return keeps_processor(sim, job);
    if (queue)
        return job->current == rival->current ? queue->among_equals : queue->late_switch;
    if (rival->since == job->since && rival->had_turn == job->had_turn)
        return &FILE_ORDER_WINS;
    if (sim->scenario->features & (FEATURE_LOOP | FEATURE_SLICING | FEATURE_WAIT))
        return &AHEAD_IN_LINE;
    bool slept = job->since != release_of(sim, job) || rival->since != release_of(sim, rival);
    return slept ? &EARLIER_WAKE_UP_WINS : &EARLIER_RELEASE_WINS;
}

RARE static void report_dispatch(const Sim *sim, const Clause *held_back, bool always)
{
    const Job *job = running_job(sim);
    const Job *rival = held_back ? NULL : first_ready(sim, job);
    /* If a lower job runs on, the reason has to be told. */
    if (always || (rival && rival->current < job->current))
        REPORT(sim, .kind = EVENT_DISPATCH,
               .clause = held_back ? held_back : why_it_runs(sim, job, rival), .job = job,
               .other = rival, .value = job->current, .against = rival ? rival->current : 0);
}

/* After: the running job is neither blocked nor held back, and has started. */
void dispatch(Sim *sim, bool always)
{
    if (!sim->unsettled && !always && !sim->looks_after_each_step)
        return;
    const ReadyQueue *queue = sim->protocol->ready_queue;
    Job *job = running_job(sim);
    bool is_kept = sim->looks_after_each_step && job && can_run(job) && keeps_processor(sim, job);
    if (!queue && !is_kept)
        job = first_ready(sim, NULL);
    else if (sim->unsettled && !is_kept)
        job = queue->choose(sim);
    sim->unsettled = false;
    const Clause *held_back = job ? holds_back(sim, job) : NULL;
    job = held_back ? highest_started(sim) : job;
    set_running(sim, job);
    assert(!job || can_run(job));
    if (held_back)
        report_held_back(sim);
    if (job && !job->started) {
        job->started = true;
        sim->stats[job->index].started_at = sim->now;
        sim->stats[job->index].start_order = ++sim->starts;
        if (sim->scenario->features & FEATURE_EVERY)
            set_first_mark(sim, job);
    }
    JobId id = job_id(job);
    bool changed = !same_job(id, sim->dispatched);
    if (job && sim->observer.event && (changed || always || queue || is_kept))
        report_dispatch(sim, held_back, changed || always);
    else if (changed)
        REPORT(sim, .kind = EVENT_IDLE);
    sim->dispatched = id;
}

JobState sim_job_state(const Sim *sim, const Job *job)
{
    if (!can_run(job))
        return job->state;
    if (job->index == sim->running)
        return job->state == JOB_SPINNING ? JOB_SPINNING : JOB_RUNNING;
    return holds_back(sim, job) ? JOB_HELD_BACK : JOB_READY;
}

const Job *sim_stack_top(const Sim *sim)
{
    const Job *top = NULL;
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *job = pending_job(sim, i);
        if (job->started &&
            (!top || sim->stats[job->index].start_order > sim->stats[top->index].start_order))
            top = job;
    }
    return top;
}

int sim_ready_queue(const Sim *sim, const Job **queue, int room)
{
    int count = 0;
    for (int i = sim->pending_count; i-- > 0;) {
        const Job *job = pending_job(sim, i);
        if (sim_job_state(sim, job) != JOB_READY)
            continue;
        int place = count < room ? count++ : room;
        for (; place > 0 && goes_before(sim, job, queue[place - 1]); place--)
            if (place < room)
                queue[place] = queue[place - 1];
        if (place < room)
            queue[place] = job;
    }
    return count;
}
