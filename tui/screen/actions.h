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
    ACTION_SLOWER,
    ACTION_FASTER,
    ACTION_PROTOCOL,
    ACTION_NEXT_PROTOCOL,
    ACTION_PREVIOUS_PROTOCOL,
    ACTION_UP,
    ACTION_DOWN,
    ACTION_ENTER,
    ACTION_REVEAL,
    ACTION_ZOOM_IN,
    ACTION_ZOOM_OUT,
    ACTION_SCROLL_LEFT,
    ACTION_SCROLL_RIGHT,
    ACTION_STACK,
    ACTION_RULES,
    ACTION_COMPARE,
    ACTION_PROTOCOL_TABLE,
    ACTION_WHAT_IF,
    ACTION_ANOMALIES,
    ACTION_ANALYSIS,
    ACTION_QUIZ,
    ACTION_EXPORT,
    ACTION_EDIT,
    ACTION_NEXT_LESSON,
    ACTION_OPEN,
    ACTION_MOUSE,
    ACTION_HELP,
    ACTION_BACK,
    ACTION_QUIT,
    ACTION_DIFFERENCE,
    ACTION_BASIS,
    ACTION_NEXT_FIELD,
    ACTION_PREVIOUS_FIELD,
    ACTION_UNDO,
    ACTION_REDO,
    ACTION_RESET,
    ACTION_SAVE,
    ACTION_DEADLOCK,
    ACTION_NONE,
    /* From here on they matter in some views only. */
    FIRST_VIEW_ACTION = ACTION_DIFFERENCE,
} Action;

typedef struct {
    int keys[9];      /* ends with 0 */
    const char *help; /* NULL: the words of the action before cover both */
} Binding;

/* An entry of a footer. */
typedef struct {
    Action action, opposite; /* the second may be ACTION_NONE */
    const char *words;
} Hint;

extern const Binding BINDINGS[ACTION_NONE];

Action action_for(int key);

typedef struct {
    char text[40];
} KeyNames;

/* The names of the first `most` keys of an action. */
KeyNames key_names(Action action, size_t most, bool ascii);
