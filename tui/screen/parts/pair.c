#include "tui/screen/parts/pair.h"

#include "tui/present/chart/ceiling.h"
#include "tui/present/chart/legend.h"
#include "tui/present/numbers.h"
#include "tui/present/panels/wait_graph.h"
#include "tui/present/words/changes.h"
#include "tui/present/words/events.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/gantt.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/parts/pager.h"

#include <inttypes.h>

/* The comparison's run is the upper one. */
static const Player *player_of(const App *app, bool lower)
{
    return lower ? &app->player : &app->comparison.player;
}

static const char *label_of(const App *app, bool lower)
{
    if (app->comparison.by_version)
        return lower ? "after" : "before";
    return player_of(app, lower)->protocol->name;
}

static Style describe_finish(Text *text, const Shift *shift, bool lower)
{
    Time finish = lower ? shift->after : shift->before;
    Time size = shift_size(shift);
    text_add(text, "%s", finish == TIME_NEVER ? "no finish" : time_text(finish).text);
    if (!lower || size == 0)
        return (lower ? shift->missed : shift->missed_before) ? ROLE_TROUBLE | STYLE_BOLD
                                                              : ROLE_PLAIN;
    if (shift->after != TIME_NEVER && shift->before != TIME_NEVER)
        text_add(text, ", %s %s", time_text(size > 0 ? size : -size).text,
                 size > 0 ? "later" : "earlier");
    return (size > 0 ? ROLE_TROUBLE : ROLE_GOOD) | STYLE_BOLD;
}

static void draw_finishes(App *app, bool lower)
{
    Canvas *canvas = &app->canvas;
    int x = app->viewport.status_x;
    Text text = {0};
    for (int row = 0; x && row < app->viewport.lanes; row++) {
        const Scenario *own = player_of(app, lower)->scenario;
        if (app->viewport.first_lane + row >= own->task_count)
            break;
        int id = own->tasks[app->viewport.first_lane + row].id;
        int task = task_with_id(app->scenario, id);
        if (task < 0 || task_with_id(app->comparison.scenario, id) < 0) {
            canvas_print(canvas, x, app->viewport.bar_y[row], ROLE_ACCENT,
                         lower ? "new" : "removed");
            continue;
        }
        const Shift *shift = &app->comparison.shifts[task];
        if (shift->job.task == NOBODY)
            continue;
        text_clear(&text);
        if (app->scenario->tasks[task].period)
            text_add(&text, "#%" PRId64 ": ", shift->job.instance);
        Style style = describe_finish(&text, shift, lower);
        if (lower ? shift->missed : shift->missed_before)
            text_add(&text, ", missed");
        canvas_text(canvas, x, app->viewport.bar_y[row], canvas->width - x, style, text.bytes);
    }
    text_free(&text);
}

static void draw_caption(App *app, bool lower, int y)
{
    Canvas *canvas = &app->canvas;
    const Plot *plot = &app->viewport.plot;
    const Difference *difference = &app->comparison.difference;
    draw_divider(canvas, y, "");
    int end = canvas_print(canvas, 0, y, STYLE_BOLD | STYLE_FILLED, " %s ", label_of(app, lower));
    int x = plot_x(plot, difference->at);
    if (difference->kind == DIFFERENCE_FOUND && plot_has_column(plot, x) && x >= end &&
        (app_is_revealed(app) || difference->at <= app->player.time))
        canvas_print(canvas, x, y, ROLE_ACCENT | STYLE_BOLD, lower ? "◆ first difference " : "◆");
}

static bool shows_finishes(App *app)
{
    return app_is_revealed(app) || cursor_at_end(app_cursor(app));
}

typedef struct {
    GanttRows runs[2];
    int axis, legend, text, waits;
} PairLayout;

