/* Choosing what to export, and where. */
#include "tui/present/format/export.h"
#include "tui/present/memory.h"
#include "tui/screen/controls.h"
#include "tui/screen/files.h"
#include "tui/screen/views/frame.h"
#include "tui/screen/views/pager.h"

#include <errno.h>

/* More would keep the screen waiting. */
#define MAX_JOBS 200000

static const struct {
    const char *what, *ending;
    bool on_screen, steps, worksheet, by_job;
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
};

static void draw(App *app)
{
    Page page = page_for(&app->canvas);
    Table table = {.choosable = true};
    Text name = {0};
    table_columns(&table, "<export|<file");
    for (size_t i = 0; i < COUNT(CHOICES); i++) {
        table_cell(&table, "%s", CHOICES[i].what);
        text_clear(&name);
        add_stem(&name, app);
        table_cell(&table, "%s-%s%s", name.bytes, app->player.protocol->name, CHOICES[i].ending);
    }
    text_free(&name);
    page_table(&page, &table);
    page_gap(&page);
    page_add(&page, ROLE_DIM,
             "The ending of the name that you give picks the format: " FORMAT_EXTENSIONS ".");
    draw_header(app, "export");
    draw_page(app, &page, HEADER_ROWS + 1, app->export_choice);
}

static void write_over(App *app, const char *path);

static void write_choice(App *app, const char *path, bool replace)
{
    const Format *format = format_of_file(path);
    const Plot *plot = &app->viewport.plot;
    Run run = run_of(app_setup(app));
    bool steps = CHOICES[app->export_choice].steps;
    run.figure.worksheet = CHOICES[app->export_choice].worksheet;
    run.by_job = CHOICES[app->export_choice].by_job;
    if (CHOICES[app->export_choice].on_screen && plot->width > 0)
        run.figure.window = (Window){plot->origin, plot_time(plot, plot->x + plot->width)};
    if (!format || ((steps || run.figure.worksheet) && format->kind != FORMAT_FIGURE)) {
        text_add(&app->notice, "Not written: end the name in %s.",
                 format ? ".svg or .tex" : FORMAT_EXTENSIONS);
        return;
    }
    Time reach = format->kind == FORMAT_FIGURE ? run.figure.window.from : run.figure.horizon;
    if (scenario_jobs(app->scenario, reach) > (steps ? MAX_JOBS / 100 : MAX_JOBS)) {
        text_add(&app->notice, "Not written: this would take long. Use lockstep run with -o.");
        return;
    }
    int count = steps ? export_steps(&run, format, path, replace)
                      : export_file(&run, format, path, replace) - 1;
    if (count < 0)
        write_failed(app, path, export_failure(errno), write_over);
    else if (steps)
        text_add(&app->notice, "Wrote %d figures, named like %s and numbered from 001.", count,
                 path);
    else
        text_add(&app->notice, "Wrote %s.", path);
    if (count >= 0 && run.warning)
        text_add(&app->notice, " %s", run.warning);
    sim_free(run.sim);
    if (count >= 0)
        app_show(app, NULL);
}

static void write_over(App *app, const char *path)
{
    write_choice(app, path, true);
}

static void write_new(App *app, const char *path)
{
    write_choice(app, path, false);
}

static void act(App *app, Action action, Input input)
{
    int count = (int)COUNT(CHOICES);
    if (action == ACTION_DOWN || action == ACTION_UP) {
        app->export_choice = (app->export_choice + (action == ACTION_DOWN ? 1 : count - 1)) % count;
        app->viewport.follow = true;
    } else if (action == ACTION_ENTER) {
        char ending[64];
        snprintf(ending, sizeof ending, "-%s%s", app->player.protocol->name,
                 CHOICES[app->export_choice].ending);
        text_clear(&app->notice);
        ask_for_file(app, "Write to", ending, write_new);
    } else if (action == ACTION_BACK) {
        app_show(app, NULL);
    } else {
        control_protocol(app, action, input);
    }
}

static const Hint HINTS[] = {{ACTION_UP, ACTION_DOWN, "choose"},
                             {ACTION_ENTER, ACTION_NONE, "write it"},
                             {ACTION_PROTOCOL, ACTION_NONE, "protocol"},
                             {ACTION_BACK, ACTION_NONE, "back"},
                             {0}};

const View EXPORT_VIEW = {.draw = draw, .act = act, .hints = HINTS};
