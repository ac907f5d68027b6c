/* The table of operations that each view fills in. */
#pragma once

#include "tui/present/cells/page.h"
#include "tui/screen/keys.h"

typedef enum {
    VIEW_NONE,
    VIEW_LESSONS,
    VIEW_TIMELINE,
    VIEW_STACK,
    VIEW_RULES,
    VIEW_HELP,
    VIEW_EXPLANATION,
    VIEW_COMPARE,
    VIEW_EDITOR,
    VIEW_PROTOCOL_LIST,
    VIEW_PROTOCOL_TABLE,
    VIEW_ANOMALIES,
    VIEW_VERIFY,
    VIEW_ANALYSIS,
    VIEW_QUIZ,
    VIEW_EXPORT,
    VIEW_COUNT,
} ViewId;

enum {
    MAX_KEYMAPS = 10
};

typedef struct {
    size_t state_size; /* App.states has that many bytes for it, at first all zero */
    void (*draw)(App *app);
    const Binding *keymaps[MAX_KEYMAPS]; /* its own first, then shared ones; up to a NULL */
    const Hint *hints;

    /* The rest may be NULL. */

    /* Called when it is shown, and when the scenario or the protocol changes under it. */
    void (*refresh)(App *app);
    /* Called between keys while App.working is set. It must return within moments. */
    void (*work)(App *app);
    /* Frees what its state points to. */
    void (*clear)(App *app);
    /* What is said at the cursor. A view has this if it shows the run. */
    void (*explain)(App *app, Page *page);
    /* Of the line above that, in place of the step's number. */
    void (*caption)(App *app, Text *text);
    bool hides_future;
    bool paired; /* it shows the comparison's run too */
} View;
