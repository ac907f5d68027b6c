/* The earliest timer of each task, in a tournament tree with one leaf a task. */
#pragma once

#include "engine/sim/sim.h"

/* Ties go to file order. */
static inline Timer timer_first(const Sim *sim)
{
    return sim->timers[1];
}

static inline void timer_set(Sim *sim, int task, Time at)
{
    Timer *tree = sim->timers;
    size_t node = (size_t)sim->timer_leaves + (size_t)task;
    if (tree[node].at == at)
        return;
    tree[node] = (Timer){at, task};
    /* The processor cannot predict who wins, so this has no branch. The left rival wins a tie. */
    for (; node > 1; node /= 2) {
        Timer rival = tree[node ^ 1];
        int64_t loses = -(int64_t)(rival.at - (Time)(node & 1) < at);
        at ^= (at ^ rival.at) & loses;
        task ^= (task ^ rival.task) & (int)loses;
        tree[node / 2] = (Timer){at, task};
    }
}

/* Call it after a change to the job's timers. */
static inline void job_arm(Sim *sim, const Job *job)
{
    timer_set(sim, job->index,
              time_min(time_min(job->due[TIMER_DEADLINE], job->due[TIMER_RELEASE]),
                       time_min(job->due[TIMER_WAKE_UP], job->due[TIMER_LIMIT])));
}
