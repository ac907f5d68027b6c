#include "tui/screen/parts/narration.h"

#include "tui/present/words/clauses.h"
#include "tui/present/words/events.h"

/* A note speaks of a whole instant, and so may speak of a step that is still to come. */
static void add_note(Page *page, const Player *player, const Note *note)
{
    bool early = note->at == player->time && player_instant_goes_on(player);
    page_add(page, STYLE_BOLD, "%s%s", note->text, early ? " (This instant has more steps.)" : "");
}

void add_rule(Page *page, const Scenario *scenario, const Clause *clause)
{
    Text rule = {0};
    text_put(&rule, "Rule: ");
    explain_rule(&rule, scenario, clause);
    page_take(page, ROLE_ACCENT, &rule);
    text_free(&rule);
}

void narrate_run(App *app, Page *page)
{
    const Player *player = &app->player;
    const Scenario *scenario = app->scenario;
    if (app->selected != NOBODY) {
        const Sim *sim = player_state(player);
        Text text = {0};
        explain_job(&text, sim, &sim->jobs[app->selected]);
        page_take(page, ROLE_PLAIN, &text);
        text_free(&text);
    } else if (player->step == 0) {
        Scenario *shown = edits_result(&app->edits);
        page_add(page, ROLE_PLAIN, "%s",
                 *shown->description ? shown->description
                                     : "Nothing has happened yet. Step forward, or play.");
        scenario_free(shown);
    } else {
        size_t before = page->count;
        if (app->trial == VIEW_ANALYSIS && player->at_end)
            page_add(page, STYLE_BOLD, "%s", app->trial_result.bytes);
        for (int i = 0; i < scenario->note_count; i++)
            if (app_shows_note(app, &scenario->notes[i]))
                add_note(page, player, &scenario->notes[i]);
        bool noted = page->count > before;
        page_add(page, ROLE_PLAIN, "%s", text_string(&player->words.sentences));
        /* Where room is short, a note or the rules' own view can stand in for the rule. */
        page->needed = noted || app->view == VIEW_RULES ? page->count : 0;
        if (player->words.clause)
            add_rule(page, scenario, player->words.clause);
    }
}
