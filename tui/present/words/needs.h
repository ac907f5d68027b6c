/* The jobs and resources that some words name, and which therefore have to be on screen. */
#pragma once

#include "engine/scenario/scenario.h"
#include "tui/present/cells/page.h"

/* For each, 0 if it is not named. The higher the number, the more important its sentence. */
typedef struct {
    unsigned char tasks[MAX_TASKS], resources[MAX_RESOURCES];
} Needs;

enum {
    NEEDED_MOST = 2 * PRECEDENCE_RULE
};

/* Rules are general, and so name nothing. */
Needs needs_of(const Page *words, const Scenario *scenario);

/*
 * Chooses up to `room` of `count` things: those needed most, then those that `chosen` had before,
 * then the first. `chosen` is in ascending order. Returns its new length.
 */
int choose_needed(const unsigned char *needs, int count, int room, int *chosen, int chosen_count);
