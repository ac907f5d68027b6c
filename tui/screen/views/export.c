/* Choosing what to export, and where. */
#include "tui/host/export.h"
#include "tui/present/memory.h"
#include "tui/screen/files.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/views/views.h"

#include <errno.h>

/* More would keep the screen waiting. */
#define MAX_JOBS 200000

static const struct {
    const char *what, *ending;
    bool on_screen, steps, worksheet, by_job, waits;
} CHOICES[] = {
    {.what = "the figure, as SVG", .ending = ".svg"},
    {.what = "the figure, as TikZ", .ending = ".tex"},
    {.what = "the figure of the time on screen", .ending = "-part.svg", .on_screen = true},
    {.what = "a figure for each step of the time on screen",
     .ending = "-step.svg",
     .on_screen = true,
     .steps = true},
    {.what = "a blank worksheet", .ending = "-worksheet.svg", .worksheet = true},
    {.what = "who runs when, as CSV", .ending = "-slices.csv"},
    {.what = "each job's results, as CSV", .ending = "-jobs.csv", .by_job = true},
    {.what = "everything, as JSON", .ending = ".json"},
    {.what = "who waits for whom, at the cursor", .ending = "-waits.svg", .waits = true},
    {.what = "a web page that steps through it", .ending = ".html"},
};

static int *chosen(const App *app)
{
    return app->states[VIEW_EXPORT];
}

static void draw(App *app)
{
    Page page = page_for(&app->canvas);
    Table table = {.choosable = true};
    Text name = {0};
    table_columns(&table, "<export|<file");
    for (size_t i = 0; i < COUNT(CHOICES); i++) {
        table_cell(&table, "%s", CHOICES[i].what);
        text_clear(&name);
        source_add_stem(&name, &app->source);
        table_cell(&table, "%s-%s%s", name.bytes, app->player.protocol->name, CHOICES[i].ending);
    }
    text_free(&name);
    page_table(&page, &table);
    page_gap(&page);
    page_add(&page, ROLE_DIM,
             "The ending of the name that you give picks the format: " FORMAT_EXTENSIONS ".");
    if (app_is_paired(app))
        page_add(&page, ROLE_DIM, "The figure shows both runs, on one axis.");
    draw_header(app, "export");
    draw_page(app, &page, HEADER_ROWS + 1, *chosen(app));
}

static void write_over(App *app, const char *path);

static void write_scenario(App *app, const Scenario *scenario, const char *path, bool replace)
{
    const Format *format = format_of_file(path);
    const Plot *plot = &app->viewport.plot;
    Export export = export_of((Setup){scenario, app->player.protocol});
    bool steps = CHOICES[*chosen(app)].steps;
    export.figure.worksheet = CHOICES[*chosen(app)].worksheet;
    export.by_job = CHOICES[*chosen(app)].by_job;
    export.figure.waits = CHOICES[*chosen(app)].waits;
    if (export.figure.waits)
        export.figure.step = time_max(app->player.step, 1);
    else if (app_is_paired(app) && !steps && !export.figure.worksheet)
        export.figure.upper =
            (Setup){app->comparison.by_version ? app->comparison.scenario : scenario,
                    app->comparison.player.protocol};
    if (CHOICES[*chosen(app)].on_screen && plot->width > 0)
        export.figure.window = plot_window(plot);
    if (!format || ((steps || export.figure.worksheet || export.figure.waits) &&
                    format->kind != FORMAT_FIGURE)) {
        text_add(&app->notice, "Not written: end the name in %s.",
                 format ? ".svg or .tex" : FORMAT_EXTENSIONS);
        return;
    }
    Time reach = format->kind == FORMAT_FIGURE ? export.figure.window.from : export.figure.horizon;
    if (format->kind != FORMAT_PAGE &&
        scenario_jobs(app->scenario, reach) > (steps ? MAX_JOBS / 100 : MAX_JOBS)) {
        text_add(&app->notice, "Not written: this would take long. Use lockstep run with -o.");
        return;
    }
    int count = steps ? export_steps(&export, format, path, replace)
                      : export_file(&export, format, path, replace) - 1;
    if (count < 0)
        write_failed(app, path, export_failure(errno), write_over);
    else if (steps)
        text_add(&app->notice, "Wrote %d figures, named like %s and numbered from 001.", count,
                 path);
    else
        text_add(&app->notice, "Wrote %s.", path);
    if (count >= 0 && export.warning)
        text_add(&app->notice, " %s", export.warning);
    sim_free(export.sim);
    if (count >= 0)
        app_go_back(app);
}

static void write_choice(App *app, const char *path, bool replace)
{
    Scenario *scenario = edits_result(&app->edits);
    write_scenario(app, scenario, path, replace);
    scenario_free(scenario);
}

static void write_over(App *app, const char *path)
{
    write_choice(app, path, true);
}

static void write_new(App *app, const char *path)
{
    write_choice(app, path, false);
}

static void move(App *app, int direction)
{
    choose_row(app, chosen(app), direction, (int)COUNT(CHOICES));
}

static void ask_where(App *app, int direction)
{
    (void)direction;
    char ending[64];
    snprintf(ending, sizeof ending, "-%s%s", app->player.protocol->name,
             CHOICES[*chosen(app)].ending);
    text_clear(&app->notice);
    ask_for_file(app, "Write to", ending, write_new);
}

static const Binding KEYS[] = {
    {{INPUT_DOWN, 'j', INPUT_PICK}, {INPUT_UP, 'k'}, move, "choose"},
    {{INPUT_ENTER}, {0}, ask_where, "write it"},
    {{INPUT_ESCAPE}, {0}, go_back, NULL},
    END_OF_KEYS,
};

static const Hint HINTS[] = {{INPUT_DOWN, "choose", NULL},
                             {INPUT_ENTER, "write it", NULL},
                             {INPUT_ESCAPE, "back", NULL},
                             {0}};

const View EXPORT_VIEW = {.key = 'x',
                          .draw = draw,
                          .state_size = sizeof(int),
                          .keymaps = {KEYS, SHARED_KEYS},
                          .hints = HINTS,
                          .is_overlay = true};
