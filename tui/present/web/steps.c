#include "tui/present/web/steps.h"

#include "tui/present/figure/live.h"
#include "tui/present/panels/programs.h"
#include "tui/present/panels/stack.h"
#include "tui/present/panels/status.h"
#include "tui/present/web/shapes.h"
#include "tui/present/words/changes.h"
#include "tui/present/words/narration.h"
#include "tui/present/words/threads.h"

#include <limits.h>

/* The browser wraps the paragraphs. */
static const Page PARAGRAPHS = {.width = INT_MAX};

static void put_line(Json *json, Pool *pool, const char *text, Style style)
{
    Piece piece;
    Json *own = piece_begin(&piece);
    json_array(own, NULL);
    json_text(own, NULL, text);
    json_integer(own, NULL, style_color(style & ~STYLE_FILLED));
    json_bool(own, NULL, style & STYLE_BOLD);
    piece_end(&piece, pool, json, NULL);
}

void put_lines(Json *json, const char *key, Pool *pool, Page *page)
{
    Piece piece;
    Json *own = piece_begin(&piece);
    json_array(own, NULL);
    for (size_t i = 0; i < page->count; i++)
        put_line(own, pool, page->lines[i].text, page->lines[i].style);
    piece_end(&piece, pool, json, key);
    page_free(page);
}

static void add_lesson_text(Page *page, Style style, const char *narration)
{
    Text text = {0};
    add_without_keys(&text, narration);
    page_take(page, style, &text);
    text_free(&text);
}

static void add_introduction(Page *page, const Figure *figure)
{
    const Scenario *scenario = figure->setup.scenario;
    const Protocol *protocol = figure->setup.protocol;
    if (protocol == scenario->protocol)
        add_lesson_text(page, ROLE_PLAIN, scenario->description);
    if (scenario->opening.view == OPENS_ANALYSIS)
        page_add(page, ROLE_PLAIN, "The tables of the analysis are further down this page.");
    if (page->count)
        return;
    if (scenario->resource_count)
        page_add(page, ROLE_PLAIN, "Under %s: %s", protocol->title, protocol->summary);
    Text surroundings = {0};
    explain_surroundings(&surroundings, scenario);
    page_take(page, ROLE_PLAIN, &surroundings);
    text_free(&surroundings);
    page_add(page, ROLE_PLAIN, "Nothing has happened yet. Step forward, or play.");
}

static Page words_of(const Walk *walk, const Figure *figure, bool says_all)
{
    Page page = PARAGRAPHS;
    if (!walk->index) {
        if (!says_all)
            add_introduction(&page, figure);
    } else if (walk->run_count == 1) {
        const Sim *sim = walk->runs[LOWER_RUN].sim;
        narrate_step(&page, figure->setup, &walk->runs[LOWER_RUN].words, says_all);
        for (int i = 0; sim->ended && sim->loops && i < sim->scenario->task_count; i++) {
            Text text = {0};
            if (is_loop(&sim->tasks[i]))
                explain_loop(&text, sim, &sim->jobs[i], sim->tasks[i].name);
            page_take(&page, ROLE_PLAIN, &text);
            text_free(&text);
        }
    } else {
        Side sides[2];
        for (int i = 0; i < 2; i++) {
            const WalkedRun *run = &walk->runs[i ? LOWER_RUN : UPPER_RUN];
            sides[i] = side_of(run->sim, run->has_moved ? &run->words : NULL);
        }
        narrate_sides(&page, sides, says_all, PRECEDENCE_ALWAYS);
    }
    return page;
}

