/* The list of lessons, and the way to a file. */
#include "tui/screen/files.h"
#include "tui/screen/views/frame.h"
#include "tui/screen/views/pager.h"

enum {
    LIST_Y = 1
};

static void draw(App *app)
{
    Page page = page_for(&app->canvas);
    page.width = app->canvas.width - 2;
    Text line = {0};
    for (size_t i = 0; i < EXAMPLE_COUNT; i++) {
        text_add(&line, " %-21s %s", EXAMPLES[i].name, EXAMPLES[i].shows);
        page_line(&page, ROLE_PLAIN, (int)i, &line);
    }
    text_free(&line);
    draw_title(&app->canvas, "lockstep: how real-time jobs share resources",
               "lessons, in teaching order");
    app->viewport.follow = true;
    draw_page(app, &page, LIST_Y, app->example);
}

static void act(App *app, Action action, Input input)
{
    int last = (int)EXAMPLE_COUNT - 1;
    int row = input.y - LIST_Y;
    if (input.key == INPUT_CLICK && row >= 0 && input.y < app->canvas.height - 1 &&
        app->scroll + row <= last) {
        app->example = app->scroll + row;
        action = ACTION_ENTER;
    }
    if (input.key == INPUT_PAGE_DOWN || action == ACTION_DOWN || action == ACTION_SCROLL_RIGHT)
        app->example += app->example < last;
    else if (input.key == INPUT_PAGE_UP || action == ACTION_UP || action == ACTION_SCROLL_LEFT)
        app->example -= app->example > 0;
    else if (action == ACTION_START || action == ACTION_END)
        app->example = action == ACTION_END ? last : 0;
    else if (action == ACTION_ENTER || action == ACTION_PLAY || action == ACTION_STEP)
        open_lesson(app, &EXAMPLES[app->example]);
    else if (action == ACTION_OPEN)
        ask_to_open(app);
    else if (action == ACTION_BACK)
        app_show(app, NULL);
}

static const Hint HINTS[] = {{ACTION_UP, ACTION_DOWN, "choose"},
                             {ACTION_ENTER, ACTION_NONE, "open"},
                             {ACTION_OPEN, ACTION_NONE, "open a file"},
                             {0}};

const View EXAMPLES_VIEW = {.draw = draw, .act = act, .hints = HINTS};
