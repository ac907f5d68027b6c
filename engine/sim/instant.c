/*
 * One instant, in order:
 *   1. The job whose duration ends performs the unlocks that follow, and perhaps finishes.
 *   2. Late jobs are aborted, sleeps end, limits are reached, jobs are released, interrupts signal,
 *      and a tick ends the running job's turn.
 *   3. The chosen job makes its request, unlocks, signals or begins a sleep, and the scheduler
 *      chooses again, until one can run.
 *   4. Deadlines are missed.
 * At the horizon only 1, the aborts and 4 happen. Where a kernel's tick comes first, 2 has another
 * order, and the unlocks of 1 wait for 3.
 */
#include "engine/sim/stepper.h"

enum {
    PHASE_COMPLETE,
    PHASE_TIMERS,
    PHASE_ACT,
    PHASE_MISS,
    PHASE_END,
};

/* In Sim.due_kinds, after the kinds of timers. */
enum {
    DUE_INTERRUPT = TIMER_KIND_COUNT,
    DUE_TURN,
};

Time sim_next_instant(const Sim *sim)
{
    Time next = timer_first(sim).at;
    if (sim->has_threads)
        next = time_min(next, time_min(sim->next_interrupt, next_turn(sim)));
    const Job *job = running_job(sim);
    if (job && job->op_kind == OP_RUN && job->remaining < next - sim->now)
        next = sim->now + job->remaining;
    return next != TIME_NEVER && next > sim->horizon ? sim->horizon : next;
}

/* For the observer and the statistics, before the time passes. */
static void account_for(Sim *sim, Time duration)
{
    if (sim->observer.elapse && duration > 0)
        sim->observer.elapse(sim->observer.context, sim, sim->now + duration);
    if (running_job(sim) && sim->running != sim->pending[sim->pending_count - 1])
        charge_inversion(sim, duration);
}

RARE static void threads_pass_time(Sim *sim, Time to)
{
    if (sim->loops)
        loops_pass_time(sim, to);
    if (sim->scenario->time_slicing)
        turns_pass_time(sim, to);
}

/* Before: no step is due before `to`. After: the running job has not passed the end of its step. */
static void pass_time(Sim *sim, Time to)
{
    assert(to >= sim->now);
    Time duration = to - sim->now;
    account_for(sim, duration);
    if (sim->has_threads && duration > 0)
        threads_pass_time(sim, to);
    Job *job = running_job(sim);
    if (job) {
        if (job->op_kind == OP_RUN)
            job->remaining -= duration;
        else
            sim->stats[job->index].spun += duration;
        assert(job->remaining >= 0);
    }
    sim->now = to;
}

/* The running job performs the unlocks that it has come to, and finishes if its body ends there. */
static void leave_sections(Sim *sim, Job *job)
{
    while (is_unlock(job->op_kind)) {
        if (job->op_kind == OP_INNER_UNLOCK) {
            lock_count_depth(sim, job);
            continue;
        }
        int resource = op_of(sim, job)->resource;
        job_go_to_op(sim, job, job->op + 1);
        lock_release(sim, job, resource);
        /* Under a kernel it can lose the processor between two unlocks. */
        if (sim->protocol->ready_queue && sim->unsettled && is_unlock(job->op_kind)) {
            dispatch(sim, false);
            if (sim->running != job->index)
                return;
        }
    }
    if (job->op_kind == OP_END)
        job_finish(sim, job);
}

/* Any later time would do until the instant ends. The right one saves setting it twice. */
static Time likely_next_timer(const Sim *sim, const Job *job)
{
    const Task *task = task_of(sim, job);
    if (job->due[TIMER_RELEASE] != sim->now)
        return job->due[TIMER_RELEASE];
    return task->period ? sim->now + time_min(task->deadline, task->period) : TIME_NEVER;
}

/* In step 2. A deadline does so only if it aborts the job. */
static bool goes_off(const Sim *sim, const Job *job, TimerKind kind)
{
    return job->due[kind] == sim->now && (kind != TIMER_DEADLINE || task_of(sim, job)->aborts);
}

static void gather_timers(Sim *sim)
{
    unsigned kinds = 0;
    bool plain =
        !(sim->scenario->features & (FEATURE_SLEEP | FEATURE_LIMIT | FEATURE_ABORT | FEATURE_WAIT));
    while (timer_first(sim).at == sim->now) {
        const Job *job = &sim->jobs[timer_first(sim).task];
        sim->due[sim->due_count++] = job->index;
        kinds |= (unsigned)goes_off(sim, job, TIMER_RELEASE) << TIMER_RELEASE;
        for (TimerKind kind = 0; !plain && kind < TIMER_RELEASE; kind++)
            kinds |= (unsigned)goes_off(sim, job, kind) << kind;
        timer_set(sim, job->index, likely_next_timer(sim, job));
    }
    sim->due_kinds = sim->now == sim->horizon ? kinds & 1U << TIMER_DEADLINE : kinds;
}

