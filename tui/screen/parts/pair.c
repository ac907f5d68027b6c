#include "tui/screen/parts/pair.h"

#include "tui/present/words/changes.h"
#include "tui/present/words/narration.h"
#include "tui/screen/parts/layout.h"
#include "tui/screen/parts/narration.h"

static void add_difference(App *app, Page *page, Precedence precedence)
{
    page_offer(page, precedence, STYLE_BOLD, text_string(&app->comparison.difference_words));
    page_offer(page, PRECEDENCE_RULE, ROLE_DIM, text_string(&app->comparison.rule));
}

void pair_sum_up(App *app, Page *page, Precedence precedence)
{
    const Comparison *comparison = &app->comparison;
    if (comparison->verdict.length) {
        page_offer(page, precedence, ROLE_TROUBLE | STYLE_BOLD, comparison->verdict.bytes);
        page_offer(page, PRECEDENCE_REASON, ROLE_PLAIN, text_string(&comparison->cause));
        return;
    }
    add_difference(app, page, precedence);
    Text text = {0};
    const Shift *worse = comparison_largest_shift(comparison, true);
    const Shift *better = comparison_largest_shift(comparison, false);
    bool better_first = !worse || (better && shift_matters_more(better, worse));
    const Shift *told[] = {better_first ? better : worse, better_first ? worse : better};
    for (int i = 0; i < 2 && told[i]; i++) {
        text_put(&text, "Below, ");
        explain_shift(&text, app->scenario, told[i]);
        page_offer(page, i ? PRECEDENCE_HINT : PRECEDENCE_REASON, ROLE_PLAIN, text.bytes);
        text_clear(&text);
    }
    if (comparison->until != TIME_NEVER)
        page_add(page, ROLE_PLAIN, "Finishes are compared up to %s.",
                 time_text(comparison->until).text);
    if (app->scenario->features & FEATURE_LOOP &&
        comparison->rounds_until < time_max(app->scenario->horizon, comparison->scenario->horizon))
        page_add(page, ROLE_PLAIN, "Rounds are counted up to %s.",
                 time_text(comparison->rounds_until).text);
    text_free(&text);
}

static Side side_at_cursor(App *app, int run, int selected)
{
    const Player *player = player_at(app, run);
    /* This moves the run, so it comes before the state is taken. */
    bool has_moved = cursor_is_on(app_cursor(app), player);
    const Sim *sim = player_state(player);
    if (selected == NOBODY)
        return side_of(sim, has_moved ? &player->words : NULL);
    Side side = {0};
    int task = task_with_id(player->scenario, app->scenario->tasks[selected].id);
    if (task != NOBODY)
        explain_job(&side.said, sim, &sim->jobs[task]);
    else
        text_put(&side.said, "This job does not exist.");
    return side;
}

void pair_narrate(App *app, Page *page, Precedence precedence)
{
    const Comparison *comparison = &app->comparison;
    bool compares = !app_run_view(app)->edits;
    int selected = compares ? app->selected : NOBODY;
    Time time = app->player.time;
    Side sides[] = {side_at_cursor(app, 0, selected), side_at_cursor(app, 1, selected)};
    narrate_sides(page, sides, app_view(app)->says_all, precedence);
    if (selected != NOBODY || !compares)
        return;
    size_t before = page->count;
    if (!app->player.at_end && cursor_is_on(app_cursor(app), &app->player))
        add_notes(app, page);
    if (page->count > before)
        return;
    if (comparison->cause.length && time == comparison->cause_at)
        page_add(page, ROLE_TROUBLE | STYLE_BOLD, "%s", comparison->cause.bytes);
    else if (comparison->difference.kind == DIFFERENCE_FOUND && time == comparison->difference.at)
        add_difference(app, page, PRECEDENCE_REASON);
}

void pair_go_to_difference(App *app, int direction)
{
    (void)direction;
    const Comparison *comparison = &app->comparison;
    bool to_cause = comparison->cause.length && app->player.time != comparison->cause_at;
    app->playing = false;
    if (to_cause || comparison->difference.kind == DIFFERENCE_FOUND)
        app_seek(app, to_cause ? comparison->cause_at : comparison->difference.at, true);
    else
        text_put(&app->notice, text_string(&comparison->difference_words));
}

void pair_try(App *app, Scenario *changed, int victim)
{
    comparison_choose(&app->comparison, app_setup(app), true);
    app->comparison.victim = victim;
    app->revealed[1] = true;
    app_try(app, changed, VIEW_COMPARE);
    if (app->comparison.cause.length || app->comparison.difference.kind == DIFFERENCE_FOUND)
        pair_go_to_difference(app, 1);
}
