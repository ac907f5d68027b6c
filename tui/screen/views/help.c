/* A menu of the keys of the view that it was called from, then the legend and a glossary. */
#include "tui/present/chart/legend.h"
#include "tui/present/memory.h"
#include "tui/present/numbers.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/views/views.h"

#include <string.h>
#include <strings.h>

enum {
    KEYS_WIDTH = 11,
    ENTRY_WIDTH = 39,
    MAX_ENTRIES = 96,
};

typedef struct {
    KeyNames keys;
    char words[64];
    int key; /* that Enter presses; 0 only closes the menu */
} Entry;

typedef struct {
    ViewId subject;
    Entry entries[MAX_ENTRIES];
    int count, chosen;
    int rows; /* of one column, in the last frame */
    Text filter;
} Menu;

static const char *const GLOSSARY[] = {
    "Job, task: a job is released once; a task releases one every period.",
    "Critical section: the part of a job between a lock and its unlock.",
    "Conflict: two jobs use one resource. Contention: one asks while it is held.",
    "Assigned, current priority: a job's own, and the one that it runs at now.",
    "Ceiling: the highest priority among the jobs that ever lock a resource.",
    "System ceiling: the highest ceiling among the resources held, or Ω if none is.",
    "Level: what ceilings compare: priority, or under EDF the relative deadline.",
    "Priority inversion: a job waits while one of lower assigned priority runs.",
    "Blocking time: the sum of a job's priority inversion.",
    "Direct blocking: the lower job holds what the job asked for.",
    "Transitive blocking: the lower job blocks the job's blocker.",
    "Inheritance blocking: the lower job runs with another job's priority.",
    "Ceiling blocking: a ceiling keeps a job from a free resource or from starting.",
    "Nonpreemptive blocking: the lower job's section cannot be interrupted.",
    "Uncontrolled inversion: the lower job has nothing to do with the wait.",
    "Deadlock: jobs in a cycle wait for one another. Livelock: one spins for ever.",
    "Timing anomaly: less work for one job makes some job finish later.",
};

static Menu *menu_of(const App *app)
{
    return app->states[VIEW_HELP];
}

static bool matches(const Menu *menu, const char *text)
{
    for (; *text; text++)
        if (strncasecmp(text, text_string(&menu->filter), menu->filter.length) == 0)
            return true;
    return false;
}

static void add_entry(Menu *menu, KeyNames keys, const char *words, int key)
{
    Entry entry = {.keys = keys, .key = key};
    snprintf(entry.words, sizeof entry.words, "%.*s", (int)strcspn(words, "|"), words);
    if (menu->count < MAX_ENTRIES && matches(menu, entry.words))
        menu->entries[menu->count++] = entry;
}

static void list_entries(App *app)
{
    Menu *menu = menu_of(app);
    const Binding *const *keymaps = app->views[menu->subject]->keymaps;
    bool ascii = app->canvas.ascii;
    menu->count = menu->chosen = 0;
    add_entry(menu, key_name(INPUT_ESCAPE, ascii), "back", 0);
    for (const Binding *const *keymap = keymaps; *keymap; keymap++)
        for (const Binding *binding = *keymap; binding->act; binding++) {
            if (!binding->help || binding_for(keymaps, binding->keys[0]) != binding)
                continue;
            const char *opposite = strchr(binding->help, '|');
            add_entry(menu, binding_names(binding, opposite != NULL, ascii), binding->help,
                      binding->keys[0]);
            if (opposite)
                add_entry(menu, binding_names(binding, -1, ascii), opposite + 1,
                          binding->opposite[0]);
        }
    app->pager = (Pager){.follow = true};
}

static void refresh(App *app)
{
    if (!app_view_before(app)->lists_keys)
        menu_of(app)->subject = app->under;
    text_clear(&menu_of(app)->filter);
    list_entries(app);
}

static void clear(App *app)
{
    text_free(&menu_of(app)->filter);
}

static void draw_entry(App *app, int index, int x, int y)
{
    Canvas *canvas = &app->canvas;
    const Entry *entry = &menu_of(app)->entries[index];
    bool is_chosen = index == menu_of(app)->chosen;
    const Style chosen = ROLE_ACCENT | STYLE_BOLD | STYLE_FILLED;
    if (is_chosen)
        canvas_print(canvas, x, y, chosen, ">%*s", ENTRY_WIDTH - 1, "");
    int end =
        canvas_print(canvas, x + 1, y, is_chosen ? chosen : STYLE_BOLD, "%s", entry->keys.text);
    end = most(end, x + 1 + KEYS_WIDTH) + 1;
    canvas_text(canvas, end, y, canvas->width - end, is_chosen ? chosen : ROLE_PLAIN, entry->words);
    app_add_target(app, (Target){x, y, ENTRY_WIDTH, 1, {.key = INPUT_PICK, .item = index}});
}

static void add_empty_lines(Page *page, int count)
{
    while (count-- > 0)
        page_line(page, ROLE_PLAIN, NO_TAG, &(Text){0});
}

