/* The state of the interactive screen, and the table of operations that each view fills in. */
#pragma once

#include "tui/actions.h"
#include "tui/chart/draw.h"
#include "tui/chart/scale.h"
#include "tui/player.h"
#include "tui/terminal/terminal.h"

typedef struct App App;

typedef struct {
    void (*draw)(App *app);
    /* Gets every action but quit, help, open and mouse. */
    void (*act)(App *app, Action action, Input input);
} View;

extern const View EXAMPLES_VIEW, TIMELINE_VIEW, STACK_VIEW, HELP_VIEW, EXPLANATION_VIEW;

/* The part of the run that is on screen. */
typedef struct {
    Plot plot;
    Scales scales;
    int zoom; /* steps coarser than the preferred scale */
    int first_lane;
    bool follow;                  /* bring the cursor into view at the next frame */
    int lanes_y, lanes_end, rows; /* where the lanes were drawn and how tall each is, for clicks */
} Viewport;

struct App {
    Canvas canvas;
    const View *view;
    const View *run_view; /* the timeline or the stack: where the other views go back to */
    bool mouse, quit;

    Scenario *scenario; /* NULL until one is open */
    Labels labels;
    Player player;
    Viewport viewport;
    int selected; /* a task, or NOBODY */
    bool revealed, playing;
    int speed;   /* doublings from the normal speed */
    Text notice; /* shown until the next key */

    bool seeking, keep_time; /* on the way to `goal`; keep that time even if the run ends first */
    Time goal;
    bool prompting;
    char typed[24];

    int example; /* chosen in the list */
    int scroll;  /* of a page of text */
};

/* Takes over the scenario. */
void app_open(App *app, Scenario *scenario, const Protocol *protocol);

/* Shows a view; NULL goes back to the run, or to the examples if none is open. */
void app_show(App *app, const View *view);
