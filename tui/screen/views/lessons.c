/* The list of lessons, and the way to a file. */
#include "tui/present/numbers.h"
#include "tui/screen/files.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/views/views.h"

enum {
    LIST_Y = 1
};

static int *chosen(const App *app)
{
    return app->states[VIEW_LESSONS];
}

static void refresh(App *app)
{
    if (app->source.lesson)
        *chosen(app) = (int)(app->source.lesson - LESSONS);
}

static void draw(App *app)
{
    Page page = page_for(&app->canvas);
    page.width = app->canvas.width - 2;
    Text line = {0};
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        text_add(&line, " %-21s %s", LESSONS[i].name, LESSONS[i].shows);
        page_line(&page, ROLE_PLAIN, (int)i, &line);
    }
    text_free(&line);
    draw_title(&app->canvas, "lockstep: how real-time jobs share resources",
               "lessons, in teaching order");
    draw_page(app, &page, LIST_Y, *chosen(app));
}

static void move(App *app, int direction)
{
    *chosen(app) = clamp(*chosen(app) + direction, 0, (int)LESSON_COUNT - 1);
    app->pager.follow = true;
}

static void move_to_end(App *app, int direction)
{
    move(app, direction * (int)LESSON_COUNT);
}

static void open_chosen(App *app, int direction)
{
    (void)direction;
    open_lesson(app, &LESSONS[app->input.key == INPUT_PICK ? app->input.item : *chosen(app)]);
}

static void open_file(App *app, int direction)
{
    (void)direction;
    ask_to_open(app);
}

static const Binding KEYS[] = {
    {{INPUT_DOWN, 'j', INPUT_PAGE_DOWN}, {INPUT_UP, 'k', INPUT_PAGE_UP}, move, "choose"},
    {{']', INPUT_SHIFT_RIGHT, INPUT_WHEEL_DOWN},
     {'[', INPUT_SHIFT_LEFT, INPUT_WHEEL_UP},
     move,
     NULL},
    {{INPUT_END, 'G'}, {INPUT_HOME, 'g'}, move_to_end, "the first, the last"},
    {{INPUT_ENTER, ' ', INPUT_RIGHT, 'l', INPUT_PICK}, {0}, open_chosen, "open it"},
    {{'o'}, {0}, open_file, "open a file"},
    {{INPUT_ESCAPE}, {0}, back_to_run, "back"},
    END_OF_KEYS,
};

static const Hint HINTS[] = {
    {INPUT_DOWN, "choose", NULL}, {INPUT_ENTER, "open", NULL}, {'o', "open a file", NULL}, {0}};

const View LESSONS_VIEW = {.state_size = sizeof(int),
                           .refresh = refresh,
                           .draw = draw,
                           .keymaps = {KEYS, GLOBAL_KEYS},
                           .hints = HINTS};
