/* The one table behind the keys, the help and the footer. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    ACTION_PLAY,
    ACTION_STEP,
    ACTION_STEP_BACK,
    ACTION_START,
    ACTION_END,
    ACTION_GO_TO,
    ACTION_NEXT_TROUBLE,
    ACTION_PREVIOUS_TROUBLE,
    ACTION_FASTER,
    ACTION_SLOWER,
    ACTION_PROTOCOL,
    ACTION_NEXT_PROTOCOL,
    ACTION_PREVIOUS_PROTOCOL,
    ACTION_DOWN,
    ACTION_UP,
    ACTION_ENTER,
    ACTION_REVEAL,
    ACTION_ZOOM_IN,
    ACTION_ZOOM_OUT,
    ACTION_SCROLL_LEFT,
    ACTION_SCROLL_RIGHT,
    ACTION_STACK,
    ACTION_OPEN,
    ACTION_MOUSE,
    ACTION_HELP,
    ACTION_BACK,
    ACTION_QUIT,
    ACTION_NONE,
} Action;

typedef struct {
    int keys[9]; /* ends with 0 */
    const char *help;
} Binding;

extern const Binding BINDINGS[ACTION_NONE];

Action action_for(int key);

typedef struct {
    char text[40];
} KeyNames;

/* The names of the first `most` keys of an action. */
KeyNames key_names(Action action, size_t most, bool ascii);
