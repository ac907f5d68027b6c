/*
 * The method
 *   1. A state is the run between two instants, packed into bytes. The frontier gives out the
 *      earliest state first, so every way to a state is known before that state is followed.
 *   2. The stepper always expects the latest release and the longest duration.
 *   3. A state's next instant is the first time at which something must or may happen.
 *   4. A branch brings some of what may happen forward to that instant: the end of the running
 *      duration, and any set of arrivals. A tape decides what is asked within the instant.
 *   5. Equal states are kept once. A job that may have more time left covers one that has less,
 *      once both can end at any step.
 *   6. A job arrives only when that makes a difference. While it is below every job that runs, it
 *      can as well arrive later.
 * The covering of 5, and 6, lose no result, but they need all instants to be on one grid.
 */
#include "engine/search/verify/exploration.h"

#include "engine/base/progress.h"
#include "engine/search/verify/frontier.h"
#include "engine/search/verify/trail.h"
#include "engine/sim/packing.h"

#include <math.h>
#include <stdlib.h>

enum {
    MAX_DECISIONS = 1 << 14, /* within one instant */
    WORK_BETWEEN_REPORTS = 500,
    /* What takes about as long as what. */
    JOBS_A_BRANCH = 6,
    VALUES_A_JOB = 16,
};

/* A job that may arrive at the next instant, and may arrive later. */
typedef struct {
    int task;
    Priority matters_from; /* its arrival matters if a job this low runs */
    bool arrives;
} Candidate;

typedef struct {
    int64_t known_for; /* the instance */
    bool can_wait;
    int64_t released; /* before the branch */
} TaskNotes;

/* How far the run has moved from the state that is being followed. */
typedef enum {
    DRIFT_NONE,
    DRIFT_IN_TIME,
    DRIFT_IN_STATE
} Drift;

typedef struct {
    const Exploration *plan;
    const Ranges *ranges;
    Explored explored;
    TimeSource source;
    Sim *sim;
    Packing *packing;
    Frontier *frontier;
    Trail trail;
    bool is_reduced; /* all instants are on one grid, and changes are not counted */
    bool defers;     /* arrivals that make no difference yet */
    Time end;        /* about, for the progress */
    int64_t jobs_handled, next_report;

    /* The state that is being followed. */
    State state;
    Upcoming upcoming;
    Time time, next;
    Drift drift;
    int candidate_count;

    /* Its branch. What the stepper asks within the instant is decided from a tape. */
    bool ends_early;
    int changes;
    uint32_t last_choice;
    int decided, tape_length;
    bool tape[MAX_DECISIONS];

    Candidate candidates[MAX_TASKS];
    TaskNotes tasks[MAX_TASKS];
    Time values[2 * MAX_TASKS + 1]; /* remaining times, changes, blocking times */
} Explorer;

static bool is_over(const Explorer *explorer)
{
    return explorer->explored.extent != EXPLORED_ALL;
}

static bool decide(Explorer *explorer)
{
    if (explorer->decided == MAX_DECISIONS) {
        explorer->explored.extent = EXPLORED_TO_MEMORY_LIMIT;
        return false;
    }
    if (explorer->decided == explorer->tape_length)
        explorer->tape[explorer->tape_length++] = false;
    return explorer->tape[explorer->decided++];
}

/* False when all tapes have been played. */
static bool next_tape(Explorer *explorer)
{
    while (explorer->tape_length && explorer->tape[explorer->tape_length - 1])
        explorer->tape_length--;
    if (explorer->tape_length)
        explorer->tape[explorer->tape_length - 1] = true;
    return explorer->tape_length > 0;
}

static void note_choice(Explorer *explorer, Choice choice)
{
    if (explorer->plan->seeks_run && !trail_add(&explorer->trail, &explorer->last_choice, choice))
        explorer->explored.extent = EXPLORED_TO_MEMORY_LIMIT;
}

