/* The states that have been reached and not yet followed, by their time. */
#pragma once

#include "engine/base/time.h"

#include <stdbool.h>
#include <stddef.h>

/*
 * Of two states with the same key, one covers the other if each of its values is at least as large.
 * The covered one is dropped. If they differ only in values from `merges_from` on, they become one
 * with the larger of each.
 */
typedef struct {
    const uint8_t *key;
    size_t key_size;
    const Time *values;
    int value_count, merges_from;
    uint32_t trail; /* the caller's note of how it was reached */
} State;

typedef struct Frontier Frontier;

typedef enum {
    STATE_KEPT,
    STATE_COVERED,
    STATE_HAS_NO_ROOM,
} Admission;

/* It takes at most that many bytes. NULL if out of memory. */
Frontier *frontier_new(size_t memory);
void frontier_free(Frontier *frontier);

/* The time must be later than that of the last state taken. */
Admission frontier_add(Frontier *frontier, Time time, const State *state);
/* One of the earliest states, which lasts until the next call. False if there is none. */
bool frontier_take(Frontier *frontier, Time *time, State *state);

/* In all, as a measure of its work. */
int64_t frontier_values_compared(const Frontier *frontier);
