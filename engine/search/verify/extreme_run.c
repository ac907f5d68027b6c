#include "engine/search/verify/extreme_run.h"

#include "engine/base/progress.h"
#include "engine/search/verify/samples.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
    /* Both bound the effort to use fewer changes, once a run is known. */
    MOST_WORK_FOR_FEWER = 400000,
    MOST_STEPS_FOR_FEWER = 20000000,
    STEPS_BETWEEN_REPORTS = 10000,
};

typedef struct {
    Goal goal;
    Branch branch; /* what the job's result has shown */
    int64_t steps; /* of all replays */
} Seeker;

static Goal with_its_grid(Goal goal, const Verification *verification)
{
    goal.ranges.step =
        goal.sample < 0 ? verification->pass_steps[-goal.sample - 1] : verification->first_step;
    return goal;
}

Goal goal_for(const Verification *verification, JobId job, Extreme extreme)
{
    Goal goal = {extreme, {NOBODY, 0}, 0, verification->ranges, verification->stuck_origin};
    if (extreme != EXTREME_STUCK) {
        goal.job = job;
        goal.value = extreme_value(extremes_of(verification, job), extreme);
        goal.sample = extremes_of(verification, job)->origins[extreme];
    }
    return with_its_grid(goal, verification);
}

Goal readable_goal_for(const Verification *verification, JobId job, Extreme extreme)
{
    Goal goal = goal_for(verification, job, extreme);
    if (extreme != EXTREME_LATEST || verification->exactness != EXACT)
        return goal;
    goal.value = extremes_of(verification, job)->rounder_latest;
    goal.sample = extremes_of(verification, job)->rounder_origin;
    return with_its_grid(goal, verification);
}

static void take_result(void *context, const JobResult *result)
{
    Seeker *seeker = context;
    const Goal *goal = &seeker->goal;
    Time value = goal->extreme == EXTREME_BLOCKING ? result->blocked : result->finish;
    if (same_job(result->job, goal->job))
        seeker->branch = value == goal->value ? BRANCH_IS_THE_GOAL : BRANCH_IS_DROPPED;
}

static Branch look(void *context, const Sim *sim)
{
    Seeker *seeker = context;
    const Goal *goal = &seeker->goal;
    Branch branch = seeker->branch;
    seeker->branch = BRANCH_GOES_ON;
    if (goal->extreme == EXTREME_STUCK)
        return sim_is_stuck(sim) || (sim->ended && sim_hangs(sim)) ? BRANCH_IS_THE_GOAL
                                                                   : BRANCH_GOES_ON;
    if (branch != BRANCH_GOES_ON)
        return branch;
    /* At the end, a job without a result was never released. */
    if (sim->ended && goal->value == (goal->extreme == EXTREME_BLOCKING ? 0 : TIME_NEVER))
        return BRANCH_IS_THE_GOAL;
    return goal->extreme != EXTREME_BLOCKING && sim->now > goal->value ? BRANCH_IS_DROPPED
                                                                       : BRANCH_GOES_ON;
}

static Explored seek(Seeker *seeker, int most_changes, int64_t most_work)
{
    const Goal *goal = &seeker->goal;
    return explore(
        &(Exploration){.ranges = goal->ranges,
                       .memory = (size_t)VERIFY_MEBIBYTES << 20,
                       .most_work = most_work,
                       .context = seeker,
                       .result = take_result,
                       .look = look,
                       .seeks_run = true,
                       .blocked_task = goal->extreme == EXTREME_BLOCKING ? goal->job.task : NOBODY,
                       .most_changes = most_changes});
}

static int by_job(const void *left, const void *right)
{
    JobId a = ((const Choice *)left)->job;
    JobId b = ((const Choice *)right)->job;
    return a.task != b.task ? a.task - b.task
                            : (a.instance > b.instance) - (a.instance < b.instance);
}

/* The choices of a task come by instance, and it has room for them. */
static bool make_actual(Task *task, Choice choice)
{
    assert(task->actuals);
    if (!task->actual_count ||
        task->actuals[task->actual_count - 1].instance != choice.job.instance)
        task->actuals[task->actual_count++] = (Actual){choice.job.instance, TIME_NEVER, NULL};
    Actual *actual = &task->actuals[task->actual_count - 1];
    if (choice.op == CHOICE_OF_RELEASE) {
        actual->release = choice.value;
        return true;
    }
    if (!actual->durations) {
        int length = body_length(task->body);
        if (!(actual->durations = calloc((size_t)length + 1, sizeof(Time))))
            return false;
        for (int op = 0; op < length; op++)
            actual->durations[op] = task->body[op].duration;
    }
    actual->durations[choice.op] = choice.value;
    return true;
}