static Time release(void *context, const Task *task, int64_t instance)
{
    Explorer *explorer = context;
    const Sim *sim = explorer->sim;
    int index = (int)(task - sim->tasks);
    if (explorer->packing && instance <= sim->jobs[index].released)
        return packing_past_release(explorer->packing, index, instance);
    /* With a jitter of a period or more, a job can arrive together with the one before it. */
    if (explorer->packing && task_release(task, instance) <= sim->now && decide(explorer))
        return sim->now;
    return latest_release(task, instance);
}

static Time duration(void *context, const Task *task, int64_t instance, int op)
{
    Explorer *explorer = context;
    if (task->body[op].slack < task->body[op].duration || !decide(explorer))
        return task->body[op].duration;
    explorer->changes++;
    note_choice(explorer, (Choice){{(int)(task - explorer->sim->tasks), instance}, op, 0});
    return 0;
}

static void restore(Explorer *explorer)
{
    Sim *sim = explorer->sim;
    const Time *values = explorer->state.values;
    if (explorer->drift == DRIFT_NONE)
        return;
    if (explorer->drift == DRIFT_IN_TIME)
        sim->now = explorer->time;
    else
        unpack(explorer->packing, explorer->state.key);
    for (int i = 0; i < sim->pending_count; i++) {
        pending_job(sim, i)->remaining = values[i];
        sim->stats[sim->pending[i]] = (JobStats){.blocked = values[sim->pending_count + 1 + i]};
    }
    explorer->changes = (int)-values[sim->pending_count];
    explorer->last_choice = explorer->state.trail;
    explorer->drift = DRIFT_NONE;
}

/* The shortest that the job's duration can still take. */
static Time least_remaining(const Explorer *explorer, const Job *job)
{
    const Op *op = op_of(explorer->sim, job);
    if (job->op_kind != OP_RUN)
        return 0;
    Time done = op->duration - job->remaining;
    Time shortest = shortest_duration(explorer->ranges, op);
    if (explorer->is_reduced)
        return time_max(shortest - done, explorer->ranges->step);
    return value_after(explorer->ranges, shortest, op->duration, done) - done;
}

/* Rules 1 and 5. */
static Admission keep_state(Explorer *explorer)
{
    const Sim *sim = explorer->sim;
    const Exploration *plan = explorer->plan;
    int count = sim->pending_count;
    State state = {.values = explorer->values,
                   .value_count = 2 * count + 1,
                   .merges_from = plan->seeks_run ? 2 * count + 1 : count + 1,
                   .trail = explorer->last_choice};
    uint8_t *key = (explorer->drift == DRIFT_IN_TIME ? pack_after_waiting : pack)(explorer->packing,
                                                                                  &state.key_size);
    if (!key)
        return STATE_HAS_NO_ROOM;
    uint8_t *end = key + state.key_size;
    for (int i = 0; i < count; i++) {
        const Job *job = pending_job(sim, i);
        bool counts = !plan->seeks_run || job->index == plan->blocked_task;
        explorer->values[i] = job->remaining;
        explorer->values[count + 1 + i] = counts ? sim->stats[job->index].blocked : 0;
        end = pack_number(end, (uint64_t)(explorer->is_reduced ? least_remaining(explorer, job)
                                                               : job->remaining));
    }
    explorer->values[count] = plan->most_changes == ANY_NUMBER_OF_CHANGES ? 0 : -explorer->changes;
    state.key = key;
    state.key_size = (size_t)(end - key);
    return frontier_add(explorer->frontier, sim->now, &state);
}

static void bring_forward(Explorer *explorer)
{
    Sim *sim = explorer->sim;
    if (explorer->ends_early) {
        const Job *job = running_job(sim);
        assert(explorer->next - sim->now < job->remaining);
        Time taken = op_of(sim, job)->duration - job->remaining + explorer->next - sim->now;
        note_choice(explorer, (Choice){job_id(job), job->op, taken});
        running_job(sim)->remaining = explorer->next - sim->now;
        explorer->changes++;
    }
    for (int i = 0; i < explorer->candidate_count; i++)
        if (explorer->candidates[i].arrives)
            sim_set_release(sim, explorer->candidates[i].task, explorer->next);
}

