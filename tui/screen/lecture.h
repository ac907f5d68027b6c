/* One key goes through a whole course: its cards, and each lesson from its start to its end. */
#pragma once

#include "tui/screen/app.h"

/* From where the view has nothing more in that direction. Outside a course it does nothing. */
void lecture_go_on(App *app, int direction);
/* The same from a card. */
void lecture_leave_card(App *app, int direction);
void lecture_begin(App *app);
