/* The list of built-in examples. */
#include "examples/examples.h"
#include "tui/files.h"
#include "tui/views/frame.h"

enum {
    LIST_Y = 2,
    NAME_WIDTH = 22,
};

static int list_rows(const Canvas *canvas)
{
    return canvas->height - LIST_Y - 1;
}

static void draw(App *app)
{
    Canvas *canvas = &app->canvas;
    int rows = list_rows(canvas);
    if (app->scroll > app->example)
        app->scroll = app->example;
    if (app->scroll < app->example - rows + 1)
        app->scroll = app->example - rows + 1;

    draw_title(canvas, "lockstep: how real-time jobs share resources", "");
    draw_divider(canvas, 1, "the lessons, in teaching order");
    for (int row = 0; row < rows && app->scroll + row < (int)EXAMPLE_COUNT; row++) {
        const Example *example = &EXAMPLES[app->scroll + row];
        bool chosen = app->scroll + row == app->example;
        Style style = chosen ? ROLE_ACCENT | STYLE_BOLD | STYLE_REVERSE : ROLE_PLAIN;
        int y = LIST_Y + row;
        canvas_fill(canvas, 0, y, canvas->width, style, " ");
        canvas_print(canvas, 0, y, style | STYLE_BOLD, "%c %s", chosen ? '>' : ' ', example->name);
        canvas_text(canvas, NAME_WIDTH + 2, y, canvas->width - NAME_WIDTH - 2, style,
                    example->shows);
    }
}

static void act(App *app, Action action, Input input)
{
    int last = (int)EXAMPLE_COUNT - 1;
    int row = input.y - LIST_Y;
    if (input.key == INPUT_CLICK && row >= 0 && row < list_rows(&app->canvas) &&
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
    else if (action == ACTION_BACK)
        app_show(app, NULL);
}

static const Hint HINTS[] = {
    {ACTION_UP, ACTION_DOWN, "choose"}, {ACTION_ENTER, ACTION_NONE, "open"}, {0}};

const View EXAMPLES_VIEW = {.draw = draw, .act = act, .hints = HINTS};
