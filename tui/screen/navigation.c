#include "tui/screen/navigation.h"

#include "engine/protocols/table.h"
#include "tui/present/memory.h"
#include "tui/present/words/changes.h"
#include "tui/screen/files.h"
#include "tui/screen/lecture.h"
#include "tui/screen/saving.h"
#include "tui/screen/state/practice.h"

void switch_protocol(App *app, const Protocol *protocol)
{
    const Protocol *before = app->player.protocol;
    if (protocol == before)
        return;
    if (!scenario_allows(app->scenario, protocol)) {
        text_put(&app->notice, protocol_refusal_in_words(app->scenario, protocol).text);
        return;
    }
    if (!app_is_paired(app))
        app->comparison.rival = before;
    if (app_view(app)->narrates) {
        Difference difference =
            first_difference(app_setup(app), (Setup){app->scenario, protocol}, DIFFERENCE_BUDGET);
        explain_difference(&app->notice, NULL, app_setup(app), (Setup){app->scenario, protocol},
                           &difference);
    }
    app_rerun(app, protocol);
}

/* From one of the lecture's protocols, it goes round those only. */
static void next_protocol(App *app, int direction)
{
    int index = protocol_index(app->player.protocol);
    int count = index < LECTURE_PROTOCOLS ? LECTURE_PROTOCOLS : PROTOCOL_COUNT;
    do
        index = (index + count + direction) % count;
    while (!scenario_allows(app->scenario, PROTOCOLS[index]));
    switch_protocol(app, PROTOCOLS[index]);
}

void back_to_run(App *app, int direction)
{
    (void)direction;
    app_show(app, VIEW_NONE);
}

void go_back(App *app, int direction)
{
    (void)direction;
    app_go_back(app);
}

/* A second press of a view's key shows the run. */
static void toggle_view(App *app, int direction)
{
    (void)direction;
    ViewId view = VIEW_NONE + 1;
    while (app->views[view]->key != app->input.key)
        view++;
    bool edits = app->views[view]->edits;
    /* The change that was only tried out now becomes the user's own. */
    if (edits) {
        app->trial = VIEW_NONE;
        app->revealed[1] = true;
    }
    if (app->views[view]->paired)
        comparison_choose(&app->comparison, app_setup(app),
                          edits || edits_changed(&app->edits) || app->edits.before);
    if (app->view != view)
        app_show(app, view);
    else
        app_show(app, app_view(app)->explain ? VIEW_TIMELINE : VIEW_NONE);
}

static void choose_by_digit(App *app, int direction)
{
    (void)direction;
    switch_protocol(app, PROTOCOLS[app->input.key - '1']);
}

static void undo(App *app, int direction)
{
    if (direction > 0 ? edits_undo(&app->edits) : edits_redo(&app->edits))
        app_edited(app);
    else
        text_add(&app->notice, "There is no change to %s.", direction > 0 ? "undo" : "redo");
}

static void reset(App *app, int direction)
{
    (void)direction;
    if (!edits_changed(&app->edits) && !edits_unsaved(&app->edits)) {
        text_add(&app->notice, "There is no change to undo.");
        return;
    }
    edits_add(&app->edits, must(scenario_copy(edits_original(&app->edits))));
    app_edited(app);
}

static void save(App *app, int direction)
{
    (void)direction;
    ask_to_save(app);
}

static void edit(App *app, int direction)
{
    (void)direction;
    app->wants_editor = true;
}

static void ask_exam_questions(App *app, int direction)
{
    (void)direction;
    begin_exam_questions(app);
}

static void next_lesson(App *app, int direction)
{
    open_lesson(app, app->lesson < 0 ? -1 : app->lesson + direction);
}

static void quit_now(App *app, const char *unused)
{
    (void)unused;
    text_clear(&app->notice);
    app->quit = true;
}

static void quit(App *app, int direction)
{
    (void)direction;
    if (TAB)
        app_show(app, VIEW_LESSONS);
    else
        unless_unsaved(app, "", quit_now);
}

static void show_help_or_lessons(App *app, int direction)
{
    (void)direction;
    app_show(app, app->input.key == '?' ? VIEW_HELP : VIEW_LESSONS);
}

static void toggle_mouse(App *app, int direction)
{
    (void)direction;
    app->mouse = !app->mouse;
    text_add(&app->notice,
             app->mouse ? "The mouse is on." : "The mouse is off, so you can copy text.");
}

const Binding PROTOCOL_KEYS[] = {
    {{'1', '2', '3', '4', '5', '6', '7', '8'}, {0}, choose_by_digit, NULL},
    {{'9'}, {0}, toggle_view, "protocols; 1 to 8 pick"},
    {{'p'}, {'P'}, next_protocol, "next protocol|previous protocol"},
    END_OF_KEYS,
};

const Binding SCENARIO_KEYS[] = {
    {{'c'}, {0}, toggle_view, "compare two runs"},
    {{'T'}, {0}, toggle_view, "compare all protocols"},
    {{'w'}, {0}, toggle_view, "change the jobs"},
    {{'e'}, {0}, edit, "change the file"},
    {{'u'}, {'U'}, undo, "undo|redo"},
    {{'R'}, {0}, reset, "reset every change"},
    {{'S'}, {0}, save, "save"},
    {{'v'}, {0}, toggle_view, "verify every run"},
    {{'A'}, {0}, toggle_view, "find timing anomalies"},
    {{'a'}, {0}, toggle_view, "analysis: the bounds"},
    {{'z'}, {0}, toggle_view, "quiz"},
    {{'Z'}, {0}, ask_exam_questions, "exam questions"},
    {{'r'}, {0}, toggle_view, "the protocol's rules"},
    {{'s'}, {0}, toggle_view, "the shared stack"},
    {{'x'}, {0}, toggle_view, "export a figure or data"},
    {{'L'}, {'H'}, next_lesson, "next lesson|previous lesson"},
    {{INPUT_PAGE_DOWN}, {INPUT_PAGE_UP}, lecture_go_on, NULL},
    END_OF_KEYS,
};

const Binding GLOBAL_KEYS[] = {
    {{'o'}, {0}, show_help_or_lessons, "open a lesson or a file"},
    {{'m'}, {0}, toggle_mouse, "mouse off or on"},
    {{'?'}, {0}, show_help_or_lessons, NULL},
    {{'q'}, {0}, quit, QUIT_HELP},
    END_OF_KEYS,
};

const Hint RUN_HINTS[] = {{' ', "play", lesson_is_under_way},
                          {'L', "next lesson", lesson_is_over},
                          {INPUT_RIGHT, "step", NULL},
                          {'c', "compare", NULL},
                          {'w', "change", NULL},
                          {'v', "verify", NULL},
                          {'z', "quiz", NULL},
                          {INPUT_ESCAPE, "back", app_can_go_back},
                          {0}};

bool is_first_view(const App *app)
{
    return !app_can_go_back(app);
}

bool lesson_is_over(const App *app)
{
    return app->player.at_end && app->lesson >= 0;
}

bool lesson_is_under_way(const App *app)
{
    return !lesson_is_over(app);
}