/* A late release is a change from the moment that the job does not come on time. */
static void note_releases(Explorer *explorer, bool is_last)
{
    const Sim *sim = explorer->sim;
    for (int i = 0; i < explorer->upcoming.count; i++) {
        const Job *job = &sim->jobs[explorer->upcoming.tasks[i]];
        const Task *task = task_of(sim, job);
        int64_t first = is_last ? job->released : explorer->tasks[job->index].released;
        for (JobId id = {job->index, first + 1};
             latest_release(task, id.instance) != TIME_NEVER &&
             task_release(task, id.instance) <= time_min(sim->now, sim->horizon - 1);
             id.instance++) {
            bool is_on_time = task_release(task, id.instance) == sim->now;
            if (is_last && task->jitter)
                note_choice(explorer,
                            (Choice){id, CHOICE_OF_RELEASE, latest_release(task, id.instance)});
            else if (id.instance > job->released)
                explorer->changes += is_on_time && task->jitter;
            else if (!is_on_time)
                note_choice(explorer, (Choice){id, CHOICE_OF_RELEASE, sim->now});
        }
    }
}

static void count_work(Explorer *explorer)
{
    Explored *explored = &explorer->explored;
    explorer->jobs_handled +=
        JOBS_A_BRANCH + explorer->sim->pending_count + explorer->upcoming.count;
    explored->work =
        (explorer->jobs_handled + frontier_values_compared(explorer->frontier) / VALUES_A_JOB) /
        (2 * JOBS_A_BRANCH);
    if (explored->work >= explorer->plan->most_work && !is_over(explorer))
        explored->extent = EXPLORED_TO_WORK_LIMIT;
    if (explored->work < explorer->next_report)
        return;
    explorer->next_report = explored->work + WORK_BETWEEN_REPORTS;
    double done = fmax((double)explored->reached / (double)explorer->end,
                       (double)explored->work / (double)explorer->plan->most_work);
    if (!progress_report(done) && !is_over(explorer))
        explored->extent = EXPLORED_UNTIL_STOPPED;
}

static void judge_branch(Explorer *explorer, size_t trail_length)
{
    const Exploration *plan = explorer->plan;
    if (plan->seeks_run)
        note_releases(explorer, false);
    Branch branch = plan->look(plan->context, explorer->sim);
    if (plan->most_changes != ANY_NUMBER_OF_CHANGES && explorer->changes > plan->most_changes)
        branch = BRANCH_IS_DROPPED;
    if (branch == BRANCH_IS_THE_GOAL) {
        note_releases(explorer, true);
        explorer->explored.extent =
            is_over(explorer) ? explorer->explored.extent : EXPLORED_TO_GOAL;
        return;
    }
    Admission admission =
        branch == BRANCH_GOES_ON && !explorer->sim->ended ? keep_state(explorer) : STATE_COVERED;
    if (admission == STATE_HAS_NO_ROOM)
        explorer->explored.extent = EXPLORED_TO_MEMORY_LIMIT;
    if (admission == STATE_COVERED)
        explorer->trail.count = trail_length;
}

/* Rule 4. Takes the next instant, and returns the lowest priority that runs in it or after it. */
static Priority take_branch(Explorer *explorer)
{
    Sim *sim = explorer->sim;
    size_t trail_length = explorer->trail.count;
    Priority lowest = INT64_MIN;
    restore(explorer);
    explorer->decided = 0;
    bring_forward(explorer);
    /* A tick that is no instant still moves the running job behind its equals. */
    explorer->drift = sim_next_instant(sim) > explorer->next && !sim->scenario->time_slicing
                          ? DRIFT_IN_TIME
                          : DRIFT_IN_STATE;
    while (sim_run_by(sim, 1, explorer->next))
        if (running_job(sim) && !sim->due_kinds)
            lowest = time_max(lowest, running_job(sim)->assigned);
    lowest = time_max(lowest, running_job(sim) ? running_job(sim)->assigned : PRIORITY_OMEGA);
    judge_branch(explorer, trail_length);
    count_work(explorer);
    return lowest;
}

