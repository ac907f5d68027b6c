/*
 * One duration at a time is set to each shorter multiple of the spacing, and the scenario is run
 * again. Every job's finish is compared with that of the unchanged run. If all these runs would
 * take too long, the longest durations get fewer values, and the result says that it is a sample.
 */
#include "engine/search/anomalies/anomalies.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* In stretches of time simulated. */
    MAX_SEARCH_WORK = 100000000,
    WORK_AT_ONCE = 200000,
    LEAST_TRIES = 2,
};

static Op *op_at(const AnomalySearch *search, Field field)
{
    return &search->scenario->tasks[field.task].body[field.op];
}

static int64_t try_cost(const AnomalySearch *search)
{
    const Baseline *baseline = search->baseline;
    return baseline->work * (baseline->whole ? 1 : 2) + 2 * search->scenario->task_count + 20;
}

static int64_t multiples_below(const AnomalySearch *search, const Op *op)
{
    return op->kind == OP_RUN ? (op->duration - 1) / search->spacing : 0;
}

static int64_t tries_of(const AnomalySearch *search, const Op *op)
{
    int64_t all = multiples_below(search, op);
    return all < search->most_each ? all : search->most_each;
}

static int64_t count_tries(const AnomalySearch *search)
{
    int64_t total = 0;
    for (int i = 0; i < search->scenario->task_count; i++)
        for (const Op *op = search->scenario->tasks[i].body; op->kind != OP_END; op++)
            total += tries_of(search, op);
    return total;
}

/* The longest durations are thinned first, until the search is affordable. */
static void plan(AnomalySearch *search)
{
    search->most_each = MAX_SEARCH_WORK;
    int64_t all = search->total = count_tries(search);
    while (search->total > MAX_SEARCH_WORK / try_cost(search) && search->most_each > LEAST_TRIES) {
        search->most_each /= 2;
        search->total = count_tries(search);
    }
    search->thinned = search->total < all;
    search->cut = search->total > MAX_SEARCH_WORK / try_cost(search);
    if (search->cut)
        search->total = MAX_SEARCH_WORK / try_cost(search);
}

AnomalySearch *search_new(Setup setup)
{
    AnomalySearch *search = calloc(1, sizeof *search);
    if (!search)
        return NULL;
    size_t tasks = (size_t)setup.scenario->task_count;
    search->scenario = scenario_copy(setup.scenario);
    Setup own = {search->scenario, setup.protocol};
    search->baseline = own.scenario ? baseline_new(own) : NULL;
    search->sim = own.scenario ? sim_start(own) : NULL;
    search->arrival = search->sim ? malloc(search->sim->size) : NULL;
    search->arrival_of = NOBODY;
    search->shifts = calloc(tasks, sizeof(Shift));
    search->entry_of = calloc(tasks, sizeof(size_t));
    if (!search->baseline || !search->arrival || !search->shifts || !search->entry_of) {
        search_free(search);
        return NULL;
    }
    search->field.kind = FIELD_DURATION;
    search->spacing = scenario_half_grain(setup.scenario);
    plan(search);
    return search;
}

void search_free(AnomalySearch *search)
{
    if (!search)
        return;
    free(search->found);
    free(search->baseline);
    free(search->arrival);
    free(search->shifts);
    free(search->entry_of);
    sim_free(search->sim);
    scenario_free(search->scenario);
    free(search);
}

bool search_is_done(const AnomalySearch *search)
{
    return search->tried == search->total;
}

bool search_is_sampled(const AnomalySearch *search)
{
    return search->thinned || search->cut || !search->baseline->whole;
}

bool anomaly_causes_failure(const Anomaly *anomaly)
{
    const Shift *victim = &anomaly->victim;
    return victim->stuck || (victim->missed && !victim->missed_before);
}

static bool keep(AnomalySearch *search, Anomaly anomaly)
{
    size_t *entry = &search->entry_of[anomaly.victim.job.task];
    if (*entry) {
        if (shift_is_worse(&anomaly.victim, &search->found[*entry - 1].victim))
            search->found[*entry - 1] = anomaly;
        return true;
    }
    if (search->count == search->capacity) {
        size_t capacity = 2 * search->capacity + 16;
        Anomaly *found = realloc(search->found, capacity * sizeof(Anomaly));
        if (!found)
            return false;
        search->found = found;
        search->capacity = capacity;
    }
    search->found[search->count++] = anomaly;
    *entry = search->count;
    return true;
}

static void next_duration(AnomalySearch *search)
{
    Field *field = &search->field;
    search->tried_here = 0;
    memset(search->entry_of, 0, (size_t)search->scenario->task_count * sizeof(size_t));
    if (op_at(search, *field)->kind == OP_END)
        *field = (Field){field->task + 1, FIELD_DURATION, 0};
    else
        field->op++;
}

