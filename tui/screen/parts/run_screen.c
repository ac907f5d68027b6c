#include "tui/screen/parts/run_screen.h"

#include "tui/present/chart/ceiling.h"
#include "tui/present/chart/legend.h"
#include "tui/present/numbers.h"
#include "tui/present/panels/programs.h"
#include "tui/present/panels/status.h"
#include "tui/present/panels/wait_graph.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/gantt.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/parts/pager.h"

enum {
    LEAST_WIDTH_FOR_BAND = 110,
    LEAST_BAND_ROWS = 6,
    LEAST_WAITS_WIDTH = 42,
    LEAST_LOG_ROWS = 4,
    MOST_LISTING_ROWS = 12,
};

static void draw_waits_panel(App *app, Area area)
{
    draw_waits(&app->canvas, area, player_state(&app->player));
}

static void draw_programs_panel(App *app, Area area)
{
    int about = app->selected == NOBODY ? app->player.words.subject : app->selected;
    draw_programs(&app->canvas, area, player_state(&app->player), about - area.height / 2);
}

static void draw_queue_panel(App *app, Area area)
{
    draw_ready_queue(&app->canvas, area, player_state(&app->player));
}

static Panel chosen_panel(const App *app)
{
    int tasks = app->scenario->task_count;
    if (app->panel == PANEL_PROGRAMS)
        return (Panel){"programs", least(tasks, 7),
                       least(listings_height(app->scenario), MOST_LISTING_ROWS),
                       draw_programs_panel};
    if (app->panel == PANEL_QUEUE || !app->scenario->resource_count)
        return (Panel){"the processor and the ready queue", 1, 1, draw_queue_panel};
    return (Panel){"who waits for whom", 1, 4, draw_waits_panel};
}

static void next_panel(App *app, int direction)
{
    app->panel = (app->panel + PANEL_COUNT + direction) % PANEL_COUNT;
}

const Binding PANEL_KEYS[] = {
    {{'\t'}, {INPUT_BACK_TAB}, next_panel, "waits, programs, queue"},
    END_OF_KEYS,
};

/* The band has the programs and the waits side by side. Its rows include titles and dividers. */
typedef struct {
    GanttRows chart;
    int axis, legend, text, panel_title, panel, band, log;
} Layout;

static void grow_to(int *rows, int wanted, int *room)
{
    if (wanted > *rows && take_rows(room, wanted - *rows))
        *rows = wanted;
}

static Layout plan_essentials(const App *app, const Panel *panel, int *room)
{
    int tasks = app->scenario->task_count;
    Layout layout = {.chart.shape.bar_rows = 1, .axis = 1};
    *room -= layout.axis + 1;
    layout.text = clamp(*room - 2, 1, 3);
    *room -= layout.text;
    layout.chart.lanes = clamp(*room / 3, 1, tasks);
    *room -= layout.chart.lanes;
    layout.chart.ceiling = gantt_needs_ceiling(app, app->player.protocol) && take_rows(room, 1);
    layout.legend = take_rows(room, 1);
    layout.panel = clamp(panel->least_rows, 0, *room);
    *room -= layout.panel;
    layout.chart.processor = panel->draw == draw_queue_panel && take_rows(room, 1);
    grow_to(&layout.chart.lanes, least(least(tasks, MAX_LANES), layout.chart.lanes + *room), room);
    return layout;
}

/* Hands out the rows, to what matters most first. */
static Layout plan(const App *app, const Panel *panel, bool has_band, int room)
{
    const Scenario *scenario = app->scenario;
    int tasks = scenario->task_count;
    Layout layout = plan_essentials(app, panel, &room);
    GanttRows *chart = &layout.chart;
    gantt_take_mark_rows(app, chart, &room, false);
    if (has_band)
        grow_to(&layout.band, 1 + LEAST_BAND_ROWS, &room);
    if (chart->ceiling)
        grow_to(&chart->ceiling, ceiling_rows(scenario), &room);
    gantt_take_mark_rows(app, chart, &room, true);
    grow_to(&layout.panel, least(panel->best_rows, 3), &room);
    grow_to(&layout.text, 4, &room);
    if (chart->shape.mark_rows &&
        (scenario->resource_count <= 3 || room >= 2 * scenario->resource_count))
        chart->gap = scenario->resource_count && take_rows(&room, scenario->resource_count + 1);
    chart->resources = chart->gap ? scenario->resource_count : 0;
    grow_to(&layout.panel, panel->best_rows, &room);
    grow_to(&chart->processor, 1, &room);
    grow_to(&layout.legend, app->canvas.width < LEAST_WIDTH_FOR_BAND ? 2 : 1, &room);
    grow_to(&layout.panel_title, layout.panel > 0, &room);
    grow_to(&layout.axis, 2, &room);
    if (layout.band)
        grow_to(&layout.band, 1 + least(listings_height(scenario), MOST_LISTING_ROWS), &room);
    grow_to(&layout.legend, 2, &room);
    if (chart->shape.mark_rows && !chart->shape.marks_need_locks)
        chart->shape.bar_rows += take_rows(&room, tasks);
    grow_to(&chart->ceiling, ceiling_rows(scenario), &room);
    layout.log = room >= LEAST_LOG_ROWS ? room : 0;
    return layout;
}

