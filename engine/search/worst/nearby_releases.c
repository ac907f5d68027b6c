/*
 * Under edf a release also decides how urgent the job is, so the worst releases need not lie at any
 * lock. This moves some releases at random, and keeps each move that does not shorten the victim's
 * blocking. When that no longer helps, it starts again from other releases.
 */
#include "engine/search/worst/nearby_releases.h"

#include "engine/base/random.h"

#include <string.h>

enum {
    MOST_TASKS = 16,
    MOST_STARTS = 120,
    FRUITLESS_MOVES = 400,
};

typedef struct {
    Candidates *candidates;
    uint64_t seed;
    int tasks;
    Time margin; /* every release is a multiple of it */
    Time span;   /* within which the jobs can meet */
} Climb;

static Time random_time(Climb *climb, Time most)
{
    Time time = most / 1024 * random_below(&climb->seed, 1024) +
                random_below(&climb->seed, 1024) * (most % 1024) / 1024;
    return time / climb->margin * climb->margin;
}

/* The first job arrives at 0. */
static Time score(Climb *climb)
{
    Time *releases = climb->candidates->releases;
    Time first = TIME_NEVER;
    for (int i = 0; i < climb->tasks; i++)
        first = time_min(first, releases[i]);
    for (int i = 0; i < climb->tasks; i++)
        releases[i] =
            releases[i] == TIME_NEVER ? TIME_NEVER : time_min(releases[i] - first, TIME_INPUT_MAX);
    simulate_candidate(climb->candidates, climb->margin);
    return climb->candidates->blocked;
}

static void move_some(Climb *climb)
{
    Time *releases = climb->candidates->releases;
    int task = random_below(&climb->seed, climb->tasks);
    int kind = random_below(&climb->seed, 6);
    Time from = releases[task];
    if (kind == 0 || from == TIME_NEVER) {
        releases[task] = random_time(climb, climb->span);
        return;
    }
    Time by =
        climb->margin + random_time(climb, climb->span >> (2 + random_below(&climb->seed, 9)));
    by = random_below(&climb->seed, 2) ? by : -by;
    /* That job alone, or with all later ones, or with some others. */
    for (int i = 0; i < climb->tasks; i++)
        if (releases[i] != TIME_NEVER && (i == task || (kind == 1 && releases[i] >= from) ||
                                          (kind > 3 && random_below(&climb->seed, 2))))
            releases[i] += by;
}

static void climb_from_here(Climb *climb, Time goal)
{
    Candidates *candidates = climb->candidates;
    Time kept[MOST_TASKS];
    size_t size = (size_t)climb->tasks * sizeof(Time);
    Time blocked = score(climb);
    for (int left = FRUITLESS_MOVES;
         left > 0 && candidates->best < goal && !candidates_at_work_limit(candidates); left--) {
        memcpy(kept, candidates->releases, size);
        move_some(climb);
        Time moved = score(climb);
        left = moved > blocked ? FRUITLESS_MOVES : left;
        if (moved < blocked)
            memcpy(candidates->releases, kept, size);
        blocked = time_max(blocked, moved);
    }
}

void try_nearby_releases(Candidates *candidates, Time goal)
{
    Climb climb = {candidates, 0, candidates->scenario->task_count, candidate_margin(candidates, 7),
                   0};
    for (int i = 0; i < climb.tasks; i++)
        climb.span =
            time_min(time_sum(climb.span, candidates->analysis->of[i].work), TIME_INPUT_MAX);
    for (int start = 0; climb.tasks <= MOST_TASKS && start < MOST_STARTS && candidates->best < goal;
         start++) {
        for (int i = 0; i < climb.tasks; i++)
            candidates->releases[i] = start == 0 && candidates->best
                                          ? candidates->best_releases[i]
                                          : random_time(&climb, climb.span / 2);
        climb_from_here(&climb, goal);
    }
}
