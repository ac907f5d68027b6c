/* Cycles in the orders in which jobs lock resources. */
#pragma once

#include "engine/analysis/sections.h"

/*
 * Each link is a request for an inner section's resource, which the next link's job holds by then.
 * The jobs differ, and no two of them hold the same resource: that would guard the cycle.
 * A request with a time limit is no link.
 */
typedef struct {
    int length;
    const Section *links[MAX_RESOURCES];
} Cycle;

typedef enum {
    CYCLES_NONE, /* or none that was taken */
    CYCLES_TAKEN,
    CYCLES_UNDECIDED, /* too many orders to try, or out of memory */
} CycleSearch;

/* Offers each cycle, the shorter first, until `take` is true. */
CycleSearch find_cycles(const Sections *sections, bool (*take)(void *context, const Cycle *cycle),
                        void *context);

/* The section of that link's job whose resource the link before it asks for. */
const Section *cycle_held(const Cycle *cycle, int link);
