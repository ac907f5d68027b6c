/* Two protocols, or a scenario before and after a change. */
#include "tui/screen/controls.h"
#include "tui/screen/views/pair.h"

static void explain(App *app, Page *page)
{
    Cursor cursor = app_cursor(app);
    if (app->selected != NOBODY || (cursor_has_begun(cursor) && !cursor_at_end(cursor))) {
        pair_narrate(app, page);
        return;
    }
    if (app_is_revealed(app) || cursor_at_end(cursor))
        pair_sum_up(app, page);
    if (!app->comparison.by_version)
        page_add(page, ROLE_DIM, "1-8 choose the lower run's protocol; Tab swaps the two runs.");
    else if (!app->trial)
        page_add(page, ROLE_DIM, "b compares two protocols instead.");
}

static void act(App *app, Action action, Input input)
{
    Comparison *comparison = &app->comparison;
    const Protocol *protocol = app->player.protocol;
    if (action == ACTION_DIFFERENCE) {
        pair_go_to_difference(app);
    } else if (action == ACTION_NEXT_FIELD && !comparison->by_version) {
        const Protocol *rival = comparison->rival;
        comparison->rival = protocol;
        app_rerun(app, rival);
    } else if (action == ACTION_BASIS && !app->edits.changed && !comparison->by_version) {
        text_add(&app->notice, "Nothing is changed yet: press w to change a value.");
    } else if (action == ACTION_BASIS) {
        pair_choose(app, !comparison->by_version);
        app_rerun(app, protocol);
    } else {
        control_run(app, action, input);
    }
}

static const Hint HINTS[] = {{ACTION_STEP_BACK, ACTION_STEP, "step"},
                             {ACTION_DIFFERENCE, ACTION_NONE, "difference"},
                             {ACTION_PROTOCOL_TABLE, ACTION_NONE, "all protocols"},
                             {ACTION_WHAT_IF, ACTION_NONE, "what if"},
                             {ACTION_BACK, ACTION_NONE, "back"},
                             {ACTION_PLAY, ACTION_NONE, "play"},
                             {ACTION_REVEAL, ACTION_NONE, "future"},
                             {ACTION_UP, ACTION_DOWN, "job"},
                             {0}};

const View COMPARE_VIEW = {
    .draw = pair_draw, .act = act, .hints = HINTS, .explain = explain, .paired = true};
