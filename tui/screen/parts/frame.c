#include "tui/screen/parts/frame.h"

#include "engine/protocols/table.h"
#include "tui/present/memory.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

enum {
    TABS_WIDTH = 78,
    HINT_GAP = 2,
    WIDTH_OF_ONE_FULL_ROW = 130,
    LEAST_HEIGHT_FOR_TWO_ROWS = 20,
};

void draw_title(Canvas *canvas, const char *title, const char *right)
{
    int x = canvas->width - 1 - canvas_measure(canvas, right);
    canvas_text(canvas, 1, 0, x - 3, STYLE_BOLD, title);
    canvas_print(canvas, x, 0, ROLE_ACCENT | STYLE_BOLD, "%s", right);
}

/* The last tab stands for all the protocols that have no digit. */
static void draw_tabs(App *app)
{
    Canvas *canvas = &app->canvas;
    const Protocol *current = app->player.protocol;
    const Style chosen = ROLE_ACCENT | STYLE_BOLD | STYLE_FILLED;
    int index = protocol_index(current);
    bool all = canvas->width >= TABS_WIDTH;
    int x = 0;
    for (int i = 0; all && i < LECTURE_PROTOCOLS; i++) {
        Style style = scenario_allows(app->scenario, PROTOCOLS[i]) ? ROLE_PLAIN : ROLE_DIM;
        int end = canvas_print(canvas, x, 1, i == index ? chosen : style,
                               i == index ? "[%d %s]" : " %d %s ", i + 1, PROTOCOLS[i]->name);
        app_add_target(app, (Target){x, 1, end - x, 1, {.key = '1' + i}});
        x = end;
    }
    /* A long name takes the space after the last tab. */
    x -= all && x + 2 + (int)strlen(current->name) > canvas->width && index >= LECTURE_PROTOCOLS;
    int end = all && index < LECTURE_PROTOCOLS
                  ? canvas_print(canvas, x, 1, ROLE_PLAIN, " 9 more")
                  : canvas_print(canvas, x, 1, chosen, "[%s]", current->name);
    app_add_target(app, (Target){x, 1, end - x, 1, {.key = '9'}});
    if (end + 3 + canvas_measure(canvas, current->title) < canvas->width)
        canvas_print(canvas, end + 3, 1, ROLE_ACCENT, "%s", current->title);
}

static void describe_cursor(Text *status, App *app)
{
    const Player *player = &app->player;
    const TimeUnit *unit = app->scenario->unit;
    text_add(status, "t = %s%s%s   ", time_text(player->time).text, unit ? " " : "",
             unit ? unit->name : "");
    if (player->step && !app_is_paired(app))
        text_add(status, "step %" PRId64 "   ", player->step);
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
    else if (edits_unsaved(&app->edits) ||
             (edits_changed(&app->edits) && !edits_match_file(&app->edits)))
        text_add(&status, edits_unsaved(&app->edits) ? "changed, not saved   " : "changed   ");
    if (right)
        text_add(&status, "%s", right);
    else
        describe_cursor(&status, app);
    draw_title(&app->canvas, app->scenario->title, text_string(&status));
    text_free(&status);
    draw_tabs(app);
}

/* The words of a letter's hint speak of that letter only. */
static KeyNames hint_keys(const Hint *hint, const Binding *binding, bool ascii)
{
    if (hint->key == '?')
        return key_name(hint->key, ascii);
    bool is_letter = binding->keys[0] < INPUT_BACKSPACE && isalpha(binding->keys[0]);
    return is_letter ? key_name(binding->keys[0], ascii) : binding_short_names(binding, ascii);
}

static int hint_width(const App *app, const Hint *hint)
{
    const Binding *binding = binding_for(app_view(app)->keymaps, hint->key);
    return canvas_measure(&app->canvas, hint_keys(hint, binding, app->canvas.ascii).text) + 1 +
           canvas_measure(&app->canvas, hint->words);
}

/* A click on the name of the opposite key presses that one. */
static void draw_hint(App *app, const Hint *hint, int x, int y)
{
    Canvas *canvas = &app->canvas;
    const Binding *binding = binding_for(app_view(app)->keymaps, hint->key);
    KeyNames keys = hint_keys(hint, binding, canvas->ascii);
    KeyNames opposite = key_name(binding->opposite[0], canvas->ascii);
    int end = canvas_print(canvas, x, y, STYLE_BOLD, "%s", keys.text);
    canvas_print(canvas, end + 1, y, ROLE_DIM, "%s", hint->words);
    app_add_target(app, (Target){x, y, hint_width(app, hint), 1, {.key = hint->key}});
    int width = strstr(keys.text, opposite.text) ? canvas_measure(canvas, opposite.text) : 0;
    bool is_first = strncmp(keys.text, opposite.text, strlen(opposite.text)) == 0;
    app_add_target(
        app, (Target){is_first ? x : end - width, y, width, 1, {.key = binding->opposite[0]}});
}

/* Returns whether all hints fit in that many rows. Help and quit always end the last one. */
static bool flow_hints(App *app, int rows, bool draws)
{
    static const Hint last[] = {{'?', "help", NULL}, {'q', "quit", NULL}};
    const Canvas *canvas = &app->canvas;
    int kept = hint_width(app, &last[0]) + hint_width(app, &last[1]) + 2 * HINT_GAP;
    int x = 1;
    int y = canvas->height - rows;
    bool all = true;
    for (const Hint *hint = app_view(app)->hints; hint->words; hint++) {
        if (hint->matters && !hint->matters(app))
            continue;
        int width = hint_width(app, hint);
        if (y < canvas->height - 1 && x + width > canvas->width) {
            x = 1;
            y++;
        }
        bool fits = x + width + (y == canvas->height - 1 ? kept : 0) <= canvas->width;
        if (fits && draws)
            draw_hint(app, hint, x, y);
        x += fits ? width + HINT_GAP : 0;
        all &= fits;
    }
    x = y < canvas->height - 1 ? 1 : x;
    for (size_t i = 0; draws && i < COUNT(last); x += hint_width(app, &last[i++]) + HINT_GAP)
        draw_hint(app, &last[i], x, canvas->height - 1);
    return all;
}

void place_footer(App *app)
{
    bool one_row = app->canvas.height < LEAST_HEIGHT_FOR_TWO_ROWS ||
                   app->canvas.width >= WIDTH_OF_ONE_FULL_ROW || flow_hints(app, 1, false);
    int rows = one_row ? 1 : 2;
    if (app->prompt.changed)
        rows = 2;
    app->footer_y = app->canvas.height - rows;
}

void draw_footer(App *app)
{
    for (int y = app->footer_y; y < app->canvas.height; y++)
        canvas_fill(&app->canvas, 0, y, app->canvas.width, ROLE_PLAIN, " ");
    flow_hints(app, app->canvas.height - app->footer_y, true);
}
