#include "engine/search/exercises/sketch.h"

#include <string.h>

static const Task *task_at(const SketchState *state, int task)
{
    return &state->sketch->setup.scenario->tasks[task];
}

static Time duration_of(const SketchState *state, int task, int op)
{
    const Task *own = task_at(state, task);
    return own->body[op].kind == OP_RUN ? planned_duration(own, state->jobs[task].finished + 1, op)
                                        : 0;
}

static Priority assigned(const SketchState *state, int task)
{
    return assigned_priority(state->sketch->setup.scenario, task_at(state, task),
                             state->jobs[task].finished + 1);
}

bool sketched_is_pending(const SketchState *state, int task)
{
    const Task *own = task_at(state, task);
    int64_t instance = state->jobs[task].finished + 1;
    return (own->period || instance == 1) && planned_release(own, instance) <= state->now;
}

/* The first lock before its next work of which `must_be_held` holds; or NO_RESOURCE. */
static int next_lock(const SketchState *state, int task, bool must_be_held)
{
    const Op *body = task_at(state, task)->body;
    for (int op = state->jobs[task].op; body[op].kind != OP_END && !duration_of(state, task, op);
         op++)
        if (body[op].kind == OP_LOCK &&
            (!must_be_held || (state->holders[body[op].resource] != NOBODY &&
                               state->holders[body[op].resource] != task)))
            return body[op].resource;
    return NO_RESOURCE;
}

int sketched_obstacle(const SketchState *state, int task)
{
    return next_lock(state, task, true);
}

static void tell(const SketchState *state, EventKind kind, int task, int resource)
{
    if (state->listener)
        state->listener(state->context, &(Event){.time = state->now,
                                                 .kind = kind,
                                                 .job = {task, state->jobs[task].finished + 1},
                                                 .resource = resource});
}

/* Takes the actions that need no time. A lock waits until the job is chosen, if work follows it. */
static void act(SketchState *state, int task, bool may_lock)
{
    SketchedJob *job = &state->jobs[task];
    const Op *body = task_at(state, task)->body;
    bool has_work = false;
    for (int op = job->op; body[op].kind != OP_END; op++)
        has_work |= duration_of(state, task, op) > 0;
    for (; body[job->op].kind != OP_END && !duration_of(state, task, job->op); job->op++) {
        const Op *op = &body[job->op];
        if (op->kind == OP_LOCK && !may_lock && has_work)
            return;
        if (op->kind == OP_RUN)
            continue;
        if (state->holders[op->resource] == (op->kind == OP_LOCK ? NOBODY : task))
            state->holders[op->resource] = op->kind == OP_LOCK ? task : NOBODY;
        tell(state, op->kind == OP_LOCK ? EVENT_LOCK : EVENT_UNLOCK, task, op->resource);
    }
    if (has_work)
        return;
    tell(state, EVENT_FINISH, task, NO_RESOURCE);
    *job = (SketchedJob){.finished = job->finished + 1, .blocker = NOBODY};
}

static Priority highest_ceiling(const SketchState *state, int task)
{
    const Scenario *scenario = state->sketch->setup.scenario;
    Priority highest = PRIORITY_OMEGA;
    for (int i = 0; i < scenario->resource_count; i++)
        if (state->holders[i] == task)
            highest = time_min(highest, scenario->resources[i].ceiling);
    return highest;
}

/* A job that stands at a lock has asked once a job runs that is below its current priority. */
static int blocker_when(const SketchState *state, int task, int runner)
{
    const Protocol *protocol = state->sketch->setup.protocol;
    int held = sketched_obstacle(state, task);
    bool is_passed_over =
        runner != NOBODY && state->jobs[task].current < state->jobs[runner].current;
    if (!sketched_is_pending(state, task) || task == runner ||
        protocol->only_blocking != BLOCKING_NONE ||
        !(is_passed_over || state->jobs[task].blocker != NOBODY))
        return NOBODY;
    /* A ceiling goes on blocking, even if another job has meanwhile taken what the job wants. */
    int holder = state->jobs[task].blocker;
    if (holder == NOBODY)
        holder = held == NO_RESOURCE ? runner : state->holders[held];
    if (protocol->uses_ceilings && next_lock(state, task, false) != NO_RESOURCE &&
        highest_ceiling(state, holder) <= assigned(state, task))
        return holder;
    return held == NO_RESOURCE ? NOBODY : state->holders[held];
}

static void find_priorities(SketchState *state)
{
    const Protocol *protocol = state->sketch->setup.protocol;
    int tasks = state->sketch->setup.scenario->task_count;
    for (int i = 0; i < tasks; i++)
        state->jobs[i].current = protocol->raises_priorities && !protocol->lends
                                     ? time_min(assigned(state, i), highest_ceiling(state, i))
                                     : assigned(state, i);
    /* A kernel's priorities depend on more than who waits for whom, and so they are not shown. */
    for (int i = 0; protocol->lends && protocol->bounding > BOUNDING_KERNEL && i < tasks; i++)
        for (int link = state->jobs[i].blocker, hops = 0; link != NOBODY && hops < tasks;
             link = state->jobs[link].blocker, hops++)
            state->jobs[link].current = time_min(state->jobs[link].current, assigned(state, i));
}

static int next_to_be_denied(const SketchState *state, int runner)
{
    int next = NOBODY;
    for (int i = 0; i < state->sketch->setup.scenario->task_count; i++)
        if (state->jobs[i].blocker == NOBODY && blocker_when(state, i, runner) != NOBODY &&
            (next == NOBODY || state->jobs[i].current < state->jobs[next].current))
            next = i;
    return next;
}

