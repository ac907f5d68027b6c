/* Two protocols, or a scenario before and after a change. */
#include "tui/screen/navigation.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/parts/pair.h"
#include "tui/screen/parts/run_screen.h"
#include "tui/screen/playback.h"
#include "tui/screen/views/views.h"

static void explain(App *app, Page *page)
{
    Cursor cursor = app_cursor(app);
    if (app->selected != NOBODY || (cursor_has_begun(cursor) && !cursor_at_end(cursor))) {
        pair_narrate(app, page, PRECEDENCE_ALWAYS);
        return;
    }
    if (app_is_revealed(app) || cursor_at_end(cursor))
        pair_sum_up(app, page, PRECEDENCE_ALWAYS);
    else
        add_introduction(app, page);
    if (cursor_at_end(cursor))
        add_notes(app, page);
    if (!app->comparison.by_version)
        page_offer(page, PRECEDENCE_HINT, ROLE_DIM,
                   "A digit chooses the protocol of the lower run. Tab swaps the two runs.");
    else if (!app->trial)
        page_offer(page, PRECEDENCE_HINT, ROLE_DIM, "Press b to compare two protocols instead.");
}

static void swap_runs(App *app, int direction)
{
    (void)direction;
    Comparison *comparison = &app->comparison;
    const Protocol *rival = comparison->rival;
    if (comparison->by_version)
        return;
    comparison->rival = app->player.protocol;
    app_rerun(app, rival);
}

static void change_basis(App *app, int direction)
{
    (void)direction;
    Comparison *comparison = &app->comparison;
    if (!edits_changed(&app->edits) && !app->edits.before && !comparison->by_version) {
        text_add(&app->notice, "Nothing is changed yet: press w to change a value.");
        return;
    }
    comparison_choose(comparison, app_setup(app), !comparison->by_version);
    app_rerun(app, app->player.protocol);
}

static const Binding KEYS[] = {
    {{'d'}, {0}, pair_go_to_difference, "to the first difference"},
    {{'b'}, {0}, change_basis, "versions or protocols"},
    {{'\t'}, {0}, swap_runs, "swap the two protocols"},
    END_OF_KEYS,
};

static const Hint HINTS[] = {{' ', "play", lesson_is_under_way},
                             {'L', "next lesson", lesson_is_over},
                             {INPUT_RIGHT, "step", NULL},
                             {'d', "difference", NULL},
                             {'T', "all protocols", NULL},
                             {'c', "one run", is_first_view},
                             {INPUT_ESCAPE, "back", app_can_go_back},
                             {0}};

const View COMPARE_VIEW = {.key = 'c',
                           .draw = draw_run_screen,
                           .keymaps = {KEYS, RUN_KEYS, SHARED_KEYS},
                           .hints = HINTS,
                           .explain = explain,
                           .paired = true};
