#include "tui/screen/parts/run_screen.h"

#include "tui/present/chart/legend.h"
#include "tui/present/numbers.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/gantt.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/parts/panels.h"

#include <string.h>

enum {
    USUAL_WORD_ROWS = 5, /* so a panel begins on the same row at most steps */
    LEAST_ROWS_FOR_TITLES = 9,
    BESIDE_PERCENT = 46,
};

/* All that lies under the axis. */
typedef struct {
    const Panel *panel, *beside; /* either may be NULL */
    Page words;
    bool has_more_words;
    int legend, divider;
    Area area; /* of the words and the panel */
    int panel_rows;
} Lower;

/* The legend, and then the divider, give their rows to what must be shown. */
static void make_room(App *app, const Layout *layout, Lower *lower)
{
    int rows = app->footer_y - layout->legend_y;
    bool is_asked_for = lower->panel && lower->panel->claim == CLAIMS_ALL;
    int needed =
        page_rows(&lower->words, PRECEDENCE_ALWAYS) + (is_asked_for ? lower->panel_rows : 0);
    lower->legend = clamp(rows - 1 - needed, 0, layout->legend);
    lower->divider = !(is_asked_for && needed == rows && !app_run_view(app)->caption &&
                       layout->lanes == most_tasks(app));
    lower->area.y = layout->legend_y + lower->legend + lower->divider;
    lower->area.height = most(app->footer_y - lower->area.y, 0);
}

/* What a panel does not claim still comes before the rule. */
static void shorten_words(Lower *lower)
{
    Page *words = &lower->words;
    int rows = lower->area.height;
    int meant = page_rows(words, PRECEDENCE_RULE);
    const int claimed[] = {
        [CLAIMS_FIRST_ROW] = least(lower->panel_rows, 1), [CLAIMS_ALL] = lower->panel_rows};
    page_shorten(words, rows - claimed[lower->panel ? lower->panel->claim : CLAIMS_NOTHING]);
    if (page_rows(words, PRECEDENCE_DETAIL) + lower->panel_rows <= rows)
        page_shorten(words, rows - lower->panel_rows);
    lower->has_more_words = least((int)words->count, rows) < meant;
}

static Lower plan_lower(App *app, const Layout *layout)
{
    int width = app->canvas.width;
    Lower lower = {.panel = app_view(app)->says_all ? NULL : chosen_panel(app),
                   .area = {.x = 1, .width = width - 2}};
    if (lower.panel && width >= LEAST_WIDTH_FOR_TWO_PANELS &&
        app->canvas.height - layout->legend_y - layout->legend - 2 >= LEAST_ROWS_FOR_TITLES)
        lower.beside = lower.panel->beside;
    if (lower.beside)
        lower.area.width -= width * BESIDE_PERCENT / 100 + 2;
    lower.words = words_at_cursor(app, lower.area.width);
    lower.panel_rows = lower.panel ? lower.panel->rows(app, lower.area.width) : 0;
    make_room(app, layout, &lower);
    shorten_words(&lower);
    return lower;
}

static void find_needs(App *app, const Layout *layout, const Page *words)
{
    Needs *needs = &app->viewport.needs;
    *needs = needs_of(words, app->scenario);
    for (int run = 0; run < layout->runs; run++) {
        int runner = player_state(player_at(app, run))->running;
        if (runner != NOBODY)
            needs->tasks[runner] = (unsigned char)(needs->tasks[runner] + 1);
    }
    if (app->selected != NOBODY)
        needs->tasks[app->selected] = NEEDED_MOST;
}

/* Returns the first column after the caption. */
static int draw_caption(App *app, const Layout *layout, const Lower *lower)
{
    Text caption = {0};
    if (app_run_view(app)->caption)
        app_run_view(app)->caption(app, &caption);
    else if (app->selected != NOBODY)
        text_add(&caption, "%s (Esc: back to the step)", app->scenario->tasks[app->selected].name);
    if (layout->lanes < most_tasks(app))
        text_add(&caption, "%s%d of %d jobs hidden", caption.length ? "; " : "",
                 most_tasks(app) - layout->lanes, most_tasks(app));
    int y = lower->area.y - 1;
    draw_divider(&app->canvas, y, text_string(&caption));
    const char *more = app_view(app)->says_all ? " ↓ more " : " Enter: more ";
    int x = lower->area.width - canvas_measure(&app->canvas, more);
    int end = canvas_measure(&app->canvas, text_string(&caption)) + 4;
    if (lower->has_more_words && !app_view(app)->edits && x > end)
        canvas_print(&app->canvas, x, y, ROLE_DIM, "%s", more);
    text_free(&caption);
    return end;
}

static void draw_title_of(Canvas *canvas, const Panel *panel, Area area)
{
    canvas_fill(canvas, area.x - 1, area.y, area.width + 2, ROLE_DIM, "─");
    if ((int)strlen(panel->title) + 3 <= area.width)
        canvas_print(canvas, area.x + 1, area.y, ROLE_DIM, " %s ", panel->title);
}

static void draw_panels(App *app, const Lower *lower, int caption_end)
{
    Canvas *canvas = &app->canvas;
    Area area = lower->area;
    int end = area.y + area.height;
    bool has_title = area.height >= LEAST_ROWS_FOR_TITLES && lower->panel->title &&
                     (int)lower->words.count + lower->panel_rows < area.height;
    area.y += most((int)lower->words.count,
                   least(USUAL_WORD_ROWS, area.height - lower->panel_rows - has_title));
    if (has_title)
        draw_title_of(canvas, lower->panel, area);
    area.y += has_title;
    area.height = end - area.y;
    if (area.height > 0 && (lower->panel_rows || has_title))
        lower->panel->draw(app, area);
    if (!lower->beside)
        return;
    area = (Area){area.x + area.width + 3, lower->area.y - 1, canvas->width - area.width - 5, 1};
    if (caption_end <= area.x - 2) {
        draw_title_of(canvas, lower->beside, area);
        canvas_fill(canvas, area.x - 2, area.y, 1, ROLE_DIM, "┬");
    }
    for (int y = ++area.y; y < end; y++)
        canvas_fill(canvas, area.x - 2, y, 1, ROLE_DIM, "│");
    area.height = lower->area.height;
    lower->beside->draw(app, area);
}

void draw_run_screen(App *app)
{
    Layout layout = plan_layout(app);
    Lower lower = plan_lower(app, &layout);
    int skipped = 0;
    if (app_view(app)->says_all) {
        int last = (int)lower.words.count - lower.area.height;
        skipped = app->pager.scroll = clamp(app->pager.scroll, 0, last);
        app->pager.rows = lower.area.height;
        app->pager.has_more = lower.has_more_words = skipped < last;
    }
    find_needs(app, &layout, &lower.words);
    draw_gantt(app, &layout);
    draw_header(app, NULL);
    bool lists_resources = app->viewport.status_x && layout.runs == 1 &&
                           !app->scenario->semaphore_count &&
                           layout.ceiling[0] > app->scenario->resource_count;
    if (lower.legend)
        draw_legend(&app->canvas,
                    &(Legend){&app->viewport.shown, lists_resources ? NULL : app->scenario,
                              &app->labels, &app->viewport.needs},
                    layout.legend_y, lower.legend);
    int caption_end = lower.divider ? draw_caption(app, &layout, &lower) : 0;
    draw_lines(&app->canvas, &lower.words, lower.area.y, skipped, lower.area.height, NO_TAG);
    if (lower.panel)
        draw_panels(app, &lower, caption_end);
    page_free(&lower.words);
}