/* That many for each run that needs the plot, or none. */
static void take_ceilings(App *app, PairLayout *layout, int rows, int *room)
{
    int wanted = 0;
    for (int i = 0; i < 2; i++)
        wanted += gantt_needs_ceiling(app, player_of(app, i)->protocol)
                      ? rows - layout->runs[i].ceiling
                      : 0;
    for (int i = 0, fits = take_rows(room, wanted); fits && i < 2; i++)
        layout->runs[i].ceiling = gantt_needs_ceiling(app, player_of(app, i)->protocol) ? rows : 0;
}

static PairLayout plan(App *app)
{
    const Scenario *scenario = app->scenario;
    PairLayout layout = {.axis = 1, .text = app->canvas.height < 16 ? 1 : 3};
    int room = app->footer_y - HEADER_ROWS - layout.axis - 2 - 1 - layout.text;
    if (room >= 4)
        take_ceilings(app, &layout, 1, &room);
    layout.legend = room >= 5 && take_rows(&room, 1);
    layout.text += room % 2 && take_rows(&room, 1);
    int each = room / 2;
    GanttRows rows = {.shape.bar_rows = 1,
                      .lanes = clamp(each, 0, least(gantt_lane_count(app), MAX_LANES)),
                      .without_states = shows_finishes(app)};
    each -= rows.lanes;
    gantt_take_mark_rows(app, &rows, &each, true);
    layout.waits = scenario->resource_count && each > (layout.text < 4) && take_rows(&each, 1);
    room = 2 * each;
    layout.text += layout.text < 4 && take_rows(&room, 1);
    take_ceilings(app, &layout, ceiling_rows(scenario), &room);
    layout.legend += layout.legend && take_rows(&room, 1);
    layout.text += take_rows(&room, 1);
    layout.axis += take_rows(&room, 1);
    rows.processor = take_rows(&room, 2);
    if (rows.shape.mark_rows && !rows.shape.marks_need_locks)
        rows.shape.bar_rows += take_rows(&room, 2 * rows.lanes);
    layout.text += most(room, 0);
    for (int i = 0; i < 2; i++) {
        rows.ceiling = layout.runs[i].ceiling;
        layout.runs[i] = rows;
    }
    return layout;
}

void pair_draw(App *app)
{
    Canvas *canvas = &app->canvas;
    PairLayout layout = plan(app);
    int lanes = layout.runs[0].lanes;
    bool revealed = shows_finishes(app);
    draw_header(app, NULL);
    if (app->viewport.follow && revealed && app->selected == NOBODY)
        for (int i = 0; i < 2 && app->comparison.difference.kind == DIFFERENCE_FOUND; i++)
            gantt_show_lane(app, app->comparison.difference.running[i].task, lanes);
    int y = gantt_draw_axis(app, lanes, layout.axis, revealed ? "finish" : NULL);
    int waits_y[2];
    for (int lower = 0; lower < 2; lower++) {
        draw_caption(app, lower, y);
        y = gantt_draw_run(app, player_of(app, lower), &layout.runs[lower], y + 1);
        if (revealed)
            draw_finishes(app, lower);
        waits_y[lower] = y;
        y += layout.waits;
    }
    gantt_draw_cursor(app, y - layout.waits);
    for (int lower = 0; layout.waits && lower < 2; lower++) {
        canvas_fill(canvas, 0, waits_y[lower], canvas->width, ROLE_PLAIN, " ");
        draw_wait_lines(canvas, (Area){1, waits_y[lower], canvas->width - 2, 1},
                        player_state(player_of(app, lower)));
    }
    draw_legend(canvas, &app->viewport.shown, y, layout.legend);
    Page words = words_at_cursor(app, layout.text);
    draw_words(app, &words, y + layout.legend, layout.text);
}

/* That many lines are kept for what follows. */
static void add_difference(App *app, Page *page, size_t kept)
{
    size_t room = page->room;
    page_add(page, STYLE_BOLD, "%s", text_string(&app->comparison.difference_words));
    page->room = room > kept ? room - kept : room;
    page_add_if_room(page, ROLE_DIM, text_string(&app->comparison.rule));
    page->room = room;
}