void sketch_choose(SketchState *state, int runner)
{
    if (runner != NOBODY)
        act(state, runner, true);
    int tasks = state->sketch->setup.scenario->task_count;
    for (int i = 0; i < tasks; i++)
        if (state->jobs[i].blocker != blocker_when(state, i, runner))
            state->jobs[i].blocker = NOBODY;
    find_priorities(state);
    /* The highest asks first. What the runner inherits from it may keep the others from asking. */
    for (int asker; (asker = next_to_be_denied(state, runner)) != NOBODY; find_priorities(state)) {
        tell(state, EVENT_DENY, asker,
             next_lock(state, asker, sketched_obstacle(state, asker) != NO_RESOURCE));
        state->jobs[asker].blocker = blocker_when(state, asker, runner);
    }
}

void sketch_work(SketchState *state, int runner)
{
    state->now += state->sketch->tick;
    if (runner == NOBODY)
        return;
    SketchedJob *job = &state->jobs[runner];
    job->done += state->sketch->tick;
    if (job->done < duration_of(state, runner, job->op))
        return;
    job->done = 0;
    job->op++;
    act(state, runner, false);
}

SketchState sketch_beginning(const Sketch *sketch)
{
    SketchState state = {.sketch = sketch};
    for (int i = 0; i < MAX_SKETCH_TASKS; i++)
        state.jobs[i].blocker = NOBODY;
    for (int i = 0; i < MAX_RESOURCES; i++)
        state.holders[i] = NOBODY;
    return state;
}

SketchState sketch_end(const Sketch *sketch)
{
    SketchState state = sketch_beginning(sketch);
    for (int i = 0; i < sketch->count; i++) {
        sketch_choose(&state, sketch->drawn[i]);
        sketch_work(&state, sketch->drawn[i]);
    }
    sketch_choose(&state, NOBODY);
    return state;
}

static bool can_run_now(const SketchState *state, int task)
{
    return sketched_is_pending(state, task) && sketched_obstacle(state, task) == NO_RESOURCE;
}

bool sketch_extend(Sketch *sketch, int task)
{
    SketchState state = sketch_end(sketch);
    bool is_idle = true;
    bool has_more = false;
    for (int i = 0; i < sketch->setup.scenario->task_count; i++) {
        is_idle &= !can_run_now(&state, i);
        has_more |= !sketched_is_pending(&state, i) &&
                    (task_at(&state, i)->period || !state.jobs[i].finished);
    }
    if (sketch->count == sketch->limit ||
        !(is_idle ? has_more : task != NOBODY && can_run_now(&state, task)))
        return false;
    sketch->drawn[sketch->count++] = is_idle ? NOBODY : task;
    return true;
}

/* False if out of memory, or if a job spins. */
static bool record_run(const Sketch *sketch, const Protocol *protocol, int *runners)
{
    Sim *sim = sim_start((Setup){sketch->setup.scenario, protocol});
    bool is_usable = sim != NULL;
    for (int i = 0; is_usable && i < sketch->limit; i++) {
        sim_run_by(sim, INT64_MAX, i * sketch->tick);
        runners[i] = sim->ended ? NOBODY : sim->running;
        is_usable = !sim_spins(sim);
    }
    sim_free(sim);
    return is_usable;
}

bool sketch_start(Sketch *sketch, Setup setup)
{
    const Scenario *scenario = setup.scenario;
    if (scenario->task_count > MAX_SKETCH_TASKS ||
        scenario->features & (FEATURE_SLEEP | FEATURE_LIMIT | FEATURE_ABORT | FEATURE_UNITS |
                              FEATURE_OWN_PROTOCOL | FEATURES_OF_THREADS))
        return false;
    *sketch = (Sketch){setup, scenario_grain(scenario), .limit = 0};
    sketch->limit = (int)time_min(scenario->horizon / sketch->tick, MAX_SKETCH_TICKS);
    if (!record_run(sketch, setup.protocol, sketch->right))
        return false;
    for (int i = 0; i < sketch->limit; i++)
        sketch->needed = sketch->right[i] == NOBODY ? sketch->needed : i + 1;
    /* A deadlock ends the run early, which the length of the chart must not give away. */
    Time work = 0;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count; task++)
        work = time_sum(work, task->period ? TIME_NEVER : task_work(task));
    sketch->limit = (int)time_min(sketch->limit, time_max(sketch->needed, work / sketch->tick));
    /* A section that takes no time can make the true run one that cannot be drawn. */
    for (int i = 0; i < sketch->needed; i++)
        if (!sketch_extend(sketch, sketch->right[i]) || sketch->drawn[i] != sketch->right[i])
            return false;
    sketch->count = 0;
    return sketch->needed > 0;
}

int sketch_first_error(const Sketch *sketch)
{
    int tick = 0;
    while (tick < sketch->count && sketch->drawn[tick] == sketch->right[tick])
        tick++;
    return tick;
}

bool sketch_follows(const Sketch *sketch, const Protocol *protocol)
{
    int runners[MAX_SKETCH_TICKS];
    return scenario_allows(sketch->setup.scenario, protocol) &&
           record_run(sketch, protocol, runners) &&
           memcmp(runners, sketch->drawn, (size_t)sketch->count * sizeof(int)) == 0;
}
