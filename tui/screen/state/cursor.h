/* One cursor over one run, or over two that are compared. */
#pragma once

#include "tui/screen/state/player.h"

/* The first is the run on screen. All of them always show the same time. */
typedef struct {
    Player *players[2];
    int count;
} Cursor;

bool cursor_at_end(Cursor cursor);
bool cursor_has_begun(Cursor cursor);
/* When the last step happened, and when the next will. The latter not at the end. */
Time cursor_step_time(Cursor cursor);
Time cursor_next_time(Cursor cursor);
/* Whether the last step was one of this player's. */
bool cursor_is_on(Cursor cursor, const Player *player);

/* Lets the clock run on. No step may be due before that time. */
void cursor_set_time(Cursor cursor, Time time);
void cursor_start(Cursor cursor);
void cursor_step(Cursor cursor);
void cursor_step_back(Cursor cursor);
/* As player_approach() and player_find_trouble(). */
bool cursor_approach(Cursor cursor, Time time);
TroubleSearch cursor_find_trouble(Cursor cursor, bool forward);
