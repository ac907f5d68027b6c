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
    VIEW_CARD,
    VIEW_GUARANTEES,
    VIEW_PRACTICE,
    VIEW_COUNT,
} ViewId;

enum {
    MAX_KEYMAPS = 10
};

/* The rows that a panel takes even if the step's reasons then have to go. */
typedef enum {
    CLAIMS_FIRST_ROW,
    CLAIMS_NOTHING,
    CLAIMS_ALL, /* the user has asked for it, so the legend gives way too */
} PanelClaim;

/* What stands under the words of a run, or beside them. */
typedef struct Panel {
    const char *title; /* may be NULL */
    /* The rows that it needs now, in its shortest form. */
    int (*rows)(App *app, int width);
    void (*draw)(App *app, Area area);
    PanelClaim claim;
    const struct Panel *beside; /* on a wide screen; may be NULL */
} Panel;

typedef struct {
    int key;           /* that opens it from any view of a scenario, or 0 */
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
    /* Of the line above that. */
    void (*caption)(App *app, Text *text);
    /* The answers to its open question, where no keyboard has their letters. */
    void (*add_answers)(App *app, Buttons *buttons);
    const Panel *panel; /* in place of the one that Tab chooses */

    bool hides_future;
    bool paired;     /* it shows the comparison's run too */
    bool is_overlay; /* it lies over another view, and Esc never comes back to it */
    bool edits;      /* it always has a job selected, and Enter is its own */
    bool narrates;   /* it tells the steps of one run, and so how another protocol changes them */
    bool says_all;   /* the words are not shortened */
    bool lists_keys, lists_lessons;
} View;