/* With the candidates that arrive so far, and then with each further one that matters. */
// NOLINTNEXTLINE(misc-no-recursion): as deep as there are candidates
static void take_branches(Explorer *explorer, int first_open)
{
    Priority lowest = INT64_MIN;
    explorer->tape_length = 0;
    do
        lowest = time_max(lowest, take_branch(explorer));
    while (!is_over(explorer) && next_tape(explorer));
    for (int i = first_open; i < explorer->candidate_count && !is_over(explorer) &&
                             explorer->candidates[i].matters_from <= lowest;
         i++) {
        explorer->candidates[i].arrives = true;
        take_branches(explorer, i + 1);
        explorer->candidates[i].arrives = false;
    }
}

static bool shares_its_deadline(const Scenario *scenario, JobId job)
{
    Time deadline = task_deadline(&scenario->tasks[job.task], job.instance);
    for (int i = 0; i < scenario->task_count; i++) {
        const Task *other = &scenario->tasks[i];
        Time after_first = deadline - task_deadline(other, 1);
        if (i != job.task && after_first >= 0 &&
            (other->period ? after_first % other->period : after_first) == 0)
            return true;
    }
    return false;
}

/* Rule 6. Among equal jobs the order of arrival decides, so theirs always matters. */
static Priority matters_from(Explorer *explorer, JobId job)
{
    const Scenario *scenario = explorer->sim->scenario;
    TaskNotes *notes = &explorer->tasks[job.task];
    bool by_deadline = scenario->scheduler == SCHEDULER_EDF;
    if (explorer->defers && (by_deadline ? notes->known_for != job.instance : !notes->known_for)) {
        notes->known_for = job.instance;
        notes->can_wait = by_deadline ? !shares_its_deadline(scenario, job)
                                      : !shares_its_level(scenario, job.task);
    }
    return notes->can_wait ? assigned_priority(scenario, &scenario->tasks[job.task], job.instance)
                           : INT64_MIN;
}

/* The next time that the task's next job can arrive before it must; or TIME_NEVER. */
static Time next_chance(const Explorer *explorer, const Job *job, Time after)
{
    const Task *task = task_of(explorer->sim, job);
    Time latest = job->due[TIMER_RELEASE];
    if (!task->jitter || latest == TIME_NEVER)
        return TIME_NEVER;
    Time chance = value_after(explorer->ranges, latest - task->jitter, latest, after);
    return chance < time_min(latest, explorer->sim->horizon) ? chance : TIME_NEVER;
}

/* Rule 3. */
static void find_next_instant(Explorer *explorer)
{
    const Sim *sim = explorer->sim;
    const Job *runner = running_job(sim);
    Time next = time_min(sim_next_instant(sim), explorer->upcoming.until);
    if (runner && runner->op_kind == OP_RUN)
        next = time_min(next, sim->now + least_remaining(explorer, runner));
    for (int i = 0; i < explorer->upcoming.count; i++) {
        const Job *job = &sim->jobs[explorer->upcoming.tasks[i]];
        Time chance = next_chance(explorer, job, sim->now);
        explorer->tasks[job->index].released = job->released;
        if (chance < next &&
            (!runner ||
             matters_from(explorer, (JobId){job->index, job->released + 1}) <= runner->assigned))
            next = chance;
    }
    assert(next > explorer->time);
    explorer->next = next;
}

