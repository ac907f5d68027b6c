#include "tui/screen/parts/narration.h"

#include "tui/present/numbers.h"
#include "tui/present/words/clauses.h"
#include "tui/screen/parts/pager.h"

Page words_at_cursor(App *app, int rows)
{
    Page page = page_for(&app->canvas);
    page.room = (size_t)rows;
    page_add(&page, ROLE_ACCENT | STYLE_BOLD, "%s", text_string(&app->notice));
    app_run_view(app)->explain(app, &page);
    return page;
}

void draw_words(App *app, Page *words, int y, int rows)
{
    Text caption = {0};
    if (app_view(app)->caption)
        app_view(app)->caption(app, &caption);
    else if (app->selected != NOBODY)
        text_add(&caption, "%s (Esc: back to the step)", app->scenario->tasks[app->selected].name);
    if ((int)words->count > rows && app->view != VIEW_EDITOR)
        text_add(&caption, "%sEnter shows the rest", caption.length ? "; " : "");
    draw_divider(&app->canvas, y, text_string(&caption));
    text_free(&caption);
    draw_lines(&app->canvas, words, y + 1, 0, least(rows, app->footer_y - y - 1), NO_TAG);
    page_free(words);
}

void add_reason(Page *page, const StepWords *words)
{
    page_add_if_room(page, ROLE_PLAIN, text_string(&words->reason));
    page_add_if_room(page, ROLE_PLAIN, text_string(&words->inversion));
}

void add_rule(Page *page, Setup setup, const Clause *clause)
{
    Text rule = {0};
    explain_numbered_rule(&rule, setup, clause);
    page_add_if_room(page, ROLE_DIM, rule.bytes);
    text_free(&rule);
}

void add_notes(App *app, Page *page)
{
    if (app->trial && app->player.at_end)
        page_add(page, ROLE_ACCENT, "%s", text_string(&app->trial_result));
    for (int i = 0; i < app->scenario->note_count; i++)
        if (app_shows_note(app, &app->scenario->notes[i]))
            page_add(page, ROLE_ACCENT, "%s", app->scenario->notes[i].text);
}

/* The notes come last, but have the first claim on the room. */
static void narrate_step(App *app, Page *page)
{
    const StepWords *words = &app->player.words;
    size_t room = page->room;
    page_add(page, STYLE_BOLD, "%s", text_string(&words->headline));
    Page notes = {.width = page->width, .ascii = page->ascii};
    add_notes(app, &notes);
    if (room)
        page->room = room > notes.count ? room - notes.count : 1;
    page_free(&notes);
    if (room)
        add_reason(page, words);
    else
        page_add(page, ROLE_PLAIN, "%s", text_string(&words->sentences));
    if (words->clause && (!room || (words->clause_is_the_point && app->view != VIEW_RULES)))
        add_rule(page, app_setup(app), words->clause);
    page->room = room;
    add_notes(app, page);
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
        narrate_step(app, page);
    } else if (edits_changed(&app->edits) && !app->edits.is_new) {
        Scenario *changed = edits_result(&app->edits);
        page_add(page, ROLE_PLAIN, "%s", changed->description);
        scenario_free(changed);
    } else {
        page_add(page, ROLE_PLAIN, "%s",
                 *app->scenario->description ? app->scenario->description
                                             : "Nothing has happened yet. Step forward, or play.");
    }
}
