#include "tui/screen/parts/narration.h"

#include "tui/present/numbers.h"
#include "tui/present/words/narration.h"
#include "tui/present/words/threads.h"
#include "tui/screen/parts/pager.h"

Page words_at_cursor(App *app, int width)
{
    Page page = page_for(&app->canvas);
    page.width = least(page.width, width);
    page_add(&page, ROLE_ACCENT | STYLE_BOLD, "%s", text_string(&app->notice));
    app_run_view(app)->explain(app, &page);
    for (size_t i = 0; app_view(app)->says_all && i < page.count; i++)
        page.lines[i].precedence = PRECEDENCE_ALWAYS;
    return page;
}

void add_introduction(App *app, Page *page)
{
    const Protocol *protocol = app->player.protocol;
    if (edits_changed(&app->edits) && !app->edits.is_new) {
        Scenario *changed = edits_result(&app->edits);
        page_add(page, ROLE_PLAIN, "%s", changed->description);
        scenario_free(changed);
    } else if (app_shows_description(app) && *app->scenario->description) {
        page_add(page, ROLE_PLAIN, "%s", app->scenario->description);
    } else {
        if (!app_is_paired(app) && app->scenario->resource_count)
            page_add(page, ROLE_PLAIN, "Under %s: %s", protocol->title, protocol->summary);
        Text surroundings = {0};
        explain_surroundings(&surroundings, app->scenario);
        page_offer(page, PRECEDENCE_DETAIL, ROLE_PLAIN, text_string(&surroundings));
        text_free(&surroundings);
        page_add(page, ROLE_PLAIN, "Nothing has happened yet. Step forward, or play.");
    }
}

void add_notes(App *app, Page *page)
{
    if (app->trial && app->player.at_end)
        page_add(page, ROLE_ACCENT, "%s", text_string(&app->trial_result));
    for (int i = 0; i < app->scenario->note_count; i++)
        if (app_shows_note(app, &app->scenario->notes[i]))
            page_add(page, ROLE_ACCENT, "%s", app->scenario->notes[i].text);
}

void narrate_run(App *app, Page *page)
{
    if (app->selected != NOBODY) {
        const Sim *sim = player_state(&app->player);
        Text text = {0};
        explain_job(&text, sim, &sim->jobs[app->selected]);
        page_take(page, ROLE_PLAIN, &text);
        text_free(&text);
    } else if (app->player.step > 0) {
        narrate_step(page, app_setup(app), &app->player.words, app_view(app)->says_all);
        add_notes(app, page);
    } else {
        add_introduction(app, page);
    }
}
