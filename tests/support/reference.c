/* The life of a job, the order within an instant, and the end of a run. */
#include "tests/support/reference_world.h"

void record_clear(Record *record)
{
    memset(record, 0, offsetof(Record, happenings));
}

void record_add(Record *record, Happening happening)
{
    assert_true(record->happening_count < MOST_HAPPENINGS);
    record->happenings[record->happening_count++] = happening;
}

static const Task *task_at(const World *world, int job)
{
    return &world->scenario->tasks[job];
}

static int instance_of(const World *world, int job)
{
    return world->finished[job] + 1;
}

static JobResult *result_of(const World *world, int job)
{
    return &world->record->results[job][world->finished[job]];
}

void tell(const World *world, EventKind kind, int job, int resource)
{
    record_add(world->record,
               (Happening){
                   world->now, kind, {job, job == NOBODY ? 0 : instance_of(world, job)}, resource});
}

Priority assigned(const World *world, int job)
{
    return world->scenario->scheduler == SCHEDULER_EDF
               ? deadline_time(task_at(world, job), instance_of(world, job))
               : world->levels[job];
}

static Time duration_now(const World *world, int job)
{
    return duration_of_step(task_at(world, job), instance_of(world, job), world->of[job].step);
}

static void note_wait(World *world, int job)
{
    const State *state = &world->of[job];
    if (state->wants == NO_RESOURCE || !is_loop(task_at(world, job)))
        return;
    Time *longest = &world->record->loops[job].longest_waits[state->wants];
    *longest = time_max(*longest, world->now - state->asked_at);
}

void go_to_step(World *world, int job, int step)
{
    State *state = &world->of[job];
    note_wait(world, job);
    state->done = 0;
    state->wants = NO_RESOURCE;
    state->kept_out_by = NOBODY;
    state->limit = TIME_NEVER;
    state->timed_out = false;
    for (state->step = step; step_of(world, job)->kind == OP_RUN && !duration_now(world, job);
         state->step++)
        meet(world, RARITY_SKIPPED_DURATION, true);
}

static void make_ready(World *world, int job)
{
    if (world->rules->make_ready)
        world->rules->make_ready(world, job);
}

static void leave_processor(World *world, int job)
{
    if (world->rules->leave)
        world->rules->leave(world, job);
}

static void begin_next_job(World *world, int job)
{
    State *state = &world->of[job];
    *state = (State){.mark = TIME_NEVER,
                     .wakes_at = TIME_NEVER,
                     .limit = TIME_NEVER,
                     .wants = NO_RESOURCE,
                     .kept_out_by = NOBODY};
    if (world->finished[job] == world->released[job])
        return;
    state->is_pending = true;
    state->since = result_of(world, job)->release;
    state->priority = assigned(world, job);
    go_to_step(world, job, 0);
    make_ready(world, job);
}

static void remove_job(World *world, int job)
{
    leave_processor(world, job);
    world->running = world->running == job ? NOBODY : world->running;
    world->finished[job]++;
    begin_next_job(world, job);
}

void take_resource(World *world, int job, Priority saved)
{
    State *state = &world->of[job];
    const Op *lock = step_of(world, job);
    meet(world, RARITY_GRANT_AFTER_LIMIT, state->timed_out);
    state->holds[lock->resource].units = lock->units;
    state->holds[lock->resource].order = ++world->locks_taken;
    state->holds[lock->resource].saved = saved;
    tell(world, EVENT_LOCK, job, lock->resource);
    go_to_step(world, job, state->step + 1);
}

void return_resource(World *world, int job, int resource)
{
    meet(world, RARITY_CROSSED_UNLOCK, resource != latest_hold(world, job));
    world->of[job].holds[resource].units = 0;
    tell(world, EVENT_UNLOCK, job, resource);
}

bool is_last_request(const World *world, int job)
{
    return world->of[job].timed_out || pause_ends(world, step_of(world, job)->wait) <= world->now;
}

