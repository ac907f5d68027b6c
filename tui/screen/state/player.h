/* A cursor in one run, and the words for the step it stands on. */
#pragma once

#include "engine/sim/history.h"
#include "tui/present/words/notes.h"
#include "tui/present/words/step.h"

typedef struct {
    const Scenario *scenario;
    const Protocol *protocol;
    History *history;

    /* The cursor: `step` steps are taken, and the clock may have run on past the last of them. */
    int64_t step;
    Time time;

    Time step_time;
    StepPlace place; /* only worked out if there are notes */
    bool at_end;
    StepWords words;
} Player;

/* Starts the run afresh, with the cursor before its first step. Zero-initialise a new player. */
void player_start(Player *player, const Scenario *scenario, const Protocol *protocol);
void player_free(Player *player);

/* The state at the cursor. It holds until the history is next moved. */
const Sim *player_state(const Player *player);

/* Which of the steps of its instant the last one was, from 1. */
int64_t player_place_in_instant(const Player *player);

void player_go_to_step(Player *player, int64_t step);
/* Moves a bounded way towards the time, or the end if that comes first. True once there. */
bool player_approach(Player *player, Time time);
/* When the next step happens. The cursor must not be at the end. */
Time player_next_time(const Player *player);
typedef enum {
    TROUBLE_FOUND,
    TROUBLE_NONE,
    TROUBLE_NOT_NEAR, /* the cursor has moved to where the search stopped */
} TroubleSearch;

/* To the next or previous denial, holding back, miss or deadlock. Unless `on_step`, its last step
 * counts as a previous one. */
TroubleSearch player_find_trouble(Player *player, bool forward, bool on_step);

/* Gives the words of any step, counted from 1, and returns its time. */
Time player_describe(const Player *player, int64_t step, StepWords *words);
