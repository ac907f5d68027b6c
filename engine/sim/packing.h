/*
 * A run's state between two instants as a short string of bytes. States that can only go on in the
 * same ways get the same bytes, so that they can be compared and hashed.
 *
 * The bytes leave out the time, the statistics and each job's remaining time. They also leave out
 * each task that is "as usual": with no job pending, and none released before it had to be. So the
 * cost follows the number of jobs in play, and not the number of tasks.
 */
#pragma once

#include "engine/sim/sim.h"

typedef struct Packing Packing;

/* The run must not have begun, and its source gives the latest releases. NULL if out of
 * memory. */
Packing *packing_new(Sim *sim);
void packing_free(Packing *packing);

/* The tasks that can release a job after the packing's time, up to and at `until`. */
typedef struct {
    const int *tasks; /* in file order */
    int count;
    Time until;
} Upcoming;

/* The states that are unpacked next are at this time. It only goes up, from -1. */
Upcoming packing_move_to(Packing *packing, Time time);

/* Puts the run in that state. It may then take one instant, at the latest at Upcoming.until. */
void unpack(Packing *packing, const uint8_t *bytes);

/* Returns the bytes, which last until the next call; or NULL if too many jobs are queued. */
uint8_t *pack(Packing *packing, size_t *size);
/* The same, and faster, if only time has passed since unpack(), and there is no time slicing. */
uint8_t *pack_after_waiting(Packing *packing, size_t *size);

/* After pack() there is room to add one number for each pending job. Returns the new end. */
static inline uint8_t *pack_number(uint8_t *at, uint64_t number)
{
    for (; number > 0x7f; number >>= 7)
        *at++ = (uint8_t)(number | 0x80);
    *at++ = (uint8_t)number;
    return at;
}

/* What the source must give as the release of a job that is released. Only its order counts. */
Time packing_past_release(const Packing *packing, int task, int64_t instance);

/* Whether the order of two releases can matter only if the jobs have the same assigned priority. */
bool orders_only_equals(Setup setup);
bool shares_its_level(const Scenario *scenario, int task);
