/* Pages of text that scroll: the help, and an explanation too long for its panel. */
#include "tui/memory.h"
#include "tui/views/frame.h"

enum {
    KEYS_WIDTH = 15,
    ENTRY_WIDTH = 39,
};

static void draw_page_frame(App *app, const char *title, bool scrolls)
{
    static const Hint hints[] = {{ACTION_UP, ACTION_DOWN, "scroll"},
                                 {ACTION_BACK, ACTION_NONE, "back"},
                                 {ACTION_QUIT, ACTION_NONE, "quit"}};
    Canvas *canvas = &app->canvas;
    canvas_fill(canvas, 0, 0, canvas->width, ROLE_PLAIN, " ");
    canvas_fill(canvas, 0, canvas->height - 1, canvas->width, ROLE_PLAIN, " ");
    draw_title(canvas, title, "");
    draw_footer(canvas, hints + !scrolls, COUNT(hints) - !scrolls);
}

/* Keeps the page's end from scrolling away; true if it is longer than the screen. */
static bool limit_scroll(App *app, int lines)
{
    int most = lines - (app->canvas.height - 2);
    if (app->scroll > most)
        app->scroll = most > 0 ? most : 0;
    return most > 0;
}

static void draw_help(App *app)
{
    Canvas *canvas = &app->canvas;
    int columns = canvas->width > 2 * ENTRY_WIDTH ? 2 : 1;
    int rows = (ACTION_NONE + columns - 1) / columns;
    int legend = draw_legend(canvas, NULL, 0, 0);
    bool scrolls = limit_scroll(app, rows + 2 + legend);
    int top = 1 - app->scroll;
    for (int action = 0; action < ACTION_NONE; action++) {
        int x = 1 + action / rows * ENTRY_WIDTH;
        int y = top + action % rows;
        canvas_print(canvas, x, y, ROLE_ACCENT | STYLE_BOLD, "%s",
                     key_names((Action)action, SIZE_MAX, canvas->ascii).text);
        canvas_print(canvas, x + KEYS_WIDTH + 1, y, ROLE_PLAIN, "%s", BINDINGS[action].help);
    }
    canvas_print(canvas, 1, top + rows + 1, STYLE_BOLD,
                 "Legend: a letter marks a job that waits while a lower one runs");
    draw_legend(canvas, NULL, top + rows + 2, legend);
    draw_page_frame(app, "Keys", scrolls);
}

static void draw_full_explanation(App *app)
{
    bool scrolls = limit_scroll(app, draw_explanation(app, 0, 0, 0));
    draw_explanation(app, 1, app->scroll, app->canvas.height - 2);
    draw_page_frame(app, app->scenario->title, scrolls);
}

static void act(App *app, Action action, Input input)
{
    (void)input;
    if (action == ACTION_BACK || action == ACTION_ENTER)
        app_show(app, NULL);
    else if (action == ACTION_DOWN || action == ACTION_STEP || action == ACTION_SCROLL_RIGHT)
        app->scroll++;
    else if (action == ACTION_UP || action == ACTION_STEP_BACK || action == ACTION_SCROLL_LEFT)
        app->scroll -= app->scroll > 0;
}

const View HELP_VIEW = {draw_help, act};
const View EXPLANATION_VIEW = {draw_full_explanation, act};
