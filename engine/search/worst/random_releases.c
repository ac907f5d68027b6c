/*
 * Jobs arrive one after another, each just after a request or an unlock in the run of those before
 * it. So a job can also be caught in a section that it reached only after waiting for another.
 */
#include "engine/search/worst/random_releases.h"

#include "engine/base/random.h"

enum {
    RANDOM_TRIES = 3000,
    MOST_ARRIVALS = 6,
    MOST_STEPS_AHEAD = 200,
};

typedef struct {
    uint64_t *seed;
    Time from, chosen;
    int candidates, newcomer;
} MomentChoice;

/* Each of a stream of moments is as likely as any other, but the newcomer's locks count more. */
static void offer_moment(void *context, const Event *event)
{
    MomentChoice *choice = context;
    int weight = event->kind == EVENT_LOCK && event->job.task == choice->newcomer ? 12 : 1;
    if (event->time < choice->from ||
        (event->kind != EVENT_LOCK && event->kind != EVENT_DENY && event->kind != EVENT_UNLOCK))
        return;
    choice->candidates += weight;
    if (random_below(choice->seed, choice->candidates) < weight)
        choice->chosen = event->time;
}

static Time next_arrival(Candidates *candidates, uint64_t *seed, int newcomer, Time margin)
{
    Time last = candidates->releases[newcomer];
    MomentChoice choice = {seed, last, last, 1, newcomer};
    Sim *sim = candidate_start_run(candidates);
    sim_run_by(sim, MOST_ARRIVALS * MOST_STEPS_AHEAD, last - 1);
    sim->observer = (Observer){.context = &choice, .event = offer_moment};
    sim_run_by(sim, MOST_STEPS_AHEAD, candidates->length);
    candidates->work += sim->steps;
    /* Under edf, when a job arrives also decides how urgent it is. */
    if (candidates->scenario->scheduler == SCHEDULER_EDF && random_below(seed, 3) == 0)
        margin += candidates->analysis->of[newcomer].work / 16 * random_below(seed, 17) /
                  candidates->shortest * candidates->shortest;
    Time arrival = time_sum(choice.chosen, margin);
    return arrival < TIME_INPUT_MAX ? arrival : TIME_INPUT_MAX;
}

/* Tasks that lock something, most often from the lowest up, as only then does each preempt. */
static int pick_arriving_tasks(const Sections *sections, uint64_t *seed, int *arriving)
{
    const Task *tasks = sections->scenario->tasks;
    int count = 1 + random_below(seed, MOST_ARRIVALS);
    bool rising = random_below(seed, 3) > 0;
    for (int i = 0; i < count; i++) {
        int drawn = random_below(seed, (int)sections->first[sections->scenario->task_count]);
        int task = sections->all[drawn].task;
        int place = i;
        for (; rising && place > 0 && tasks[arriving[place - 1]].level < tasks[task].level; place--)
            arriving[place] = arriving[place - 1];
        arriving[place] = task;
    }
    return count;
}

static void pick_releases(Candidates *candidates, uint64_t *seed, Time margin)
{
    int tasks = candidates->scenario->task_count;
    int arriving[MOST_ARRIVALS];
    int count = pick_arriving_tasks(candidates->analysis->sections, seed, arriving);
    Time now = candidate_from_chain(candidates, NULL, 0, margin);
    for (int i = 0; i < count; i++) {
        if (candidates->releases[arriving[i]] != TIME_NEVER || arriving[i] == candidates->victim)
            continue;
        candidates->releases[arriving[i]] = now;
        now = next_arrival(candidates, seed, arriving[i], margin);
    }
    for (int i = 0; i < tasks; i++)
        if (candidates->releases[i] == TIME_NEVER &&
            (i == candidates->victim || random_below(seed, 2)))
            candidates->releases[i] = now + (random_below(seed, 4) ? 0 : margin);
}

void try_random_releases(Candidates *candidates, Time goal)
{
    uint64_t seed = 0;
    Time margin = candidate_margin(candidates, MOST_ARRIVALS + 1);
    bool has_sections = candidates->analysis->sections->first[candidates->scenario->task_count] > 0;
    for (int i = 0; has_sections && i < RANDOM_TRIES && candidates->best < goal &&
                    !candidates_at_work_limit(candidates);
         i++) {
        pick_releases(candidates, &seed, margin);
        simulate_candidate(candidates,
                           candidates->victim == NOBODY ? 0 : candidates->shortest / 10);
    }
}