void give_up(World *world, int job)
{
    const Op *lock = step_of(world, job);
    const Op *unlock = lock;
    for (int depth = 1; depth;) {
        unlock++;
        if (unlock->resource == lock->resource)
            depth += is_lock(unlock->kind) - is_unlock(unlock->kind);
        if (unlock->kind != OP_SIGNAL)
            continue;
        bool *is_inside = &world->of[job].is_inside[semaphore_number(world, unlock->resource)];
        meet(world, RARITY_SKIPPED_SIGNAL, *is_inside);
        *is_inside = false;
    }
    meet(world, RARITY_FAILED_TRYLOCK, lock->wait == 0);
    tell(world, EVENT_GIVE_UP, job, lock->resource);
    go_to_step(world, job, (int)(unlock - task_at(world, job)->body) + 1);
}

void deny(World *world, int job)
{
    State *state = &world->of[job];
    const Op *lock = step_of(world, job);
    meet(world, RARITY_DENIED_AGAIN_WITH_LIMIT, state->limit != TIME_NEVER);
    if (state->wants == NO_RESOURCE) {
        state->limit = pause_ends(world, lock->wait);
        state->asked_at = world->now;
    }
    state->timer_order = ++world->timers_set;
    state->wants = lock->resource;
    tell(world, lock->kind == OP_WAIT ? EVENT_WAIT : EVENT_DENY, job, lock->resource);
}

static void note_stuck(World *world, Outcome outcome)
{
    world->record->stuck_at = time_min(world->record->stuck_at, world->now);
    world->record->outcome = outcome;
}

void note_deadlock(World *world, int job)
{
    int first = NOBODY;
    for (int i = world->count; i-- > 0;) {
        bool was_deadlocked = world->of[i].is_deadlocked;
        world->of[i].is_deadlocked = is_in_deadlock(world, i);
        first = world->of[i].is_deadlocked && !was_deadlocked ? i : first;
    }
    if (first == NOBODY) {
        meet(world, RARITY_CYCLE_WITH_LIMIT, job != NOBODY && chain_of(world, job) & 1U << job);
        return;
    }
    meet(world, RARITY_LATE_DEADLOCK, job == NOBODY);
    first = job != NOBODY && world->of[job].is_deadlocked ? job : first;
    tell(world, EVENT_DEADLOCK, first, world->of[first].wants);
    note_stuck(world, OUTCOME_DEADLOCK);
}

/* The last hope of a signal can go at any step. */
static void look_for_deadlock(World *world)
{
    if (world->scenario->semaphore_count)
        note_deadlock(world, NOBODY);
}

void note_livelock(World *world, int job)
{
    if (world->record->outcome != OUTCOME_LIVELOCK)
        tell(world, EVENT_LIVELOCK, job, world->of[job].wants);
    note_stuck(world, OUTCOME_LIVELOCK);
}

/* Returns the job that now has the processor, or NOBODY. */
static int call_scheduler(World *world)
{
    if (is_kept(world, world->running)) {
        meet(world, RARITY_KEPT_PROCESSOR, true);
        world->calls_scheduler = false;
        return world->running;
    }
    int job = world->running = world->rules->choose(world);
    if (job != NOBODY && world->of[job].mark == TIME_NEVER)
        world->of[job].mark = rounded_to_ticks(world, world->now);
    if (job != NOBODY && !world->of[job].started) {
        world->of[job].started = true;
        world->of[job].start_order = ++world->starts;
    }
    return job;
}

static void add_instance(World *world, int job)
{
    int instance = ++world->released[job];
    assert_true(instance <= MOST_INSTANCES);
    world->record->results[job][instance - 1] =
        (JobResult){.job = {job, instance},
                    .release = world->now,
                    .deadline = deadline_time(task_at(world, job), instance),
                    .finish = TIME_NEVER};
    record_add(world->record, (Happening){world->now, EVENT_RELEASE, {job, instance}, NO_RESOURCE});
}