static void add_glossary(Page *page, const Menu *menu)
{
    const char *heading = "Glossary";
    for (size_t i = 0; i < COUNT(GLOSSARY); i++) {
        if (!matches(menu, GLOSSARY[i]))
            continue;
        if (heading)
            page_heading(page, heading);
        heading = NULL;
        page_add(page, ROLE_PLAIN, "%s", GLOSSARY[i]);
    }
}

/* The entries and the legend have colours of their own, so they go into lines kept empty. */
static void draw(App *app)
{
    Canvas *canvas = &app->canvas;
    Menu *menu = menu_of(app);
    Pager *pager = &app->pager;
    Page page = page_for(canvas);
    int columns = clamp(canvas->width / ENTRY_WIDTH, 1, 3);
    menu->rows =
        most((menu->count + columns - 1) / columns, least(menu->count, canvas->height / 2));
    add_empty_lines(&page, menu->rows);
    Canvas legend = {.ascii = canvas->ascii, .shading = canvas->shading};
    Shown everything =
        everything_shown(app->scenario && app->scenario->features & FEATURE_SEMAPHORE);
    canvas_reset(&legend, canvas->width, MAX_LEGEND_ROWS);
    int legend_rows = menu->filter.length ? 0
                                          : draw_legend(&legend, &(Legend){.shown = &everything}, 0,
                                                        MAX_LEGEND_ROWS);
    if (legend_rows) {
        add_empty_lines(&page, 1);
        page_heading(&page, "Legend");
    }
    int legend_line = (int)page.count;
    add_empty_lines(&page, legend_rows + 1);
    add_glossary(&page, menu);
    if (!menu->count && page.count == 1)
        page_add(&page, ROLE_PLAIN, "No key and no term has these letters.");

    int row = menu->chosen % most(menu->rows, 1);
    if (pager->follow)
        pager->scroll = clamp(pager->scroll, row - (app->footer_y - 3), row);
    draw_title(canvas, "All keys, then the legend and a glossary", "");
    draw_page(app, &page, 1, NO_TAG);
    pager->follow = false;
    for (int y = 1; y <= pager->rows; y++) {
        int line = y - 1 + pager->scroll;
        for (int i = line; line < menu->rows && i < menu->count; i += menu->rows)
            draw_entry(app, i, i / most(menu->rows, 1) * (ENTRY_WIDTH + 1), y);
        if (line >= legend_line && line < legend_line + legend_rows)
            canvas_copy_row(canvas, y, &legend, line - legend_line);
    }
    canvas_free(&legend);
}

/* Past the last entry, the same key scrolls on to the legend. */
static void move(App *app, int direction)
{
    Menu *menu = menu_of(app);
    int key = app->input.key;
    bool is_sideways = key == INPUT_LEFT || key == INPUT_RIGHT || key == 'h' || key == 'l';
    int next = menu->chosen + direction * (is_sideways ? menu->rows : 1);
    app->pager.follow = next >= 0 && next < menu->count;
    if (app->pager.follow)
        menu->chosen = next;
    else if (!is_sideways)
        app->pager.scroll += direction;
}

static void close_menu(App *app, int direction)
{
    (void)direction;
    app_show(app, menu_of(app)->subject);
}

static void do_chosen(App *app, const char *unused)
{
    (void)unused;
    const Menu *menu = menu_of(app);
    int key = menu->count ? menu->entries[menu->chosen].key : 0;
    close_menu(app, 0);
    if (key)
        app_press(app, (Input){.key = key});
}

static void take(App *app, int direction)
{
    (void)direction;
    if (app->input.key == INPUT_PICK)
        menu_of(app)->chosen = app->input.item;
    do_chosen(app, "");
}

static void narrow(App *app, const char *typed)
{
    text_clear(&menu_of(app)->filter);
    text_put(&menu_of(app)->filter, typed);
    list_entries(app);
}

static void ask_to_narrow(App *app, int direction)
{
    (void)direction;
    prompt_live(app, "Find", "", narrow, do_chosen, narrow);
    app->prompt.narrows_list = true;
}

static const Binding KEYS[] = {
    {DOWN_UP, move, NULL},
    {{INPUT_RIGHT, 'l'}, {INPUT_LEFT, 'h'}, move, NULL},
    {{INPUT_ENTER, INPUT_PICK}, {0}, take, NULL},
    {{'/'}, {0}, ask_to_narrow, NULL},
    {{INPUT_ESCAPE, '?'}, {0}, close_menu, NULL},
    END_OF_KEYS,
};

static const Hint HINTS[] = {{INPUT_DOWN, "choose", NULL}, {INPUT_ENTER, "do it", NULL},
                             {'/', "find", NULL},          {INPUT_ESCAPE, "back", NULL},
                             {'q', "quit", NULL},          {0}};

const View HELP_VIEW = {.state_size = sizeof(Menu),
                        .draw = draw,
                        .keymaps = {KEYS, PAGE_KEYS, SCENARIO_KEYS, GLOBAL_KEYS},
                        .hints = HINTS,
                        .refresh = refresh,
                        .clear = clear,
                        .is_overlay = true,
                        .lists_keys = true};
