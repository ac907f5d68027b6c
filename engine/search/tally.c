#include "engine/search/tally.h"

#include <stdlib.h>

static void list_job(Tally *tally, const JobResult *result)
{
    int64_t place = tally->job_count;
    for (; place > 0 && tally->jobs[place - 1].job.task > result->job.task; place--)
        tally->jobs[place] = tally->jobs[place - 1];
    tally->jobs[place] = *result;
}

static void add_result(void *context, const JobResult *result)
{
    Tally *tally = context;
    Totals *totals = &tally->totals[result->job.task];
    totals->missed += result->missed;
    totals->aborted += result->aborted;
    if (result->finish != TIME_NEVER && result->finish - result->release > totals->response)
        totals->response = result->finish - result->release;
    if (result->blocked > totals->blocked)
        totals->blocked = result->blocked;
    if (result->spun > totals->spun)
        totals->spun = result->spun;
    if (is_loop(&tally->sim->tasks[result->job.task]))
        return;
    if (tally->job_count < MAX_LISTED_JOBS)
        list_job(tally, result);
    tally->job_count++;
}

static void count_switch(void *context, const Sim *sim, Time to)
{
    (void)to;
    Tally *tally = context;
    JobId job = job_id(running_job(sim));
    if (job.task == NOBODY || same_job(job, tally->last) ||
        (job.task == tally->last.task && is_loop(&sim->tasks[job.task])))
        return;
    tally->switches += tally->last.task != NOBODY;
    tally->last = job;
}

Tally *tally_new(Sim *sim, bool count_switches)
{
    Tally *tally =
        sim ? calloc(1, sizeof(Tally) + (size_t)sim->scenario->task_count * sizeof(Totals)) : NULL;
    if (!tally) {
        sim_free(sim);
        return NULL;
    }
    tally->sim = sim;
    tally->last = job_id(NULL);
    sim->observer = (Observer){
        .context = tally, .result = add_result, .elapse = count_switches ? count_switch : NULL};
    return tally;
}

void tally_free(Tally *tally)
{
    if (tally)
        sim_free(tally->sim);
    free(tally);
}

bool tally_advance(Tally *tally, int64_t steps)
{
    sim_run(tally->sim, steps);
    return tally->sim->ended;
}

bool tally_lists_jobs(const Tally *tally)
{
    return tally->sim->ended && tally->job_count <= MAX_LISTED_JOBS;
}

bool tally_has_spun(const Tally *tally, int task)
{
    return tally->totals[task].spun || tally->sim->jobs[task].state == JOB_SPINNING;
}