/* Under a kernel the job can lose the processor between two unlocks. */
static void unlock_and_finish(World *world, int job)
{
    while (is_unlock(step_of(world, job)->kind)) {
        int resource = step_of(world, job)->resource;
        int *depth = &world->of[job].holds[resource].depth;
        if (*depth) {
            --*depth;
            tell(world, EVENT_DEPTH, job, resource);
        } else {
            world->rules->unlock(world, job, resource);
        }
        go_to_step(world, job, world->of[job].step + 1);
        if (world->rules == &KERNEL_RULES && is_unlock(step_of(world, job)->kind) &&
            call_scheduler(world) != job)
            return;
    }
    if (step_of(world, job)->kind != OP_END)
        return;
    result_of(world, job)->finish = world->now;
    meet(world, RARITY_FINISH_AT_DEADLINE, result_of(world, job)->deadline == world->now);
    tell(world, EVENT_FINISH, job, NO_RESOURCE);
    if (!is_loop(task_at(world, job))) {
        remove_job(world, job);
        return;
    }
    world->finished[job]++;
    add_instance(world, job);
    go_to_step(world, job, 0);
}

static bool ticks_first(const World *world)
{
    return world->scenario->tick && under(world, "freertos");
}

static Time next_release(const World *world, int job)
{
    return release_time(task_at(world, job), world->released[job] + 1);
}

static bool is_anything_due(const World *world)
{
    bool is_due = is_tick(world);
    for (int i = 0; i < world->count; i++)
        is_due |= next_release(world, i) == world->now;
    for (int i = 0; i < world->scenario->interrupt_count; i++)
        is_due |= interrupts_at(&world->scenario->interrupts[i], world->now);
    return is_due;
}

static void end_duration(World *world, bool is_last_instant)
{
    int job = world->running;
    if (job == NOBODY || world->of[job].spins || world->of[job].done < duration_now(world, job))
        return;
    go_to_step(world, job, world->of[job].step + 1);
    if (step_of(world, job)->kind == OP_END || is_last_instant || !ticks_first(world) ||
        !is_anything_due(world))
        unlock_and_finish(world, job);
}

static void miss(World *world, JobResult *result)
{
    result->missed = true;
    record_add(world->record, (Happening){world->now, EVENT_MISS, result->job, NO_RESOURCE});
}

static void abort_job(World *world, int job)
{
    State *state = &world->of[job];
    bool waits = state->wants != NO_RESOURCE;
    meet(world, RARITY_ABORTED_HOLDER, latest_hold(world, job) != NO_RESOURCE);
    meet(world, RARITY_ABORTED_WAITER, blockers(world, job));
    meet(world, RARITY_ABORTED_WOKEN_WAITER, waits && !is_blocked(world, job) && !state->timed_out);
    meet(world, RARITY_ABORTED_SLEEPER, !is_awake(world, job));
    meet(world, RARITY_ABORTED_IN_DEADLOCK, is_in_deadlock(world, job));
    miss(world, result_of(world, job));
    result_of(world, job)->aborted = true;
    leave_processor(world, job);
    if (waits && world->rules->stop_waiting)
        world->rules->stop_waiting(world, job, true);
    state->wants = NO_RESOURCE;
    while (latest_hold(world, job) != NO_RESOURCE)
        world->rules->unlock(world, job, latest_hold(world, job));
    memset(state->is_inside, 0, sizeof state->is_inside);
    note_deadlock(world, NOBODY);
    tell(world, EVENT_ABORT, job, NO_RESOURCE);
    remove_job(world, job);
}

static void abort_late_jobs(World *world)
{
    for (int i = 0; i < world->count; i++)
        if (world->of[i].is_pending && task_at(world, i)->aborts &&
            result_of(world, i)->deadline == world->now)
            abort_job(world, i);
}

static void end_sleep(World *world, int job)
{
    State *state = &world->of[job];
    state->wakes_at = TIME_NEVER;
    state->since = world->now;
    tell(world, EVENT_WAKE_UP, job, NO_RESOURCE);
    go_to_step(world, job, state->step + 1);
    make_ready(world, job);
}

static void reach_limit(World *world, int job)
{
    State *state = &world->of[job];
    if (wants_semaphore(world, job) && is_blocked(world, job))
        state->since = world->now;
    state->limit = TIME_NEVER;
    state->timed_out = true;
    tell(world, EVENT_TIMEOUT, job, state->wants);
    if (world->rules->stop_waiting)
        world->rules->stop_waiting(world, job, false);
}

static void end_sleeps_then_limits(World *world)
{
    for (int i = 0; i < world->count; i++)
        if (world->of[i].wakes_at == world->now)
            end_sleep(world, i);
    for (int i = 0; i < world->count; i++)
        if (world->of[i].limit == world->now)
            reach_limit(world, i);
}