/* Until the task's first job arrives, every try has the unchanged run. */
static void go_to_arrival(AnomalySearch *search, int task)
{
    if (search->arrival_of == task) {
        sim_restore(search->sim, search->arrival);
        return;
    }
    sim_restart(search->sim);
    sim_run_by(search->sim, INT64_MAX,
               time_min(search->scenario->tasks[task].release, search->baseline->until) - 1);
    sim_save(search->sim, search->arrival);
    search->arrival_of = task;
}

/* From the longest value down, so that of equally bad changes the smallest is kept. */
static bool try_next(AnomalySearch *search)
{
    int64_t tries = 0;
    while ((tries = tries_of(search, op_at(search, search->field))) <= search->tried_here ||
           tries == 0)
        next_duration(search);
    Op *op = op_at(search, search->field);
    int64_t all = multiples_below(search, op);
    int64_t skipped = all / tries * search->tried_here + all % tries * search->tried_here / tries;
    Anomaly anomaly = {
        search->field, op->duration, (all - skipped) * search->spacing, {.before = 0}, 0};
    search->tried++;
    search->tried_here++;

    int task = search->field.task;
    go_to_arrival(search, task);
    op->duration = anomaly.to;
    baseline_compare(search->baseline, search->sim,
                     search->scenario->tasks[task].recurs ? NOBODY : task, shift_is_worse,
                     search->shifts);
    op->duration = anomaly.from;
    for (int i = 0; i < search->scenario->task_count; i++) {
        anomaly.victim = search->shifts[i];
        bool cut_off =
            anomaly.victim.after == TIME_NEVER && !anomaly.victim.stuck && !anomaly.victim.aborted;
        anomaly.delay =
            cut_off ? search->sim->now - anomaly.victim.before : shift_size(&anomaly.victim);
        if (shift_size(&anomaly.victim) > 0 && !keep(search, anomaly))
            return false;
    }
    return true;
}

static int by_rank(const void *first, const void *second)
{
    const Anomaly *a = first;
    const Anomaly *b = second;
    if (anomaly_causes_failure(a) != anomaly_causes_failure(b))
        return anomaly_causes_failure(b) - anomaly_causes_failure(a);
    if (a->victim.missed != b->victim.missed)
        return b->victim.missed - a->victim.missed;
    if (a->delay != b->delay)
        return a->delay > b->delay ? -1 : 1;
    /* The longer duration is the more telling case. */
    if (a->from != b->from)
        return a->from > b->from ? -1 : 1;
    if (a->duration.task != b->duration.task)
        return a->duration.task - b->duration.task;
    return a->duration.op != b->duration.op ? a->duration.op - b->duration.op
                                            : a->victim.job.task - b->victim.job.task;
}

/* Those of the duration that is being tried can still get worse, so they all stay. */
static void rank(AnomalySearch *search)
{
    if (search->count)
        qsort(search->found, search->count, sizeof(Anomaly), by_rank);
    size_t kept = 0;
    for (size_t i = 0; i < search->count; i++) {
        Anomaly anomaly = search->found[i];
        bool is_open = !search_is_done(search) && anomaly.duration.task == search->field.task &&
                       anomaly.duration.op == search->field.op;
        if (search->most_kept && kept >= search->most_kept && !is_open) {
            search->left_out++;
            search->failures_left_out += anomaly_causes_failure(&anomaly);
            continue;
        }
        search->found[kept++] = anomaly;
        if (is_open)
            search->entry_of[anomaly.victim.job.task] = kept;
    }
    search->count = kept;
}

bool search_advance(AnomalySearch *search)
{
    for (int64_t work = 0; work < WORK_AT_ONCE && !search_is_done(search); work += try_cost(search))
        if (!try_next(search))
            return false;
    if (search->most_kept || search_is_done(search))
        rank(search);
    return true;
}

Time search_finish_at(AnomalySearch *search, const Anomaly *anomaly, Time value)
{
    Sim *sim = search->sim;
    JobId victim = anomaly->victim.job;
    const Job *job = &sim->jobs[victim.task];
    op_at(search, anomaly->duration)->duration = value;
    sim_restart(sim);
    /* Only a run that is not searched whole can go on long after the victim is stuck. */
    while (job->finished < victim.instance && sim_step(sim) &&
           (search->baseline->whole || sim->now / 2 <= search->baseline->until))
        continue;
    op_at(search, anomaly->duration)->duration = anomaly->from;
    return job->finished < victim.instance || was_aborted(sim, job) ? TIME_NEVER : sim->now;
}
