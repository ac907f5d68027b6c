/*
 * Jobs arrive one after another, each just after a request or an unlock in the run of those before
 * it. So a job can also be caught in a section that it reached only after waiting for another.
 */
#include "engine/search/random_releases.h"

#include "engine/base/random.h"

enum {
    IMPROVISATIONS = 3000,
    MOST_ARRIVALS = 6,
    MOST_STEPS_AHEAD = 200,
};

typedef struct {
    uint64_t *seed;
    Time from, chosen;
    int candidates, newcomer;
} Draw;

/* Each of a stream of moments is as likely as any other, but the newcomer's locks count more. */
static void offer_moment(void *context, const Event *event)
{
    Draw *draw = context;
    int weight = event->kind == EVENT_LOCK && event->job.task == draw->newcomer ? 12 : 1;
    if (event->time < draw->from ||
        (event->kind != EVENT_LOCK && event->kind != EVENT_DENY && event->kind != EVENT_UNLOCK))
        return;
    draw->candidates += weight;
    if (random_below(draw->seed, draw->candidates) < weight)
        draw->chosen = event->time;
}

static Time next_arrival(Stage *stage, uint64_t *seed, int newcomer, Time margin)
{
    Time last = stage->releases[newcomer];
    Draw draw = {seed, last, last, 1, newcomer};
    Sim *sim = stage_rehearse(stage);
    sim_run_by(sim, MOST_ARRIVALS * MOST_STEPS_AHEAD, last - 1);
    sim->observer = (Observer){.context = &draw, .event = offer_moment};
    sim_run_by(sim, MOST_STEPS_AHEAD, stage->length);
    stage->work += sim->steps;
    /* Under edf, when a job arrives also decides how urgent it is. */
    if (stage->scenario->scheduler == SCHEDULER_EDF && random_below(seed, 3) == 0)
        margin += stage->analysis->of[newcomer].work / 16 * random_below(seed, 17) /
                  stage->shortest * stage->shortest;
    Time arrival = time_sum(draw.chosen, margin);
    return arrival < TIME_INPUT_MAX ? arrival : TIME_INPUT_MAX;
}

/* Tasks that lock something, most often from the lowest up, as only then does each preempt. */
static int draw_cast(const Sections *sections, uint64_t *seed, int *cast)
{
    const Task *tasks = sections->scenario->tasks;
    int count = 1 + random_below(seed, MOST_ARRIVALS);
    bool rising = random_below(seed, 3) > 0;
    for (int i = 0; i < count; i++) {
        int drawn = random_below(seed, (int)sections->first[sections->scenario->task_count]);
        int task = sections->all[drawn].task;
        int place = i;
        for (; rising && place > 0 && tasks[cast[place - 1]].level < tasks[task].level; place--)
            cast[place] = cast[place - 1];
        cast[place] = task;
    }
    return count;
}

static void draw_releases(Stage *stage, uint64_t *seed, Time margin)
{
    int tasks = stage->scenario->task_count;
    int cast[MOST_ARRIVALS];
    int count = draw_cast(stage->analysis->sections, seed, cast);
    Time now = stage_chain(stage, NULL, 0, margin);
    for (int i = 0; i < count; i++) {
        if (stage->releases[cast[i]] != TIME_NEVER || cast[i] == stage->victim)
            continue;
        stage->releases[cast[i]] = now;
        now = next_arrival(stage, seed, cast[i], margin);
    }
    for (int i = 0; i < tasks; i++)
        if (stage->releases[i] == TIME_NEVER && (i == stage->victim || random_below(seed, 2)))
            stage->releases[i] = now + (random_below(seed, 4) ? 0 : margin);
}

void improvise(Stage *stage, Time goal)
{
    uint64_t seed = 0;
    Time margin = stage_margin(stage, MOST_ARRIVALS + 1);
    bool has_sections = stage->analysis->sections->first[stage->scenario->task_count] > 0;
    for (int i = 0;
         has_sections && i < IMPROVISATIONS && stage->best < goal && !stage_is_spent(stage); i++) {
        draw_releases(stage, &seed, margin);
        stage_try(stage, stage->victim == NOBODY ? 0 : stage->shortest / 10);
    }
}