static void end_timers_as_set(World *world)
{
    for (int order = 1; order <= world->timers_set; order++)
        for (int i = 0; i < world->count; i++)
            if (world->of[i].timer_order == order && world->of[i].wakes_at == world->now)
                end_sleep(world, i);
            else if (world->of[i].timer_order == order && world->of[i].limit == world->now)
                reach_limit(world, i);
}

static void release_jobs(World *world)
{
    for (int i = 0; i < world->count; i++)
        while (next_release(world, i) == world->now) {
            add_instance(world, i);
            meet(world, RARITY_QUEUED_JOB, world->of[i].is_pending);
            meet(world, RARITY_DELAYED_RELEASE,
                 world->now > arrival_time(task_at(world, i), world->released[i]));
            if (!world->of[i].is_pending)
                begin_next_job(world, i);
        }
}

void lose_start(World *world, int job)
{
    if (under(world, "srp") || under(world, "npcs"))
        world->of[job].started = false;
}

static void fall_asleep(World *world, int job)
{
    State *state = &world->of[job];
    const Op *op = step_of(world, job);
    state->mark += op->kind == OP_EVERY ? rounded_to_ticks(world, op->wait) : 0;
    Time end = op->kind == OP_EVERY ? state->mark : pause_ends(world, op->wait);
    if (end <= world->now) {
        tell(world, EVENT_NO_SLEEP, job, NO_RESOURCE);
        go_to_step(world, job, state->step + 1);
        world->calls_scheduler = true;
        return;
    }
    state->wakes_at = end;
    state->timer_order = ++world->timers_set;
    lose_start(world, job);
    tell(world, EVENT_SLEEP, job, NO_RESOURCE);
    leave_processor(world, job);
}

static void lock(World *world, int job)
{
    int resource = step_of(world, job)->resource;
    if (!world->of[job].holds[resource].units) {
        world->rules->request(world, job);
        return;
    }
    world->of[job].holds[resource].depth++;
    tell(world, EVENT_DEPTH, job, resource);
    go_to_step(world, job, world->of[job].step + 1);
}

static void schedule(World *world)
{
    for (int job; (job = call_scheduler(world)) != NOBODY; look_for_deadlock(world)) {
        const Op *op = step_of(world, job);
        if (op->kind == OP_RUN || world->of[job].spins)
            return;
        if (is_lock(op->kind))
            lock(world, job);
        else if (is_sleep(op->kind))
            fall_asleep(world, job);
        else if (op->kind == OP_WAIT)
            wait_for_semaphore(world, job);
        else if (op->kind == OP_SIGNAL)
            signal_semaphore(world, job, op->resource);
        else
            unlock_and_finish(world, job);
    }
}

static void note_misses(World *world)
{
    for (int i = 0; i < world->count; i++)
        for (int k = world->finished[i]; k < world->released[i]; k++)
            if (world->record->results[i][k].deadline == world->now)
                miss(world, &world->record->results[i][k]);
}

static bool lies_ahead(const World *world, Time time)
{
    return time > world->now && time != TIME_NEVER;
}

static bool can_go_on(const World *world)
{
    bool can = world->running != NOBODY && !world->of[world->running].spins;
    can |= interrupt_lies_ahead(world, NO_RESOURCE);
    for (int i = 0; i < world->count; i++) {
        can |= lies_ahead(world, next_release(world, i)) ||
               lies_ahead(world, world->of[i].wakes_at) || lies_ahead(world, world->of[i].limit);
        for (int k = world->finished[i]; k < world->released[i]; k++)
            can |= lies_ahead(world, world->record->results[i][k].deadline);
    }
    return can;
}

static JobState state_of(const World *world, int job)
{
    if (job == world->running)
        return world->of[job].spins ? JOB_SPINNING : JOB_RUNNING;
    if (!is_awake(world, job))
        return JOB_SLEEPING;
    if (is_blocked(world, job))
        return JOB_BLOCKED;
    return is_held_back(world, job) ? JOB_HELD_BACK : JOB_READY;
}

