#include "tui/screen/parts/pair.h"

#include "tui/present/words/changes.h"
#include "tui/present/words/events.h"
#include "tui/screen/parts/layout.h"
#include "tui/screen/parts/narration.h"

#include <string.h>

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
    text_free(&text);
}

/* The words of the run's step, or NULL if the step at the cursor is only the other run's. */
static const StepWords *step_of(App *app, int run, int selected)
{
    const Player *player = player_at(app, run);
    return selected == NOBODY && cursor_is_on(app_cursor(app), player) ? &player->words : NULL;
}

static void describe_side(Text *text, App *app, int run, int selected)
{
    const Player *player = player_at(app, run);
    const StepWords *step = step_of(app, run, selected);
    const Sim *sim = player_state(player);
    int task = selected == NOBODY
                   ? NOBODY
                   : task_with_id(player->scenario, app->scenario->tasks[selected].id);
    if (task != NOBODY)
        explain_job(text, sim, &sim->jobs[task]);
    else if (selected != NOBODY)
        text_put(text, "This job does not exist.");
    else if (step)
        text_put(text, text_string(&step->headline));
    else if (running_job(sim) && !sim->ended)
        text_add(text, "%s still %s.", name_of(sim, running_job(sim)).text,
                 sim_spins(sim) ? "spins" : "runs");
    else
        text_put(text, sim->ended ? "The run has ended." : "The processor is idle.");
}

static bool are_equal(const Text *a, const Text *b)
{
    return strcmp(text_string(a), text_string(b)) == 0;
}

/* Two runs that do the same thing share one sentence, and one reason if they have the same. */
static void narrate_sides(App *app, Page *page, int selected, Precedence precedence)
{
    const StepWords *steps[] = {step_of(app, 0, selected), step_of(app, 1, selected)};
    Text said[2] = {0};
    Text line = {0};
    for (int run = 0; run < 2; run++)
        describe_side(&said[run], app, run, selected);
    bool is_shared = are_equal(&said[0], &said[1]);
    bool shares_reasons = !is_shared || !steps[0] || !steps[1] ||
                          (are_equal(&steps[0]->reason, &steps[1]->reason) &&
                           are_equal(&steps[0]->inversion, &steps[1]->inversion));
    is_shared &= shares_reasons || !app_view(app)->says_all;
    for (int run = is_shared; run < 2; run++) {
        text_clear(&line);
        text_add(&line, "%s: %s", is_shared ? "Both" : (const char *[]){"Above", "Below"}[run],
                 said[run].bytes);
        page_offer(page, precedence, steps[run] ? STYLE_BOLD : ROLE_PLAIN, line.bytes);
        if (steps[run] && (shares_reasons || !is_shared))
            add_reasons(app, page, steps[run],
                        run && precedence == PRECEDENCE_ALWAYS ? PRECEDENCE_REASON
                                                               : PRECEDENCE_DETAIL);
    }
    for (int run = 0; is_shared && !shares_reasons && run < 2; run++) {
        text_clear(&line);
        if (steps[run]->reason.length)
            text_add(&line, "%s: %s", run ? "Below" : "Above", steps[run]->reason.bytes);
        page_offer(page, run ? PRECEDENCE_REASON : PRECEDENCE_DETAIL, ROLE_PLAIN,
                   text_string(&line));
    }
    text_free(&said[0]);
    text_free(&said[1]);
    text_free(&line);
}

void pair_narrate(App *app, Page *page, Precedence precedence)
{
    const Comparison *comparison = &app->comparison;
    bool compares = !app_run_view(app)->edits;
    int selected = compares ? app->selected : NOBODY;
    Time time = app->player.time;
    narrate_sides(app, page, selected, precedence);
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