void pair_sum_up(App *app, Page *page)
{
    const Comparison *comparison = &app->comparison;
    if (comparison->verdict.length) {
        page_add(page, ROLE_TROUBLE | STYLE_BOLD, "%s %s", comparison->verdict.bytes,
                 text_string(&comparison->cause));
        return;
    }
    add_difference(app, page, 2);
    Text text = {0};
    const Shift *worse = comparison_largest_shift(comparison, true);
    const Shift *better = comparison_largest_shift(comparison, false);
    bool better_first = !worse || (better && shift_matters_more(better, worse));
    const Shift *told[] = {better_first ? better : worse, better_first ? worse : better};
    if (told[0] && !comparison->by_version)
        text_add(&text, "Under %s, ", label_of(app, true));
    for (int i = 0; i < 2 && told[i]; i++) {
        size_t before = text.length;
        text_add(&text, "%s", i ? " " : "");
        explain_shift(&text, app->scenario, told[i]);
        /* The column of finishes says the same, so the second sentence can go. */
        if (i && page->room && page->count + 1 + text.length / (size_t)page->width > page->room)
            text.bytes[text.length = before] = '\0';
    }
    if (comparison->until != TIME_NEVER)
        text_add(&text, "%sFinishes are compared up to %s.", text.length ? " " : "",
                 time_text(comparison->until).text);
    page_take(page, ROLE_PLAIN, &text);
    text_free(&text);
}

static void narrate_side(App *app, Page *page, bool lower, int selected)
{
    const Player *player = player_of(app, lower);
    bool stepped = cursor_is_on(app_cursor(app), player);
    const Sim *sim = player_state(player);
    Text text = {0};
    text_add(&text, "%s: ", label_of(app, lower));
    int task = selected == NOBODY
                   ? NOBODY
                   : task_with_id(player->scenario, app->scenario->tasks[selected].id);
    if (task != NOBODY)
        explain_job(&text, sim, &sim->jobs[task]);
    else if (selected != NOBODY)
        text_put(&text, "This job does not exist.");
    else if (stepped)
        text_add(&text, "%s",
                 text_string(page->room ? &player->words.headline : &player->words.sentences));
    else if (running_job(sim) && !sim->ended)
        text_add(&text, "%s %s on.", job_name(sim->scenario, job_id(running_job(sim))).text,
                 sim_spins(sim) ? "spins" : "runs");
    else
        text_add(&text, sim->ended ? "The run has ended." : "The processor idles.");
    page_take(page, stepped && page->room && selected == NOBODY ? STYLE_BOLD : ROLE_PLAIN, &text);
    /* One line is kept for the lower run's headline. */
    if (stepped && page->room > 1 && selected == NOBODY) {
        page->room -= !lower;
        add_reason(page, &player->words);
        page->room += !lower;
    }
    text_free(&text);
}

void pair_narrate(App *app, Page *page)
{
    const Comparison *comparison = &app->comparison;
    bool compares = app->run_view == VIEW_COMPARE;
    int selected = compares ? app->selected : NOBODY;
    Time time = app->player.time;
    size_t before = page->count;
    if (selected == NOBODY && compares && !app->player.at_end &&
        cursor_is_on(app_cursor(app), &app->player))
        add_notes(app, page);
    if (selected == NOBODY && compares && page->count == before) {
        if (comparison->cause.length && time == comparison->cause_at)
            page_add(page, ROLE_TROUBLE | STYLE_BOLD, "%s", comparison->cause.bytes);
        else if (comparison->difference.kind == DIFFERENCE_FOUND &&
                 time == comparison->difference.at)
            add_difference(app, page, 2);
    }
    narrate_side(app, page, false, selected);
    narrate_side(app, page, true, selected);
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