/* Those that matter soonest come first. */
static void find_candidates(Explorer *explorer)
{
    explorer->candidate_count = 0;
    for (int i = 0; i < explorer->upcoming.count; i++) {
        const Job *job = &explorer->sim->jobs[explorer->upcoming.tasks[i]];
        if (next_chance(explorer, job, explorer->next - 1) != explorer->next)
            continue;
        Candidate candidate = {
            job->index, matters_from(explorer, (JobId){job->index, job->released + 1}), false};
        int place = explorer->candidate_count++;
        for (; place > 0 && explorer->candidates[place - 1].matters_from > candidate.matters_from;
             place--)
            explorer->candidates[place] = explorer->candidates[place - 1];
        explorer->candidates[place] = candidate;
    }
}

static void follow_state(Explorer *explorer)
{
    const Sim *sim = explorer->sim;
    explorer->drift = DRIFT_IN_STATE;
    restore(explorer);
    find_next_instant(explorer);
    find_candidates(explorer);
    const Job *runner = running_job(sim);
    Time until_next = explorer->next - sim->now;
    bool can_end_early =
        runner && until_next < runner->remaining && until_next == least_remaining(explorer, runner);
    explorer->ends_early = false;
    take_branches(explorer, 0);
    explorer->ends_early = true;
    if (can_end_early && !is_over(explorer))
        take_branches(explorer, 0);
}

static Time likely_end(const Scenario *scenario)
{
    Time end = 1;
    Time work = 0;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count;
         task++) {
        work = time_sum(work, task_work(task));
        end = time_max(end, time_max(work, time_sum(latest_release(task, 1), task_work(task))));
    }
    return scenario->horizon == TIME_NEVER ? end : scenario->horizon;
}

static bool start(Explorer *explorer, const Exploration *plan)
{
    Setup setup = plan->ranges.setup;
    explorer->plan = plan;
    explorer->ranges = &plan->ranges;
    explorer->is_reduced = !is_sample(&plan->ranges) && plan->most_changes == ANY_NUMBER_OF_CHANGES;
    explorer->defers = explorer->is_reduced && orders_only_equals(setup);
    explorer->end = likely_end(setup.scenario);
    explorer->source = (TimeSource){explorer, release, duration};
    explorer->trail.memory = plan->memory;
    explorer->frontier = frontier_new(plan->memory);
    explorer->sim = sim_start(setup);
    if (!explorer->frontier || !explorer->sim)
        return false;
    sim_restart_from(explorer->sim, &explorer->source);
    explorer->sim->observer = (Observer){.context = plan->context, .result = plan->result};
    explorer->packing = packing_new(explorer->sim);
    return explorer->packing && keep_state(explorer) == STATE_KEPT;
}

Explored explore(const Exploration *exploration)
{
    Explorer *explorer = calloc(1, sizeof *explorer);
    if (!explorer)
        return (Explored){.extent = EXPLORED_TO_MEMORY_LIMIT};
    Explored *explored = &explorer->explored;
    if (!start(explorer, exploration))
        explored->extent = EXPLORED_TO_MEMORY_LIMIT;
    while (!is_over(explorer) &&
           frontier_take(explorer->frontier, &explorer->time, &explorer->state)) {
        assert(time_max(explorer->time, 0) >= explored->reached);
        explored->reached = time_max(explorer->time, 0);
        explored->states++;
        explorer->upcoming = packing_move_to(explorer->packing, explorer->time);
        follow_state(explorer);
    }
    if (explored->extent == EXPLORED_TO_GOAL &&
        !(explored->choices =
              trail_choices(&explorer->trail, explorer->last_choice, &explored->choice_count)))
        explored->extent = EXPLORED_TO_MEMORY_LIMIT;
    Explored result = *explored;
    free(explorer->trail.links);
    frontier_free(explorer->frontier);
    packing_free(explorer->packing);
    sim_free(explorer->sim);
    free(explorer);
    return result;
}