/* With all choices but those from `skip` up to before `resume`. NULL if out of memory. */
static Scenario *with_choices(const Scenario *plain, const Explored *run, size_t skip,
                              size_t resume)
{
    Scenario *scenario = scenario_copy(plain);
    bool enough = scenario != NULL;
    if (enough)
        scenario_keep_horizon(scenario);
    for (int i = 0; enough && i < scenario->task_count; i++)
        task_drop_actuals(&scenario->tasks[i]);
    for (size_t i = 0; enough && i < run->choice_count; i++) {
        Task *task = &scenario->tasks[run->choices[i].job.task];
        if (i >= skip && i < resume)
            continue;
        if (!task->actuals)
            task->actuals = calloc(task->recurs ? run->choice_count - i : 1, sizeof(Actual));
        enough = task->actuals && make_actual(task, run->choices[i]);
    }
    if (enough && scenario_derive(scenario))
        return scenario;
    scenario_free(scenario);
    return NULL;
}

static bool reaches_goal_without(Seeker *seeker, const Explored *run, size_t skip, size_t resume)
{
    Setup setup = seeker->goal.ranges.setup;
    Scenario *scenario = with_choices(setup.scenario, run, skip, resume);
    Sim *sim = scenario ? sim_start((Setup){scenario, setup.protocol}) : NULL;
    Branch branch = BRANCH_GOES_ON;
    if (sim)
        sim->observer = (Observer){.context = seeker, .result = take_result};
    while (sim && branch == BRANCH_GOES_ON && sim_step(sim) &&
           (++seeker->steps % STEPS_BETWEEN_REPORTS || progress_goes_on()))
        branch = look(seeker, sim);
    seeker->branch = BRANCH_GOES_ON;
    seeker->steps += (int64_t)run->choice_count;
    sim_free(sim);
    scenario_free(scenario);
    return branch == BRANCH_IS_THE_GOAL;
}

/* Takes back the choices that make no difference: first many at once, and in the end each alone. */
static void drop_needless_choices(Seeker *seeker, Explored *run)
{
    qsort(run->choices, run->choice_count, sizeof(Choice), by_job);
    for (size_t width = run->choice_count; width > 0;) {
        size_t before = run->choice_count;
        for (size_t from = 0; from < run->choice_count && seeker->steps < MOST_STEPS_FOR_FEWER &&
                              progress_goes_on();) {
            size_t to = from + width < run->choice_count ? from + width : run->choice_count;
            if (!reaches_goal_without(seeker, run, from, to)) {
                from = to;
                continue;
            }
            memmove(&run->choices[from], &run->choices[to],
                    (run->choice_count - to) * sizeof(Choice));
            run->choice_count -= to - from;
        }
        width = width > 1 ? (width + 1) / 2 : run->choice_count < before;
    }
}

/* Other choices may do with fewer changes. */
static void seek_fewer_changes(Seeker *seeker, Explored *run)
{
    int64_t work = MOST_WORK_FOR_FEWER;
    for (size_t changes = 1; changes < run->choice_count && work > 0; changes++) {
        Explored other = seek(seeker, (int)changes, work);
        work = other.extent == EXPLORED_ALL ? work - other.work : 0;
        if (other.extent == EXPLORED_TO_GOAL)
            drop_needless_choices(seeker, &other);
        bool is_better = other.extent == EXPLORED_TO_GOAL && other.choice_count < run->choice_count;
        free(is_better ? run->choices : other.choices);
        if (is_better)
            *run = other;
    }
}

/* The run may have many needless choices. */
static Explored find_any_run(Seeker *seeker)
{
    const Goal *goal = &seeker->goal;
    Explored run = {.extent = EXPLORED_TO_GOAL};
    if (reaches_goal_without(seeker, &run, 0, 0))
        return run;
    bool is_finish = goal->extreme == EXTREME_LATEST || goal->extreme == EXTREME_EARLIEST;
    if (goal->sample >= 0)
        run.choices = choices_of_sample(&(Sample){&goal->ranges, goal->sample},
                                        is_finish ? goal->value : TIME_NEVER, &run.choice_count);
    if (run.choices && reaches_goal_without(seeker, &run, 0, 0))
        return run;
    free(run.choices);
    return seek(seeker, ANY_NUMBER_OF_CHANGES, 2 * VERIFY_WORK);
}

Scenario *find_extreme_run(Goal goal, size_t *changes)
{
    Seeker seeker = {.goal = goal};
    Explored run = find_any_run(&seeker);
    if (run.extent != EXPLORED_TO_GOAL)
        return NULL;
    if (run.choice_count) {
        drop_needless_choices(&seeker, &run);
        seek_fewer_changes(&seeker, &run);
    }
    *changes = run.choice_count;
    Scenario *scenario = run.choice_count <= MAX_ACTUALS && !progress_was_stopped()
                             ? with_choices(goal.ranges.setup.scenario, &run, 0, 0)
                             : NULL;
    free(run.choices);
    return scenario;
}

void scenario_drop_ranges(Scenario *scenario)
{
    for (Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count; task++) {
        task->jitter = 0;
        for (Op *op = task->body; op->kind != OP_END; op++)
            op->slack = 0;
    }
    scenario_derive(scenario);
}