static Page notes_of(const Walk *walk, const Figure *figure, const Difference *difference)
{
    const Scenario *scenario = figure->setup.scenario;
    const WalkedRun *run = &walk->runs[LOWER_RUN];
    Page page = PARAGRAPHS;
    /* The notes of a comparison speak of two runs. */
    bool are_true = run->has_moved && scenario->opening.against != figure->setup.protocol;
    for (int i = 0; are_true && i < scenario->note_count; i++)
        if (note_is_due(&scenario->notes[i], figure->setup.protocol, &run->place, run->place.time))
            add_lesson_text(&page, ROLE_ACCENT, scenario->notes[i].text);
    if (walk->run_count == 1 || page.count || !walk->index)
        return page;
    bool is_due = difference->kind == DIFFERENCE_FOUND
                      ? difference->at == walk->stop.time && run->place.ends_instant &&
                            walk->runs[UPPER_RUN].place.ends_instant
                      : walk_has_ended(walk);
    Text text = {0};
    if (is_due)
        explain_difference(&text, NULL, figure->upper, figure->setup, difference);
    page_take(&page, ROLE_ACCENT, &text);
    text_free(&text);
    return page;
}

static Page listing_of(const Sim *sim, const Job *job)
{
    const Task *task = task_of(sim, job);
    Page page = PARAGRAPHS;
    Text line = {0};
    text_put(&line, task->name);
    explain_traits(&line, task, ", ");
    page_line(&page, STYLE_BOLD, NO_TAG, &line);
    page_line(&page, describe_state(&line, sim, job, NULL), NO_TAG, &line);
    Text step = {0};
    for (int i = 0, open = 0; i < listed_steps(task); i++) {
        text_clear(&step);
        bool is_current = explain_listed_step(&step, sim, job, i);
        text_add(&line, "%s %*s%s", is_current ? ">" : " ", indent_of(&task->body[i], &open), "",
                 step.bytes);
        page_line(&page, step_style(sim, job, i), NO_TAG, &line);
    }
    text_free(&step);
    text_free(&line);
    return page;
}

/* The verdict, then the frames from the top down. */
static Page stack_of(const Sim *sim)
{
    Page page = PARAGRAPHS;
    Text line = {0};
    page_line(&page, describe_stack(&line, sim), NO_TAG, &line);
    text_free(&line);
    const Job *frames[MAX_TASKS];
    for (int i = 0, count = list_frames(sim, frames); i < count; i++)
        page_add(&page, frame_style(sim, frames[i]), "%s, pushed at %s",
                 task_of(sim, frames[i])->name,
                 time_text(sim->stats[frames[i]->index].started_at).text);
    return page;
}

static void put_panels(Json *json, Pool *pool, const Sim *sim)
{
    json_array(json, "programs");
    for (int i = 0; i < sim->scenario->task_count; i++) {
        Page listing = listing_of(sim, &sim->jobs[i]);
        put_lines(json, NULL, pool, &listing);
    }
    json_close(json);
    Drawing waits = {0};
    draw_wait_graph_alone(&waits, sim);
    put_drawing(json, "waits", pool, &waits);
    drawing_free(&waits);
    if (sim->scenario->opening.view == OPENS_STACK) {
        Page stack = stack_of(sim);
        put_lines(json, "stack", pool, &stack);
    }
}

void put_steps(Json *json, Pool *pool, const Figure *figure)
{
    static const char *const keys[] = {"words", "events", "notes"};
    Difference difference = {0};
    if (figure->upper.scenario)
        difference = first_difference(figure->upper, figure->setup, DIFFERENCE_BUDGET);
    Walk walk = walk_start(figure);
    json_array(json, "steps");
    do {
        Piece piece;
        Json *own = piece_begin(&piece);
        json_object(own, NULL);
        json_time(own, "t", walk.stop.time);
        json_integer(own, "step", walk.stop.steps[LOWER_RUN]);
        json_integer(own, "above", walk.stop.steps[UPPER_RUN]);
        bool is_trouble = false;
        for (const WalkedRun *run = walk.runs; run < walk.runs + walk.run_count; run++)
            is_trouble |= run->has_moved && run->words.is_trouble;
        json_bool(own, "trouble", is_trouble);
        Page pages[] = {words_of(&walk, figure, false), words_of(&walk, figure, true),
                        notes_of(&walk, figure, &difference)};
        for (int i = 0; i < 3; i++)
            put_lines(own, keys[i], pool, &pages[i]);
        put_panels(own, pool, walk.runs[LOWER_RUN].sim);
        piece_end(&piece, pool, json, NULL);
    } while (walk_on(&walk));
    json_close(json);
    walk_free(&walk);
}