/* The steps before the current one, the latest first. */
static void draw_log(App *app, int y, int rows)
{
    Canvas *canvas = &app->canvas;
    StepWords words = {0};
    if (app->player.step > 1)
        draw_divider(canvas, y, "earlier steps");
    for (int row = 1; row < rows && row < app->player.step; row++) {
        Time time = player_describe(&app->player, app->player.step - row, &words);
        int x = canvas_print(canvas, 1, y + row, ROLE_DIM, "%5s  ", time_text(time).text);
        canvas_text(canvas, x, y + row, canvas->width - x - 1, ROLE_DIM,
                    text_string(&words.headline));
    }
    step_words_free(&words);
}

static void draw_band(App *app, int y, int rows)
{
    Canvas *canvas = &app->canvas;
    int listings = listings_width(canvas, app->scenario);
    int x = 2 + (listings <= canvas->width - LEAST_WAITS_WIDTH ? listings : canvas->width / 2);
    draw_divider(canvas, y, "programs");
    canvas_print(canvas, x, y, ROLE_DIM, " who waits for whom ");
    draw_programs_panel(app, (Area){1, y + 1, x - 2, rows - 1});
    draw_waits_panel(app, (Area){x + 1, y + 1, canvas->width - x - 1, rows - 1});
}

/* The words and the lines of waits are neighbours, and each may use what the other leaves. */
static void share_rows(App *app, Layout *layout, const Page *words)
{
    Area nowhere = {.width = app->canvas.width - 2};
    int waits = draw_wait_lines(&app->canvas, nowhere, player_state(&app->player));
    int both = layout->text + layout->panel + layout->panel_title;
    if ((int)words->count > layout->text && !waits) {
        layout->text = both;
        layout->panel = layout->panel_title = 0;
    } else if (waits > layout->panel && (int)words->count < layout->text) {
        layout->text = most((int)words->count, layout->text - (waits - layout->panel));
        layout->panel = both - layout->text - layout->panel_title;
    }
}

void draw_run_screen(App *app, const Panel *own_panel)
{
    Canvas *canvas = &app->canvas;
    int room = app->footer_y - HEADER_ROWS;
    Panel panel = own_panel ? *own_panel : (Panel){0};
    Layout layout = plan(app, &panel, canvas->width >= LEAST_WIDTH_FOR_BAND, room);
    if (!own_panel && !layout.band) {
        panel = chosen_panel(app);
        layout = plan(app, &panel, false, room);
    }
    draw_header(app, NULL);
    int y = gantt_draw_axis(app, layout.chart.lanes, layout.axis, NULL);
    y = gantt_draw_run(app, &app->player, &layout.chart, y);
    gantt_draw_cursor(app, y);
    draw_legend(canvas, &app->viewport.shown, y, layout.legend);
    y += layout.legend;

    Page words = words_at_cursor(app, layout.text);
    if (panel.draw == draw_waits_panel)
        share_rows(app, &layout, &words);
    draw_words(app, &words, y, layout.text);
    y += 1 + layout.text;
    if (layout.panel_title)
        draw_divider(canvas, y++, panel.title);
    if (layout.panel)
        panel.draw(app, (Area){1, y, canvas->width - 2, layout.panel});
    y += layout.panel;
    if (layout.band)
        draw_band(app, y, layout.band);
    if (layout.log)
        draw_log(app, y + layout.band, layout.log);
}
