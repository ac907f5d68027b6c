/* The keys of the view that the help was called from, the legend and a glossary. */
#include "tui/present/chart/legend.h"
#include "tui/present/memory.h"
#include "tui/present/numbers.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/views/views.h"

enum {
    KEYS_WIDTH = 13,
    ENTRY_WIDTH = 39,
    MAX_ENTRIES = 64,
};

static const Hint HINTS[] = {{INPUT_DOWN, "scroll", NULL}, {INPUT_ESCAPE, "back", NULL}, {0}};

static const char *const GLOSSARY[] = {
    "Job, task: a job is released once; a task releases one every period.",
    "Critical section: the part of a job between a lock and its unlock.",
    "Conflict: two jobs use one resource. Contention: one asks while it is held.",
    "Assigned, current priority: a job's own, and the one that it runs at now.",
    "Ceiling: the highest priority among the jobs that ever lock a resource.",
    "System ceiling: the highest ceiling among the resources held, or Ω if none is.",
    "Level: what ceilings compare: priority, or under edf the relative deadline.",
    "Priority inversion: a job waits while a lower one runs. Its sum is blocking:",
    "  direct, when the lower job holds what it asked for;",
    "  transitive, when the lower job blocks its blocker;",
    "  inheritance, when the lower job runs on another's priority;",
    "  ceiling, when a ceiling keeps it from a free resource or from starting;",
    "  nonpreemptive, when the lower job's section cannot be interrupted;",
    "  uncontrolled, when the lower job has nothing to do with its wait.",
    "Deadlock: jobs in a cycle wait for one another. Livelock: one spins for ever.",
    "Timing anomaly: less work for one job makes some job finish later.",
};

static void add_keys(Page *page, const Binding *const *keymaps)
{
    const Binding *entries[MAX_ENTRIES];
    int count = 0;
    for (const Binding *const *keymap = keymaps; *keymap; keymap++)
        for (const Binding *binding = *keymap; binding->act && count < MAX_ENTRIES; binding++)
            if (binding->help && binding_for(keymaps, binding->keys[0]) == binding)
                entries[count++] = binding;
    int rows = page->width >= 2 * ENTRY_WIDTH ? (count + 1) / 2 : count;
    Canvas measure = {.ascii = page->ascii};
    Text line = {0};
    for (int row = 0; row < rows; row++) {
        for (int i = row, x = 0; i < count; i += rows, x += ENTRY_WIDTH) {
            text_add(&line, "%*s%s", most(x - canvas_measure(&measure, text_string(&line)), x > 0),
                     "", binding_names(entries[i], page->ascii).text);
            int gap = x + KEYS_WIDTH - canvas_measure(&measure, line.bytes);
            text_add(&line, "%*s %s", gap > 0 ? gap : 0, "", entries[i]->help);
        }
        page_take(page, ROLE_PLAIN, &line);
    }
    text_free(&line);
}

static void draw_help(App *app)
{
    Canvas *canvas = &app->canvas;
    Page page = page_for(canvas);
    add_keys(&page, app->views[app->under]->keymaps);
    page_heading(&page, "Legend");
    int legend_line = (int)page.count;
    Canvas legend = {.ascii = canvas->ascii, .shading = canvas->shading};
    Shown everything = everything_shown();
    canvas_reset(&legend, canvas->width, MAX_LEGEND_ROWS);
    int legend_rows = draw_legend(&legend, &everything, 0, MAX_LEGEND_ROWS);
    for (int row = 0; row < legend_rows; row++)
        page_add(&page, ROLE_PLAIN, "\n");
    page_heading(&page, "Glossary");
    for (size_t i = 0; i < COUNT(GLOSSARY); i++)
        page_add(&page, ROLE_PLAIN, "%s", GLOSSARY[i]);

    draw_title(canvas, "Keys, legend and glossary", "");
    draw_page(app, &page, 1, NO_TAG);
    /* The legend has colours of its own, so it is copied into the lines kept for it. */
    for (int row = 0; row < legend_rows; row++) {
        int y = 1 + legend_line + row - app->pager.scroll;
        if (y >= 1 && y < canvas->height - 1 && canvas_is_blank(canvas, 0, y) &&
            canvas_is_blank(canvas, 1, y))
            canvas_copy_row(canvas, y, &legend, row);
    }
    canvas_free(&legend);
}

static void go_back(App *app, int direction)
{
    (void)direction;
    app_show(app, app->under);
}

static const Binding KEYS[] = {
    {{INPUT_ESCAPE, INPUT_ENTER, '?'}, {0}, go_back, "back"},
    END_OF_KEYS,
};

const View HELP_VIEW = {
    .draw = draw_help, .keymaps = {KEYS, PAGE_KEYS, SCENARIO_KEYS, GLOBAL_KEYS}, .hints = HINTS};
