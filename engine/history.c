#include "engine/history.h"

#include <stdlib.h>
#include <string.h>

enum {
    CHECKPOINT_BYTES = 16 * 1024 * 1024,
    FIRST_INTERVAL = 256,
};

/* Checkpoint i is the state after i * interval steps. */
struct History {
    Sim *sim;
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
    if (!history->sim || !history->checkpoints) {
        history_free(history);
        return NULL;
    }
    history->capacity = (int64_t)(CHECKPOINT_BYTES / history->sim->size / 2 * 2);
    history->interval = FIRST_INTERVAL;
    sim_save(history->sim, checkpoint(history, history->count++));
    return history;
}

void history_free(History *history)
{
    sim_free(history->sim);
    free(history->checkpoints);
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
static void start_from(History *history, int64_t index, bool too_far)
{
    Sim *sim = history->sim;
    if (too_far || sim->steps < index * history->interval ||
        sim->steps >= history->count * history->interval)
        sim_restore(sim, checkpoint(history, index));
}

void history_seek_step(History *history, int64_t steps)
{
    const Sim *sim = history->sim;
    int64_t index = steps / history->interval;
    start_from(history, index < history->count ? index : history->count - 1,
               sim->steps > steps || sim->between_steps);
    replay(history, steps, TIME_NEVER);
}

bool history_seek_time(History *history, Time time, int64_t budget)
{
    const Sim *sim = history->sim;
    int64_t index = history->count - 1;
    while (index > 0 && checkpoint(history, index)->now > time)
        index--;
    start_from(history, index, sim->now > time);
    return replay(history, budget < INT64_MAX - sim->steps ? sim->steps + budget : INT64_MAX, time);
}