/* Of those in Sim.due_kinds. */
static int next_due_kind(const Sim *sim)
{
    static const int kernel_order[] = {TIMER_DEADLINE, TIMER_RELEASE, TIMER_WAKE_UP,
                                       TIMER_LIMIT,    DUE_TURN,      DUE_INTERRUPT};
    if (!sim->has_threads || !tick_comes_first(sim))
        return __builtin_ctz(sim->due_kinds);
    const int *kind = kernel_order;
    while (!(sim->due_kinds & 1U << *kind))
        kind++;
    return *kind;
}

RARE static void look_after_threads(Sim *sim)
{
    if (sim->due_kinds && next_due_kind(sim) == DUE_TURN && !turn_decides(sim))
        sim->due_kinds &= ~(1U << DUE_TURN);
    reconsider_deadlocks(sim);
}

/* The scheduler chooses once all that comes before step 3 is done. */
static void go_on(Sim *sim, bool chooses, bool always_reports)
{
    if (sim->has_threads)
        look_after_threads(sim);
    if (sim->due_kinds) {
        sim->phase = PHASE_TIMERS;
    } else if (sim->now == sim->horizon) {
        sim->phase = PHASE_MISS;
    } else {
        sim->phase = PHASE_ACT;
        if (chooses)
            dispatch(sim, always_reports);
    }
}

RARE static bool tick_precedes_unlocks(const Sim *sim)
{
    if (!tick_comes_first(sim) || sim->now == sim->horizon)
        return false;
    bool is_due = sim->now % sim->scenario->tick == 0 || sim->now == sim->next_interrupt;
    for (int i = 0; i < sim->scenario->task_count; i++)
        is_due |= sim->jobs[i].due[TIMER_RELEASE] == sim->now;
    return is_due;
}

RARE static void gather_interrupts_and_tick(Sim *sim)
{
    if (sim->now < sim->horizon)
        sim->due_kinds |= (unsigned)(sim->next_interrupt == sim->now) << DUE_INTERRUPT |
                          (unsigned)sim->tick_is_due << DUE_TURN;
    sim->tick_is_due = false;
}

/* Each phase returns whether anything happened in it. */

static bool complete(Sim *sim)
{
    Job *job = running_job(sim);
    bool happened = false;
    if (job && job->remaining == 0 && job->op_kind == OP_RUN) {
        job_go_to_op(sim, job, job->op + 1);
        happened = job->op_kind == OP_END ||
                   (is_unlock(job->op_kind) && !(sim->has_threads && tick_precedes_unlocks(sim)));
        if (happened)
            leave_sections(sim, job);
    }
    if (timer_first(sim).at == sim->now)
        gather_timers(sim);
    if (sim->has_threads)
        gather_interrupts_and_tick(sim);
    go_on(sim, happened, false);
    return happened;
}

static void fire(Sim *sim, Job *job, TimerKind kind)
{
    if (kind == TIMER_RELEASE)
        job_release(sim, job);
    else if (kind == TIMER_WAKE_UP)
        job_wake_up(sim, job);
    else if (kind == TIMER_LIMIT)
        waiter_time_out(sim, job);
    else
        job_abort(sim, job);
}

/* Wake-ups and limits together, in the order in which they were set. */
RARE static void fire_as_set(Sim *sim)
{
    for (;;) {
        Job *first = NULL;
        for (int i = 0; i < sim->due_count; i++) {
            Job *job = &sim->jobs[sim->due[i]];
            if (time_min(job->due[TIMER_WAKE_UP], job->due[TIMER_LIMIT]) == sim->now &&
                (!first || job->timer_order < first->timer_order))
                first = job;
        }
        if (!first)
            return;
        fire(sim, first, first->state == JOB_SLEEPING ? TIMER_WAKE_UP : TIMER_LIMIT);
    }
}

static void fire_all(Sim *sim, TimerKind kind)
{
    if ((kind == TIMER_WAKE_UP || kind == TIMER_LIMIT) && tick_comes_first(sim))
        fire_as_set(sim);
    for (int i = 0; i < sim->due_count; i++) {
        Job *job = &sim->jobs[sim->due[i]];
        while (goes_off(sim, job, kind))
            fire(sim, job, kind);
    }
}

/* All that is due of one kind is one step. It can take away timers of a later kind. */
static bool fire_timers(Sim *sim)
{
    int kind = next_due_kind(sim);
    sim->due_kinds &= ~(1U << kind);
    if (kind == DUE_INTERRUPT)
        interrupts_fire(sim);
    else if (kind == DUE_TURN)
        turn_end(sim);
    else
        fire_all(sim, (TimerKind)kind);
    unsigned left = ~0U << TIMER_KIND_COUNT;
    for (int i = 0; sim->due_kinds && i < sim->due_count; i++)
        for (TimerKind other = 0; other < TIMER_KIND_COUNT; other++)
            left |= (unsigned)(sim->jobs[sim->due[i]].due[other] == sim->now) << other;
    sim->due_kinds &= left;
    go_on(sim, true, kind != TIMER_DEADLINE);
    return true;
}