static void pass_tick_for(World *world, int job, JobRecord *seen)
{
    JobResult *result = result_of(world, job);
    *seen = (JobRecord){.state = state_of(world, job),
                        .instance = instance_of(world, job),
                        .step = world->of[job].step,
                        .current = current(world, job),
                        .blockers = obstacles(world, job),
                        .inversion = inversion_of(world, job)};
    for (int i = 0; i < MOST_RESOURCES; i++)
        seen->units[i] = world->of[job].holds[i].units;
    for (int i = 0; seen->state == JOB_READY && i < world->count; i++)
        seen->place += world->of[i].is_pending && state_of(world, i) == JOB_READY &&
                       world->rules->goes_before(world, i, job);
    meet(world, RARITY_RAISED_SLEEPER,
         seen->state == JOB_SLEEPING && seen->current < assigned(world, job));
    meet(world, RARITY_SEVERAL_BLOCKERS, seen->blockers & (seen->blockers - 1));
    if (seen->inversion != BLOCKING_NONE) {
        result->blocking[seen->inversion] += TIME_UNIT;
        result->blocked += TIME_UNIT;
    }
    if (seen->state == JOB_SPINNING)
        result->spun += TIME_UNIT;
    if (seen->state == JOB_RUNNING)
        world->of[job].done += TIME_UNIT;
    if (job == world->running && is_loop(task_at(world, job)))
        world->record->loops[job].ran += TIME_UNIT;
}

static int stack_top(const World *world)
{
    int top = NOBODY;
    for (int i = 0; i < world->count; i++)
        if (world->of[i].started &&
            (top == NOBODY || world->of[i].start_order > world->of[top].start_order))
            top = i;
    return top;
}

static void pass_tick(World *world)
{
    TickRecord *tick = &world->record->ticks[world->now / TIME_UNIT];
    tick->ceiling = system_ceiling(world);
    tick->stack_top = stack_top(world);
    memcpy(tick->counts, world->counts, sizeof tick->counts);
    for (int i = 0; i < world->count; i++)
        if (world->of[i].is_pending)
            pass_tick_for(world, i, &tick->jobs[i]);
    world->now += TIME_UNIT;
}

/* Returns whether the run goes on. */
static bool take_instant(World *world, Time horizon)
{
    static void (*const textbook[])(World *) = {end_sleeps_then_limits, release_jobs,
                                                take_interrupts, take_turn};
    static void (*const with_tick[])(World *) = {release_jobs, end_timers_as_set, take_turn,
                                                 take_interrupts};
    world->has_interrupted = false;
    end_duration(world, world->now == horizon);
    look_for_deadlock(world);
    abort_late_jobs(world);
    look_for_deadlock(world);
    for (size_t i = 0; world->now < horizon && i < COUNT(textbook); i++) {
        (ticks_first(world) ? with_tick : textbook)[i](world);
        look_for_deadlock(world);
    }
    if (world->now < horizon)
        schedule(world);
    note_misses(world);
    return world->now < horizon && can_go_on(world);
}

void reference_run(const Scenario *scenario, const char *protocol, Time horizon, Record *record)
{
    World world = {.scenario = scenario,
                   .protocol = protocol,
                   .record = record,
                   .count = scenario->task_count,
                   .running = NOBODY};
    bool is_kernel = under(&world, "freertos") || under(&world, "threadx") ||
                     under(&world, "zephyr-2025") || under(&world, "zephyr-2026");
    world.rules = is_kernel ? &KERNEL_RULES : &TEXTBOOK_RULES;
    record_clear(record);
    record->stuck_at = TIME_NEVER;
    for (int i = 0; i < world.count; i++) {
        world.levels[i] = reference_level(scenario, i);
        begin_next_job(&world, i);
    }
    for (int i = 0; i < scenario->semaphore_count; i++)
        world.counts[i] = scenario->resources[scenario->resource_count + i].initial;
    while (take_instant(&world, horizon))
        pass_tick(&world);
    for (int i = 0; i < world.count; i++)
        note_wait(&world, i);
    record->end = world.now;
    for (int i = 0; i < world.count && record->outcome == OUTCOME_COMPLETED; i++)
        if (world.of[i].is_pending || next_release(&world, i) != TIME_NEVER)
            record->outcome = OUTCOME_HORIZON;
}
