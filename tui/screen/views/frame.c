#include "tui/screen/views/frame.h"

#include "tui/present/memory.h"
#include "tui/screen/views/pager.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

enum {
    TABS_WIDTH = 76,
};

void draw_title(Canvas *canvas, const char *title, const char *right)
{
    int x = canvas->width - 1 - canvas_measure(canvas, right);
    canvas_text(canvas, 1, 0, x - 3, STYLE_BOLD, title);
    canvas_print(canvas, x, 0, ROLE_ACCENT | STYLE_BOLD, "%s", right);
}

static int tab_x(int index)
{
    int x = 0;
    for (int i = 0; i < index; i++)
        x += (int)strlen(PROTOCOLS[i]->name) + 4;
    return x;
}

const Protocol *protocol_at(const App *app, int x, int y)
{
    for (int i = 0; y == 1 && app->canvas.width >= TABS_WIDTH && i < PROTOCOL_COUNT; i++)
        if (x < tab_x(i + 1))
            return PROTOCOLS[i];
    return NULL;
}

static void draw_tabs(App *app)
{
    Canvas *canvas = &app->canvas;
    const Protocol *current = app->player.protocol;
    bool all = canvas->width >= TABS_WIDTH;
    int end = tab_x(PROTOCOL_COUNT);
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        const Protocol *protocol = PROTOCOLS[i];
        if (protocol == current) {
            int x = canvas_print(canvas, all ? tab_x(i) : 0, 1,
                                 ROLE_ACCENT | STYLE_BOLD | STYLE_REVERSE, "[%d %s]", i + 1,
                                 protocol->name);
            end = all ? end : x;
        } else if (all) {
            canvas_print(canvas, tab_x(i), 1,
                         scenario_allows(app->scenario, protocol) ? ROLE_PLAIN : ROLE_DIM, " %d %s",
                         i + 1, protocol->name);
        }
    }
    if (end + 2 + canvas_measure(canvas, current->title) < canvas->width)
        canvas_print(canvas, end + 2, 1, ROLE_ACCENT, "%s", current->title);
}

static void describe_cursor(Text *status, App *app)
{
    const Player *player = &app->player;
    text_add(status, "t = %s   ", time_text(player->time).text);
    if (app->seeking)
        text_add(status, "working, %d%%, Esc stops",
                 (int)(100 * (double)player->time /
                       (double)time_max(app->goal < app->viewport.scales.length
                                            ? app->goal
                                            : app->viewport.scales.length,
                                        player->time + 1)));
    else if (cursor_at_end(app_cursor(app)))
        text_add(status, "%s", outcome_name(player_state(player)->outcome));
    else
        text_add(status, app->playing ? "playing" : "paused");
    if (app->speed)
        text_add(status, app->speed > 0 ? ", speed %d" : ", speed 1/%d",
                 1 << (app->speed > 0 ? app->speed : -app->speed));
}

void draw_header(App *app, const char *right)
{
    Text status = {0};
    if (app->watch.is_broken)
        text_add(&status, "file has errors   ");
    if (app->trial)
        text_add(&status, "trying it out   ");
    else if (app->edits.changed)
        text_add(&status, edits_unsaved(&app->edits) ? "changed, not saved   " : "changed   ");
    if (right)
        text_add(&status, "%s", right);
    else
        describe_cursor(&status, app);
    draw_title(&app->canvas, app->scenario->title, text_string(&status));
    text_free(&status);
    draw_tabs(app);
}

void draw_divider(Canvas *canvas, int y, const char *caption)
{
    canvas_fill(canvas, 0, y, canvas->width, ROLE_DIM, "─");
    if (*caption)
        canvas_print(canvas, 2, y, ROLE_DIM, " %s ", caption);
}

Page explanation(App *app)
{
    Page page = page_for(&app->canvas);
    page_add(&page, ROLE_ACCENT | STYLE_BOLD, "%s", text_string(&app->notice));
    app->run_view->explain(app, &page);
    return page;
}

int bottom_rows(const Canvas *canvas)
{
    if (canvas->height >= TALL_SCREEN)
        return 7;
    return canvas->height >= 18 ? 6 : 4;
}

void draw_bottom(App *app, int y, int highest)
{
    Canvas *canvas = &app->canvas;
    const Player *player = &app->player;
    Page page = explanation(app);
    int lines = (int)page.count;
    for (; y > highest && canvas->height - y - 2 < lines; y--)
        canvas_fill(canvas, 0, y, canvas->width, ROLE_PLAIN, " ");
    int rows = canvas->height - y - 2;
    if (lines > rows && page.needed)
        lines = (int)page.needed;

    Text caption = {0};
    if (app->view->caption)
        app->view->caption(app, &caption);
    else if (app->selected != NOBODY)
        text_add(&caption, "%s (Esc: back to the step)", app->scenario->tasks[app->selected].name);
    else if (app->view->paired && cursor_has_begun(app_cursor(app)))
        text_add(&caption, "t = %s", time_text(cursor_step_time(app_cursor(app))).text);
    else if (player->step > 0)
        text_add(&caption, "step %" PRId64 " at t = %s", player->step,
                 time_text(player->step_time).text);
    if (player->at_end && app->lesson && !app->edits.changed && !app->view->caption &&
        lines <= rows)
        text_add(&caption, app->lesson + 1 < EXAMPLES + EXAMPLE_COUNT
                               ? "; L opens the next lesson"
                               : "; this is the last lesson");
    if (lines > rows && app->view != &WHAT_IF_VIEW)
        text_add(&caption, "%sEnter shows the rest", caption.length ? "; " : "");
    draw_divider(canvas, y, text_string(&caption));
    text_free(&caption);
    draw_lines(canvas, &page, y + 1, 0, lines < rows ? lines : rows, NO_TAG);
    page_free(&page);
}

/* Returns its width; with a negative x it only measures. */
static int draw_hint(Canvas *canvas, int x, const Hint *hint)
{
    Text keys = {0};
    text_add(&keys, "%s", key_names(hint->action, 1, canvas->ascii).text);
    if (hint->opposite != ACTION_NONE)
        text_add(&keys, "%s%s", isalpha((unsigned char)keys.bytes[0]) ? "/" : "",
                 key_names(hint->opposite, 1, canvas->ascii).text);
    int width = canvas_measure(canvas, text_string(&keys)) + 1;
    if (x >= 0) {
        canvas_print(canvas, x, canvas->height - 1, STYLE_BOLD, "%s", text_string(&keys));
        canvas_print(canvas, x + width, canvas->height - 1, ROLE_DIM, "%s", hint->words);
    }
    text_free(&keys);
    return width + canvas_measure(canvas, hint->words) + 2;
}

void draw_footer(Canvas *canvas, const Hint *hints)
{
    static const Hint last[] = {{ACTION_HELP, ACTION_NONE, "help"},
                                {ACTION_QUIT, ACTION_NONE, "quit"}};
    int kept = draw_hint(canvas, -1, &last[0]) + draw_hint(canvas, -1, &last[1]);
    int x = 1;
    for (; hints->words; hints++)
        if (x + draw_hint(canvas, -1, hints) + kept <= canvas->width + 2)
            x += draw_hint(canvas, x, hints);
    for (size_t i = 0; i < COUNT(last); i++)
        x += draw_hint(canvas, x, &last[i]);
}
