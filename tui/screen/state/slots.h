/* The values that the editor goes through: those of one task, or those of the scenario. */
#pragma once

#include "engine/write/retype.h"
#include "tui/present/text.h"

typedef struct {
    const Scenario *scenario;
    int task; /* with NOBODY, the scenario's and its resources' */
    bool shows_threads;
} Slots;

/* The place may be up to below slot_count(). */
int slot_count(Slots slots);
Slot slot_at(Slots slots, int place);
/* Or 0, if it has none like that. */
int slot_place(Slots slots, Slot slot);

/* All of them in the order of their places, with brackets round the one at that place. */
void explain_slots(Text *line, Slots slots, int place);

/* Goes to the next fixed choice or whole number. False if it is not that kind of value. */
bool next_choice(Text *choice, const Scenario *scenario, Slot slot, int direction);
