/* The protocol's rules under the lanes, with those of the current step marked. */
#include "tui/present/words/clauses.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/parts/run_screen.h"
#include "tui/screen/playback.h"
#include "tui/screen/views/views.h"

static Page rules_of(const App *app, bool applied_only)
{
    Page page = page_for(&app->canvas);
    Text line = {0};
    RuleList rules = rules_of_run(app_setup(app));
    for (int i = 0; i < rules.count; i++) {
        bool applied = app->player.words.applied[i];
        if (!applied && applied_only)
            continue;
        text_add(&line, "%s%-2s ", applied ? ">" : " ", rules.of[i].number);
        explain_rule(&line, app->scenario, rules.of[i].clause);
        page_take(&page, applied ? ROLE_ACCENT | STYLE_BOLD : ROLE_DIM, &line);
    }
    text_free(&line);
    return page;
}

static int rows_for_all(const App *app)
{
    Page rules = rules_of(app, false);
    int rows = (int)rules.count;
    page_free(&rules);
    return rows;
}

static void draw_rules(App *app, Area area)
{
    Page rules = rules_of(app, rows_for_all(app) > area.height);
    draw_lines(&app->canvas, &rules, area.y, 0, area.height, NO_TAG);
    page_free(&rules);
}

static void draw(App *app)
{
    int rows = rows_for_all(app);
    draw_run_screen(app, &(Panel){"the rules; > marks those just applied", rows, rows, draw_rules});
}

static const Hint HINTS[] = {{'L', "next lesson", lesson_is_over}, {' ', "play", NULL},
                             {INPUT_RIGHT, "step", NULL},          {'9', "protocol", NULL},
                             {INPUT_ESCAPE, "back", NULL},         {0}};

const View RULES_VIEW = {
    .draw = draw, .keymaps = {RUN_KEYS, SHARED_KEYS}, .hints = HINTS, .explain = narrate_run};
