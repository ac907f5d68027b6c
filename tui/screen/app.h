/* What all views share: the scenario, its run and the cursor. Each view keeps the rest itself. */
#pragma once

#include "engine/write/retype.h"
#include "tui/host/course.h"
#include "tui/host/source.h"
#include "tui/present/chart/plot.h"
#include "tui/present/words/needs.h"
#include "tui/screen/prompt.h"
#include "tui/screen/state/comparison.h"
#include "tui/screen/state/cursor.h"
#include "tui/screen/state/notes.h"
#include "tui/screen/view.h"

enum {
    MIN_WIDTH = 30,
    MIN_HEIGHT = 9,
    MAX_LANES = 200,
    MAX_TRAIL = 16,
};

/* The part of the run that is on screen. */
typedef struct {
    Plot plot;
    Scales scales;
    int fitted_to;               /* the width of the canvas for which those were chosen, or 0 */
    int fitted_beside;           /* the same for the width of the column beside the chart */
    int room;                    /* the most columns that the plot can have */
    int zoom;                    /* steps coarser than the preferred scale */
    int tasks[MAX_LANES], lanes; /* those that have a lane, from the top */
    bool follow;                 /* bring the cursor into view at the next frame */

    /* Of the last frame. */
    Shown shown;
    Needs needs;
    int status_x; /* where the column of states begins, or 0 if there is none */
    int top_y[MAX_LANES], bar_y[MAX_LANES]; /* of the lanes of the run that was drawn last */
    int end_y;
} Viewport;

enum {
    PANEL_WAITS,
    PANEL_PROGRAMS,
    PANEL_QUEUE,
    PANEL_COUNT,
};

/* Where a page of text stands. */
typedef struct {
    int scroll;
    int rows;      /* that the last frame had for it */
    bool has_more; /* below those */
    bool follow;   /* bring the chosen row into view at the next frame */
} Pager;

/* Cells of the last frame where a click stands for another input. */
typedef struct {
    int x, y, width, height;
    Input input;
} Target;

/* A value that is being typed or dragged. */
typedef struct {
    bool has_version;         /* the current version is only the latest attempt */
    const Protocol *protocol; /* before the first attempt */
    Slot slot;
    Note note;
    int note_index; /* or -1 for a new one */
    Answer *done;
} Typing;

/* While long work has something to show, this brings the view's state up to date with it. */
typedef struct {
    void (*update)(void *context);
    void *context;
} PartialResult;

/* A view that the user has come through. */
typedef struct {
    ViewId view;
    bool by_version; /* what a comparison there was of */
} Visit;

struct App {
    const View *const *views; /* by ViewId */
    void *states[VIEW_COUNT];
    ViewId view;
    ViewId run_view;        /* the last that showed the run */
    ViewId under;           /* the one before `view` */
    Visit place;            /* the last that was no overlay */
    Visit trail[MAX_TRAIL]; /* those before that, for Esc */
    int trail_length;

    Canvas canvas;
    Target *targets;
    size_t target_count, target_capacity;
    Input input; /* that is being handled */
    bool mouse, quit, working;
    bool wants_editor; /* for the loop, which has the terminal */
    bool is_dragging;  /* nothing but the mouse has come since its button went down */
    Prompt prompt;
    Typing typing;
    Text notice; /* shown until the next key */
    Pager pager;
    int footer_y;

    Course course;
    uint64_t course_serial;
    int lesson; /* of the course, that is open; or -1 */
    int card;   /* of the course, that was shown last */
    Source source;
    bool source_is_broken; /* so the run on screen is an earlier one */
    bool reload_waits;     /* the file has changed, but so has the scenario on screen */
    Edits edits;
    const Scenario *scenario; /* the edits' current one; NULL until one is open */
    ViewId trial;             /* the view that made the last change only to show it */
    Time before_trial;        /* the cursor's, or -1 if the run had not begun */
    Text trial_result;        /* said again at the end of its run */
    NoteWatch note_watch;
    Labels labels;

    Player player;
    Comparison comparison;
    Viewport viewport;
    int selected;     /* a task, or NOBODY */
    bool revealed[2]; /* the future: of one run, of a pair */
    PartialResult partial_result;
    int64_t verify_work; /* the budget of a search over all runs */
    bool wants_ceiling;  /* also under a protocol that ignores it */
    int panel;           /* that a small screen shows under the words */
    bool playing;
    Time sweep; /* while it plays: the time that the chart has reached, a little past the cursor */
    int speed;  /* doublings from the normal speed */
    bool seeking, keep_time; /* on the way to `goal`; keep that time even if the run ends first */
    Time goal;
};

void app_init(App *app, const View *const *views);
void app_free(App *app);

/* Takes over the scenario. The protocol may be NULL for the scenario's own. */
void app_open(App *app, Scenario *scenario, const Protocol *protocol, const char *source,
              const Lesson *lesson);
/* The same for a new version of its file. The time and the view stay. */
void app_replace(App *app, Scenario *scenario);

static inline const View *app_view(const App *app)
{
    return app->views[app->view];
}

static inline const View *app_run_view(const App *app)
{
    return app->views[app->run_view];
}

/* VIEW_NONE goes back to the run, or to the lessons if no scenario is open. */
void app_show(App *app, ViewId view);
/* To the view before this one. Where there is none, the notice says how to go on. */
void app_go_back(App *app);
bool app_can_go_back(const App *app);
/* Does what the view has bound to the input. */
void app_press(App *app, Input input);
void app_add_target(App *app, Target target);

/* Both run again from 0, and bring the cursor back to its time. Call the second after any edit. */
void app_rerun(App *app, const Protocol *protocol);
void app_edited(App *app);
/* Takes over a changed scenario and shows it. Showing the present view again takes that back. */
void app_try(App *app, Scenario *changed, ViewId view);

/* Names a run, so that a view can tell whether what it has worked out is still true. */
typedef struct {
    uint64_t serial;
    const Protocol *protocol;
} RunId;

/* Whether the run on screen is another than `seen`. If so, `seen` is brought up to date. */
bool app_run_has_changed(const App *app, RunId *seen);

Setup app_setup(const App *app);
/* A scenario that opens as "after" has its anomaly behind it, so a search starts from "before". */
Setup app_searched_setup(const App *app);
Cursor app_cursor(App *app);
/* The view that was shown before this one; at the start, this one. */
const View *app_view_before(const App *app);
/* Whether a second run is on screen. */
bool app_is_paired(const App *app);
bool app_is_revealed(const App *app);
/* Whether the scenario's own words are true: it is unchanged, under its protocol, in its view. */
bool app_shows_description(const App *app);
bool app_shows_note(const App *app, const Note *note);
/* The same in whatever view. */
bool app_note_is_due(const App *app, const Note *note);

/* Sets out for that time, and goes on between keys if it is far. */
void app_seek(App *app, Time goal, bool keep_time);
void app_go_on_seeking(App *app);
