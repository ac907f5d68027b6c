/* The state of the interactive screen, and the table of operations that each view fills in. */
#pragma once

#include "engine/analysis/analysis.h"
#include "engine/search/anomalies.h"
#include "engine/search/tally.h"
#include "examples/examples.h"
#include "tui/host/terminal.h"
#include "tui/present/cells/page.h"
#include "tui/present/chart/curve.h"
#include "tui/present/chart/draw.h"
#include "tui/present/chart/scale.h"
#include "tui/screen/actions.h"
#include "tui/screen/prompt.h"
#include "tui/screen/state/comparison.h"
#include "tui/screen/state/cursor.h"
#include "tui/screen/state/notes.h"
#include "tui/screen/state/quiz.h"

#include <sys/stat.h>

typedef struct {
    void (*draw)(App *app);
    /* Gets every action but those that work alike everywhere. */
    void (*act)(App *app, Action action, Input input);
    const Hint *hints; /* for the footer, up to one without words */

    /* The rest may be NULL. */

    /* Called when it is shown, and when the scenario or the protocol changes under it. */
    void (*refresh)(App *app);
    /* Called between keys while `working` is set. It must return within moments. */
    void (*work)(App *app);
    /* Frees what the view keeps. Called when the scenario changes, whichever view shows. */
    void (*forget)(App *app);
    /* What is said at the cursor. A view has this if it shows the run. */
    void (*explain)(App *app, Page *page);
    /* Of the line above that, in place of the step's number. */
    void (*caption)(App *app, Text *text);
    /* Sees a key before it becomes an action. True if it has used it. */
    bool (*take_key)(App *app, int key);
    bool hides_future;
    bool paired; /* it shows the comparison's run too */
} View;

extern const View EXAMPLES_VIEW, TIMELINE_VIEW, STACK_VIEW, HELP_VIEW, EXPLANATION_VIEW,
    COMPARE_VIEW, WHAT_IF_VIEW, PROTOCOLS_VIEW, ANOMALIES_VIEW, ANALYSIS_VIEW, RULES_VIEW,
    QUIZ_VIEW, EXPORT_VIEW;

/* The part of the run that is on screen. */
typedef struct {
    Plot plot;
    Scales scales;
    int zoom;           /* steps coarser than the preferred scale */
    int priority_width; /* of that column of the right panel */
    int first_lane;
    bool follow;                   /* bring the cursor into view at the next frame */
    int lanes_y, lanes_end, lanes; /* where the lanes were drawn, for clicks */
    LaneShape shape;
} Viewport;

/* What the anomalies view keeps. */
typedef struct {
    Search *search;
    const Protocol *protocol; /* that it searched under */
    size_t chosen;
    Curve curve; /* of the chosen one */
    Text cause;  /* empty while there is no curve */
} Findings;

/* What the analysis view keeps. */
typedef struct {
    Analysis *analysis;
    Tally *tally;
    int chosen;
} Study;

/* The source's file, as it was when last read. */
typedef struct {
    bool is_file;
    struct stat state;
    bool is_broken;  /* so the run on screen is an earlier one */
    bool is_waiting; /* it has changed again, but so has the scenario on screen */
} Watch;

struct App {
    Canvas canvas;
    const View *view;
    const View *run_view; /* the last that showed the run */
    const View *under;    /* where a page of help goes back to */
    bool mouse, quit, working;
    bool wants_editor; /* for the loop, which has the terminal */
    Prompt prompt;
    Text notice; /* shown until the next key */
    int scroll;  /* of a page of text */

    Edits edits;
    const Scenario *scenario; /* the edits' current one; NULL until one is open */
    const View *trial;        /* the view that made the last change only to show it, or NULL */
    Text trial_result;        /* said again at the end of its run */
    const Example *lesson;    /* if it is a built-in one */
    Text source;              /* its file's path, or its name */
    Watch watch;
    NoteWatch note_watch;
    Labels labels;
    Player player;
    Viewport viewport;
    int selected;     /* a task, or NOBODY */
    bool revealed[2]; /* the future: of one run, of a pair */
    bool playing;
    int speed; /* doublings from the normal speed */

    bool seeking, keep_time; /* on the way to `goal`; keep that time even if the run ends first */
    Time goal;

    int example; /* chosen in the list */
    Comparison comparison;
    int field; /* of the selected task, in the what-if view */
    Findings findings;
    Study study;
    Quiz quiz;
    int export_choice;
    Tally *tallies[PROTOCOL_COUNT]; /* NULL for a protocol that is not run */
};

/* Takes over the scenario. The protocol may be NULL for the scenario's own. */
void app_open(App *app, Scenario *scenario, const Protocol *protocol, const char *source,
              const Example *lesson);
/* The same for a new version of its file: the time and the view stay, and so does the protocol
 * unless the file changes it. */
void app_replace(App *app, Scenario *scenario);
void app_free(App *app);

/* Shows a view; NULL goes back to the run, or to the examples if none is open. */
void app_show(App *app, const View *view);

/* Both run again from 0, and bring the cursor back to its time. Call the second after any edit. */
void app_rerun(App *app, const Protocol *protocol);
void app_edited(App *app);

/* Makes a change and shows it from the start. Showing the present view again takes it back. */
void app_try(App *app, Change change, const View *view);
/* Turns such a change, if there is one, into one of the user's own. */
void app_keep_trial(App *app);

Setup app_setup(const App *app);
Cursor app_cursor(App *app);
bool app_is_revealed(const App *app);
bool app_shows_note(const App *app, const Note *note);

/* Sets out for that time, and goes on between keys if it is far. */
void app_seek(App *app, Time goal, bool keep_time);
void app_go_on_seeking(App *app);
