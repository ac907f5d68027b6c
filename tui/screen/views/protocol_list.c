/* Every protocol, and what the chosen one does. */
#include "engine/protocols/table.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/views/views.h"

static int *chosen(const App *app)
{
    return app->states[VIEW_PROTOCOL_LIST];
}

static void refresh(App *app)
{
    *chosen(app) = protocol_index(app->player.protocol);
}

static void draw(App *app)
{
    Page page = page_for(&app->canvas);
    Text line = {0};
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        if (i == LECTURE_PROTOCOLS)
            page_gap(&page);
        text_add(&line, "%c %s", i < LECTURE_PROTOCOLS ? '1' + i : ' ', PROTOCOLS[i]->title);
        page_line(&page, scenario_allows(app->scenario, PROTOCOLS[i]) ? ROLE_PLAIN : ROLE_DIM, i,
                  &line);
    }
    text_free(&line);
    const Protocol *protocol = PROTOCOLS[*chosen(app)];
    page_gap(&page);
    page_add(&page, STYLE_BOLD, "%s", protocol->summary);
    page_add(&page, ROLE_DIM, "Files and commands call it %s.", protocol->name);
    if (!scenario_allows(app->scenario, protocol) && !app->notice.length)
        page_add(&page, ROLE_PLAIN, "%s", protocol_refusal_in_words(app->scenario, protocol).text);
    draw_header(app, "choose a protocol");
    draw_page(app, &page, HEADER_ROWS + 1, *chosen(app));
}

static void move(App *app, int direction)
{
    choose_row(app, chosen(app), direction, PROTOCOL_COUNT);
}

static void take(App *app, int direction)
{
    (void)direction;
    int key = app->input.key;
    int index = key == INPUT_ENTER ? *chosen(app) : key - '1';
    const Protocol *protocol = PROTOCOLS[key == INPUT_PICK ? app->input.item : index];
    text_clear(&app->notice);
    if (scenario_allows(app->scenario, protocol))
        app_show(app, VIEW_NONE);
    switch_protocol(app, protocol);
}

static const Binding KEYS[] = {
    {DOWN_UP, move, "choose"},
    {{INPUT_ENTER, INPUT_PICK}, {0}, take, "run under it"},
    {{'1', '2', '3', '4', '5', '6', '7', '8'}, {0}, take, NULL},
    {{INPUT_ESCAPE}, {0}, go_back, NULL},
    END_OF_KEYS,
};

static const Hint HINTS[] = {{INPUT_DOWN, "choose", NULL},
                             {INPUT_ENTER, "run under it", NULL},
                             {INPUT_ESCAPE, "back", NULL},
                             {0}};

const View PROTOCOL_LIST_VIEW = {.key = '9',
                                 .state_size = sizeof(int),
                                 .draw = draw,
                                 .keymaps = {KEYS, SHARED_KEYS},
                                 .hints = HINTS,
                                 .refresh = refresh,
                                 .is_overlay = true};
