#include "engine/sim/history.h"

#include <stdlib.h>
#include <string.h>

enum {
    CHECKPOINT_BYTES = 16 * 1024 * 1024,
    FIRST_INTERVAL = 256,
    BOOKMARK_LEAD = 512,
};

/*
 * Checkpoint i is the state after i * interval steps. The bookmark is one more, a little before the
 * step last sought, since a frame comes back there several times.
 */
struct History {
    Sim *sim, *bookmark;
    char *checkpoints;
    int64_t count, capacity, interval;
};

static Sim *checkpoint(const History *history, int64_t index)
{
    return (Sim *)(history->checkpoints + (size_t)index * history->sim->size);
}

History *history_new(const Scenario *scenario, const Protocol *protocol)
{
    History *history = calloc(1, sizeof *history);
    if (!history)
        return NULL;
    history->sim = sim_new(scenario, protocol, scenario->horizon);
    history->checkpoints = malloc(CHECKPOINT_BYTES);
    history->bookmark = history->sim ? malloc(history->sim->size) : NULL;
    if (!history->sim || !history->checkpoints || !history->bookmark) {
        history_free(history);
        return NULL;
    }
    history->capacity = (int64_t)(CHECKPOINT_BYTES / history->sim->size / 2 * 2);
    history->interval = FIRST_INTERVAL;
    sim_save(history->sim, checkpoint(history, history->count++));
    sim_save(history->sim, history->bookmark);
    return history;
}

void history_free(History *history)
{
    sim_free(history->sim);
    free(history->checkpoints);
    free(history->bookmark);
    free(history);
}

Sim *history_sim(History *history)
{
    return history->sim;
}

/* When the store is full, every second checkpoint goes. */
static void keep_checkpoint(History *history)
{
    if (history->count == history->capacity) {
        history->count /= 2;
        history->interval *= 2;
        for (int64_t i = 1; i < history->count; i++)
            memcpy(checkpoint(history, i), checkpoint(history, 2 * i), history->sim->size);
    }
    sim_save(history->sim, checkpoint(history, history->count++));
}

/* Stops at whichever comes first; false if that is `last_step`. */
static bool replay(History *history, int64_t last_step, Time time)
{
    Sim *sim = history->sim;
    while (sim->steps < last_step) {
        int64_t next = history->count * history->interval;
        if (!sim_run_by(sim, (next < last_step ? next : last_step) - sim->steps, time))
            return true;
        if (sim->steps == next)
            keep_checkpoint(history);
    }
    return false;
}

/* Goes on from where the run stands, unless that is too far or has skipped a checkpoint. */
static void start_from(History *history, int64_t index, bool bookmark_fits, bool too_far)
{
    Sim *sim = history->sim;
    const Sim *start = checkpoint(history, index);
    if (bookmark_fits && history->bookmark->steps > start->steps)
        start = history->bookmark;
    if (too_far || sim->steps < start->steps || sim->steps >= history->count * history->interval)
        sim_restore(sim, start);
}

void history_seek_step(History *history, int64_t steps)
{
    const Sim *sim = history->sim;
    int64_t index = steps / history->interval;
    start_from(history, index < history->count ? index : history->count - 1,
               history->bookmark->steps <= steps, sim->steps > steps || sim->between_steps);
    if (steps - sim->steps > 2 * BOOKMARK_LEAD) {
        replay(history, steps - BOOKMARK_LEAD, TIME_NEVER);
        sim_save(sim, history->bookmark);
    }
    replay(history, steps, TIME_NEVER);
}

bool history_seek_time(History *history, Time time, int64_t budget)
{
    const Sim *sim = history->sim;
    int64_t index = history->count - 1;
    while (index > 0 && checkpoint(history, index)->now > time)
        index--;
    start_from(history, index, history->bookmark->now <= time, sim->now > time);
    return replay(history, budget < INT64_MAX - sim->steps ? sim->steps + budget : INT64_MAX, time);
}
