/* What each protocol guarantees: a "yes" has its argument, and a "no" opens a run that shows it. */
#include "tui/present/report/guarantees.h"
#include "engine/protocols/table.h"
#include "tui/host/counterexample.h"
#include "tui/host/load.h"
#include "tui/present/memory.h"
#include "tui/present/words/changes.h"
#include "tui/screen/files.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/views/views.h"

enum {
    TABLE_Y = HEADER_ROWS + 1,
    HEADING_ROWS = 2,
};

typedef struct {
    int protocol, property;
} ChosenCell;

static ChosenCell *choice_of(const App *app)
{
    return app->states[VIEW_GUARANTEES];
}

static const char *argument_of(const App *app)
{
    return guarantee_argument(PROTOCOLS[choice_of(app)->protocol],
                              (Property)choice_of(app)->property);
}

static bool is_no(const App *app)
{
    return !argument_of(app);
}

static void refresh(App *app)
{
    int index = protocol_index(app->player.protocol);
    choice_of(app)->protocol = index < LECTURE_PROTOCOLS ? index : choice_of(app)->protocol;
}

static void draw(App *app)
{
    const Protocol *protocol = PROTOCOLS[choice_of(app)->protocol];
    Property property = (Property)choice_of(app)->property;
    Page page = page_for(&app->canvas);
    report_guarantees(&page, protocol, property);
    page_gap(&page);
    page_add(&page, STYLE_BOLD, "Under %s: %s %s", protocol->title, property_question(property),
             is_no(app) ? "No." : "Yes.");
    page_add(&page, ROLE_PLAIN, "%s",
             is_no(app) ? PROPERTY_WORDS[property].lack : argument_of(app));
    page_add(&page, ROLE_DIM, "%s",
             is_no(app) ? "Enter opens a lesson that shows it, in place of the open scenario."
                        : GUARANTEE_ASSUMPTIONS);
    draw_title(&app->canvas, "What each protocol guarantees", "for any scenario");
    draw_ways_to_compare(app, 1, true);
    draw_page(app, &page, TABLE_Y, NO_TAG);
    for (int cell = 0; cell < LECTURE_PROTOCOLS * PROPERTY_COUNT; cell++) {
        Property column = (Property)(cell % PROPERTY_COUNT);
        int x = guarantee_column(column);
        app_add_target(app,
                       (Target){1 + x,
                                TABLE_Y + HEADING_ROWS + cell / PROPERTY_COUNT - app->pager.scroll,
                                guarantee_column(column + 1) - x,
                                1,
                                {.key = INPUT_PICK, .item = cell}});
    }
}

static void choose_protocol(App *app, int direction)
{
    choice_of(app)->protocol =
        (choice_of(app)->protocol + LECTURE_PROTOCOLS + direction) % LECTURE_PROTOCOLS;
}

static void choose_property(App *app, int direction)
{
    choice_of(app)->property =
        (choice_of(app)->property + PROPERTY_COUNT + direction) % PROPERTY_COUNT;
}

static void pick(App *app, int direction)
{
    (void)direction;
    choice_of(app)->protocol = app->input.item / PROPERTY_COUNT % LECTURE_PROTOCOLS;
    choice_of(app)->property = app->input.item % PROPERTY_COUNT;
}

static void open_example(App *app, const char *unused)
{
    (void)unused;
    const Protocol *protocol = PROTOCOLS[choice_of(app)->protocol];
    Property property = (Property)choice_of(app)->property;
    Counterexample example = counterexample_for(protocol, property);
    app_open(app, must(load_lesson(example.lesson, &app->notice)), protocol, example.lesson->name,
             example.lesson);
    while (app->player.step < example.step)
        cursor_step(app_cursor(app));
    app->viewport.follow = true;
    app->trail[0] = app->place;
    app->trail[1] = (Visit){.view = VIEW_GUARANTEES};
    app->trail_length = 2;
    text_clear(&app->notice);
    text_put(&app->notice, PROPERTY_WORDS[property].lack);
    if (app->edits.before) {
        text_put(&app->notice, " Changed: ");
        explain_changes(&app->notice, app->edits.before, app->scenario);
    }
}

static void show_example(App *app, int direction)
{
    (void)direction;
    if (is_no(app))
        unless_unsaved(app, "", open_example);
}

static void show_figures(App *app, int direction)
{
    (void)direction;
    app_show(app, VIEW_PROTOCOL_TABLE);
}

static const Binding KEYS[] = {
    {DOWN_UP, choose_protocol, "choose a protocol"},
    {{INPUT_RIGHT, 'l'}, {INPUT_LEFT, 'h'}, choose_property, "choose a property"},
    {{INPUT_PICK}, {0}, pick, NULL},
    {{INPUT_ENTER}, {0}, show_example, "the run behind a no"},
    {{'\t', 'T'}, {0}, show_figures, "this scenario's figures"},
    {{INPUT_ESCAPE}, {0}, go_back, NULL},
    END_OF_KEYS,
};

static const Hint HINTS[] = {{INPUT_DOWN, "protocol", NULL},
                             {INPUT_RIGHT, "property", NULL},
                             {INPUT_ENTER, "see it", is_no},
                             {INPUT_ESCAPE, "back", app_can_go_back},
                             {0}};

const View GUARANTEES_VIEW = {.draw = draw,
                              .state_size = sizeof(ChosenCell),
                              .keymaps = {KEYS, PAGE_KEYS, SHARED_KEYS},
                              .hints = HINTS,
                              .refresh = refresh};
