/* While a key starts long work: shows its progress, lets Esc stop it, and keeps other keys. */
#pragma once

#include "tui/screen/app.h"

enum {
    MAX_TYPED_AHEAD = 64
};

/* Set `app`, and zero the rest. */
typedef struct {
    App *app;
    int64_t started, last_look, next_show;
    Input typed[MAX_TYPED_AHEAD];
    int typed_count;
} Busy;

/* For the work that the next input starts. */
void busy_begin(Busy *busy);
/* The oldest input that came during the work. False if there is none. */
bool busy_take_input(Busy *busy, Input *input);
