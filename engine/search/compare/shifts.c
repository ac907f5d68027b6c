/*
 * The first run's finishes are stored. The second run is then observed, and each job that finishes
 * is looked up. A long run is compared only as far as a fixed amount of work reaches.
 */
#include "engine/search/compare/shifts.h"

#include <stdlib.h>

enum {
    /* A few milliseconds, so that a key is never kept waiting. */
    MAX_WORK = 60000
};

typedef struct {
    int64_t work;
    Baseline *filling;
    const Baseline *baseline;
    const Sim *sim;
    ShiftOrder *order;
    Shift *shifts;
    int only_change;    /* a one-shot job, or NOBODY */
    Time latest_before; /* of the finishes in the first run, of the jobs seen so far */
} FinishRecorder;

static void count_work(void *context, const Sim *sim, Time to)
{
    (void)sim;
    (void)to;
    ((FinishRecorder *)context)->work++;
}

/* Both runs are idle with the same jobs done, and the change is behind them. */
static bool runs_have_joined(const FinishRecorder *recorder, const Sim *sim)
{
    return recorder->baseline && recorder->only_change != NOBODY && !sim->pending_count &&
           !sim->scenario->semaphore_count && !sim->due_count &&
           sim->jobs[recorder->only_change].finished &&
           recorder->latest_before < sim_next_instant(sim);
}

static void run_bounded(Sim *sim, FinishRecorder *recorder,
                        void (*result)(void *, const JobResult *), int64_t work)
{
    sim->observer = (Observer){.context = recorder, .elapse = count_work, .result = result};
    while (recorder->work < work && !runs_have_joined(recorder, sim) && sim_step(sim))
        continue;
    sim->observer = (Observer){0};
}

static void keep_finish(void *context, const JobResult *result)
{
    Baseline *baseline = ((FinishRecorder *)context)->filling;
    if (result->finish != TIME_NEVER || result->aborted)
        baseline->finishes[baseline->first[result->job.task] + result->job.instance - 1] =
            result->finish;
}

Baseline *baseline_new(Setup setup)
{
    Sim *sim = sim_start(setup);
    if (!sim)
        return NULL;
    /* The first run counts the finishes, the second keeps them. */
    run_bounded(sim, &(FinishRecorder){0}, NULL, MAX_WORK);
    Baseline head = {.scenario = setup.scenario,
                     .whole = sim->ended,
                     .stuck = sim_is_stuck(sim),
                     .until = sim->now};
    int tasks = setup.scenario->task_count;
    for (int i = 0; i < tasks; i++) {
        head.first[i + 1] = head.first[i] + sim->jobs[i].finished;
        head.released[i] = sim->jobs[i].released;
    }
    FinishRecorder recorder = {.filling =
                                   malloc(sizeof head + (size_t)head.first[tasks] * sizeof(Time))};
    if (recorder.filling) {
        *recorder.filling = head;
        sim_restart(sim);
        run_bounded(sim, &recorder, keep_finish, MAX_WORK);
        recorder.filling->work = recorder.work;
    }
    sim_free(sim);
    return recorder.filling;
}

Time shift_size(const Shift *shift)
{
    if (shift->before == shift->after)
        return 0;
    if (shift->after == TIME_NEVER)
        return TIME_NEVER;
    return shift->before == TIME_NEVER ? -TIME_NEVER : shift->after - shift->before;
}

bool shift_is_worse(const Shift *a, const Shift *b)
{
    Time of_a = shift_size(a);
    Time of_b = shift_size(b);
    if ((of_a > 0) != (of_b > 0))
        return of_a > 0;
    if (of_a > 0 && a->missed != b->missed)
        return a->missed;
    return llabs(of_a) > llabs(of_b);
}

static int outcome_change_rank(const Shift *shift)
{
    if (shift->missed != shift->missed_before)
        return shift->missed ? 2 : 1;
    return shift->stuck && shift->before != TIME_NEVER ? 2 : 0;
}

bool shift_matters_more(const Shift *a, const Shift *b)
{
    return outcome_change_rank(a) != outcome_change_rank(b)
               ? outcome_change_rank(a) > outcome_change_rank(b)
               : shift_is_worse(a, b);
}

static bool missed_in(const Baseline *baseline, JobId job, Time finish)
{
    Time deadline = task_deadline(&baseline->scenario->tasks[job.task], job.instance);
    return finish > deadline && deadline <= baseline->until;
}

/* Unfinished in one run only because that run is the shorter. */
static bool is_cut_off(const FinishRecorder *recorder, const Shift *shift)
{
    const Baseline *baseline = recorder->baseline;
    if (shift->before == TIME_NEVER && shift->after != TIME_NEVER)
        return !baseline->stuck && shift->after > baseline->scenario->horizon;
    return shift->after == TIME_NEVER && shift->before != TIME_NEVER && !shift->stuck &&
           !shift->aborted && shift->before > recorder->sim->horizon;
}

static void compare_result(void *context, const JobResult *result)
{
    FinishRecorder *recorder = context;
    const Baseline *baseline = recorder->baseline;
    int task = task_with_id(baseline->scenario, recorder->sim->tasks[result->job.task].id);
    if (task < 0)
        return;
    int64_t index = baseline->first[task] + result->job.instance - 1;
    bool known = index < baseline->first[task + 1];
    recorder->latest_before =
        time_max(recorder->latest_before, known ? baseline->finishes[index] : TIME_NEVER);
    if ((!known && !baseline->whole) || result->job.instance > baseline->released[task])
        return;
    Shift shift = {
        .job = result->job,
        .before = known ? baseline->finishes[index] : TIME_NEVER,
        .after = result->finish,
        .deadline = result->deadline,
        .missed = result->missed,
        .aborted = result->aborted,
        .stuck = result->finish == TIME_NEVER && !result->aborted &&
                 (sim_is_stuck(recorder->sim) || recorder->sim->now < recorder->sim->horizon)};
    shift.missed_before = missed_in(baseline, (JobId){task, result->job.instance}, shift.before);
    if (is_cut_off(recorder, &shift))
        return;
    Shift *kept = &recorder->shifts[result->job.task];
    if (kept->job.task == NOBODY || recorder->order(&shift, kept))
        *kept = shift;
}

void baseline_compare(const Baseline *baseline, Sim *sim, int only_change, ShiftOrder *order,
                      Shift *shifts)
{
    FinishRecorder recorder = {.baseline = baseline,
                               .sim = sim,
                               .order = order,
                               .shifts = shifts,
                               .only_change = only_change};
    for (int i = 0; i < sim->scenario->task_count; i++)
        shifts[i] = (Shift){.job = job_id(NULL)};
    run_bounded(sim, &recorder, compare_result, 2 * MAX_WORK);
    for (int i = 0; !sim->ended && i < sim->waiter_count; i++) {
        const Job *job = waiter_at(sim, i);
        Time deadline = task_deadline(task_of(sim, job), job->finished + 1);
        if (is_stuck(job))
            compare_result(&recorder, &(JobResult){.job = job_id(job),
                                                   .deadline = deadline,
                                                   .finish = TIME_NEVER,
                                                   .missed = deadline <= sim->now});
    }
}