static bool act(Sim *sim)
{
    Job *job = running_job(sim);
    OpKind kind = job && job->state != JOB_SPINNING ? job->op_kind : OP_RUN;
    if (kind == OP_RUN) {
        sim->phase = sim->due_count ? PHASE_MISS : PHASE_COMPLETE;
        return false;
    }
    if (kind == OP_LOCK || kind == OP_WAIT)
        lock_request(sim, job);
    else if (is_unlock(kind) || kind == OP_END)
        leave_sections(sim, job);
    else if (kind == OP_SIGNAL)
        job_signal(sim, job);
    else if (kind == OP_INNER_LOCK)
        lock_count_depth(sim, job);
    else
        job_sleep(sim, job);
    if (sim->has_threads)
        reconsider_deadlocks(sim);
    dispatch(sim, false);
    job = running_job(sim);
    if (!sim->due_count && (!job || job->op_kind == OP_RUN))
        sim->phase = PHASE_COMPLETE;
    return true;
}

static bool miss(Sim *sim)
{
    int64_t before = sim->misses;
    for (int i = 0; i < sim->due_count; i++) {
        Job *job = &sim->jobs[sim->due[i]];
        if (job->due[TIMER_DEADLINE] == sim->now)
            job_miss(sim, job);
        job_arm(sim, job);
    }
    sim->due_count = 0;
    sim->phase = sim->now == sim->horizon ? PHASE_END : PHASE_COMPLETE;
    return sim->misses > before;
}

static bool end(Sim *sim)
{
    assert(!sim->ended);
    if (sim->outcome == OUTCOME_COMPLETED &&
        (sim->pending_count || timer_first(sim).at != TIME_NEVER))
        sim->outcome = OUTCOME_HORIZON;
    sim->ended = true;
    for (int i = 0; i < sim->scenario->task_count; i++)
        job_report_unfinished(sim, &sim->jobs[i]);
    REPORT(sim, .kind = EVENT_END, .value = sim->outcome);
    return true;
}

/* Most instants have no timer and are not the last: only the running job's duration ends. */
static bool is_quiet_until_duration_ends(const Sim *sim, Time limit)
{
    const Job *job = running_job(sim);
    if (!job || job->op_kind != OP_RUN || sim->has_threads)
        return false;
    Time ends = sim->now + job->remaining;
    return ends < timer_first(sim).at && ends < sim->horizon && ends <= limit;
}

/* Without step 2, steps 1 and 3 do the same. */
static void end_duration_quietly(Sim *sim)
{
    Job *job = running_job(sim);
    account_for(sim, job->remaining);
    sim->now += job->remaining;
    job_go_to_op(sim, job, job->op + 1);
    sim->phase = PHASE_ACT;
}

/* The phases of an instant in order, from where the last step stopped. */
static bool take_step(Sim *sim, Time limit)
{
    for (;;) {
        if (sim->phase == PHASE_COMPLETE && is_quiet_until_duration_ends(sim, limit))
            end_duration_quietly(sim);
        if (sim->phase == PHASE_COMPLETE) {
            Time next = sim_next_instant(sim);
            if (next == TIME_NEVER)
                return end(sim);
            pass_time(sim, time_min(next, limit));
            if (next > limit)
                return false;
            if (complete(sim))
                return true;
        }
        if (sim->phase == PHASE_TIMERS)
            return fire_timers(sim);
        if (sim->phase == PHASE_ACT && act(sim))
            return true;
        if (sim->phase == PHASE_MISS && miss(sim))
            return true;
        if (sim->phase == PHASE_END)
            return end(sim);
    }
}

/* The stepper is compiled as one unit, and all that is common is inlined into this loop. */
__attribute__((flatten)) bool sim_run_by(Sim *sim, int64_t steps, Time limit)
{
    if (steps > 0 && limit < sim->now)
        return false;
    for (; steps > 0; steps--) {
        if (sim->ended)
            return false;
        sim->between_steps = !take_step(sim, limit);
        if (sim->between_steps)
            return false;
        sim->steps++;
    }
    return true;
}

void sim_wait(Sim *sim, Time time)
{
    if (time <= sim->now || sim->ended)
        return;
    sim_run_by(sim, 1, time - 1);
    pass_time(sim, time);
}

void sim_resume_at(Sim *sim, Time time)
{
    sim->now = time;
    sim->phase = PHASE_COMPLETE;
    sim->ended = false;
    sim->outcome = OUTCOME_COMPLETED;
    sim->misses = sim->starts = 0;
    sim->tick_is_due = false;
    sim->next_interrupt = first_interrupt_after(sim->scenario, time);
}
