#include "tui/screen/parts/frame.h"

#include "engine/protocols/table.h"
#include "tui/present/memory.h"
#include "tui/screen/parts/pager.h"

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

static void draw_tabs(App *app)
{
    Canvas *canvas = &app->canvas;
    const Protocol *current = app->player.protocol;
    bool all = canvas->width >= TABS_WIDTH;
    int end = tab_x(LECTURE_PROTOCOLS);
    for (int i = 0; i < LECTURE_PROTOCOLS; i++) {
        const Protocol *protocol = PROTOCOLS[i];
        if (all)
            app_add_target(app,
                           (Target){tab_x(i), 1, tab_x(i + 1) - tab_x(i), 1, {.key = '1' + i}});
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
    if (app->source_is_broken)
        text_add(&status, "file has errors   ");
    if (app->trial)
        text_add(&status, "trying it out   ");
    else if (edits_changed(&app->edits))
        text_add(&status, edits_unsaved(&app->edits) ? "changed, not saved   " : "changed   ");
    if (right)
        text_add(&status, "%s", right);
    else
        describe_cursor(&status, app);
    draw_title(&app->canvas, app->scenario->title, text_string(&status));
    text_free(&status);
    draw_tabs(app);
}

Page explanation(App *app)
{
    Page page = page_for(&app->canvas);
    page_add(&page, ROLE_ACCENT | STYLE_BOLD, "%s", text_string(&app->notice));
    app_run_view(app)->explain(app, &page);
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
    if (app_view(app)->caption)
        app_view(app)->caption(app, &caption);
    else if (app->selected != NOBODY)
        text_add(&caption, "%s (Esc: back to the step)", app->scenario->tasks[app->selected].name);
    else if (app_view(app)->paired && cursor_has_begun(app_cursor(app)))
        text_add(&caption, "t = %s", time_text(cursor_step_time(app_cursor(app))).text);
    else if (player->step > 0)
        text_add(&caption, "step %" PRId64 " at t = %s", player->step,
                 time_text(player->step_time).text);
    if (player->at_end && app->source.lesson && !edits_changed(&app->edits) &&
        !app_view(app)->caption && lines <= rows)
        text_add(&caption, app->source.lesson + 1 < LESSONS + LESSON_COUNT
                               ? "; L opens the next lesson"
                               : "; this is the last lesson");
    if (lines > rows && app->view != VIEW_WHAT_IF)
        text_add(&caption, "%sEnter shows the rest", caption.length ? "; " : "");
    draw_divider(canvas, y, text_string(&caption));
    text_free(&caption);
    draw_lines(canvas, &page, y + 1, 0, lines < rows ? lines : rows, NO_TAG);
    page_free(&page);
}

/* Returns its width; with a negative x it only measures. */
static int draw_hint(App *app, int x, const Hint *hint)
{
    Canvas *canvas = &app->canvas;
    KeyNames keys =
        binding_short_names(binding_for(app_view(app)->keymaps, hint->key), canvas->ascii);
    int width = canvas_measure(canvas, keys.text) + 1;
    if (x >= 0) {
        canvas_print(canvas, x, canvas->height - 1, STYLE_BOLD, "%s", keys.text);
        canvas_print(canvas, x + width, canvas->height - 1, ROLE_DIM, "%s", hint->words);
    }
    return width + canvas_measure(canvas, hint->words) + 2;
}

void draw_footer(App *app)
{
    static const Hint last[] = {{'?', "help"}, {'q', "quit"}};
    int kept = draw_hint(app, -1, &last[0]) + draw_hint(app, -1, &last[1]);
    int x = 1;
    for (const Hint *hint = app_view(app)->hints; hint->words; hint++)
        if (x + draw_hint(app, -1, hint) + kept <= app->canvas.width + 2)
            x += draw_hint(app, x, hint);
    for (size_t i = 0; i < COUNT(last); i++)
        x += draw_hint(app, x, &last[i]);
}
