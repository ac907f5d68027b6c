#include "tui/screen/parts/frame.h"

#include "engine/protocols/table.h"
#include "tui/present/memory.h"
#include "tui/present/numbers.h"
#include "tui/present/report/reports.h"
#include "tui/present/words/names.h"
#include "tui/present/words/threads.h"

#include <ctype.h>
#include <string.h>

enum {
    HINT_GAP = 2,
    LEAST_HEIGHT_FOR_TWO_CAVEAT_ROWS = 20,
    FOOTER_WIDTH = 80, /* so that it is the same on every larger screen */
};

void draw_title(Canvas *canvas, const char *title, const char *right)
{
    int x = canvas->width - 1 - canvas_measure(canvas, right);
    canvas_text(canvas, 1, 0, x - 3, STYLE_BOLD, title);
    canvas_print(canvas, x, 0, ROLE_ACCENT | STYLE_BOLD, "%s", right);
}

/* The key may be 0. A tab that does not fit is left out. Returns the next x. */
static int draw_tab(App *app, int x, int y, int key, const char *words, bool is_chosen)
{
    Canvas *canvas = &app->canvas;
    const char name[] = {(char)key, ' ', '\0'};
    int width = (int)strlen(name) + canvas_measure(canvas, words) + 2;
    if (x + width > canvas->width)
        return x;
    if (is_chosen)
        return canvas_print(canvas, x, y, ROLE_ACCENT | STYLE_BOLD | STYLE_FILLED, "[%s%s]", name,
                            words);
    canvas_print(canvas, canvas_print(canvas, x + 1, y, STYLE_BOLD, "%s", name), y, ROLE_DIM, "%s",
                 words);
    app_add_target(app, (Target){x, y, width, 1, {.key = key}});
    return x + width;
}

/* On a narrow screen only the chosen one is there. Returns the next x. */
static int draw_protocols(App *app)
{
    enum {
        WIDTH_OF_ALL = 78
    };
    int chosen = protocol_index(app->player.protocol);
    int digit = chosen < LECTURE_PROTOCOLS ? '1' + chosen : 0;
    bool has_all = app->canvas.width >= WIDTH_OF_ALL;
    int x = 0;
    for (int i = 0; has_all && i < LECTURE_PROTOCOLS; i++)
        if (is_main_protocol(PROTOCOLS[i]))
            x = draw_tab(app, x, 1, '1' + i, PROTOCOLS[i]->short_title, i == chosen);
    if (!has_all || !is_main_protocol(app->player.protocol))
        x = draw_tab(app, x, 1, digit, app->player.protocol->short_title, true);
    return draw_tab(app, x, 1, '9', "more", false);
}

void draw_ways_to_verify(App *app)
{
    static const struct {
        ViewId view;
        const char *words;
    } ways[] = {{VIEW_VERIFY, "every run"},
                {VIEW_ANOMALIES, "timing anomalies"},
                {VIEW_ANALYSIS, "bounds by formula"}};
    for (int i = 0, x = 0; i < (int)COUNT(ways); i++)
        x = draw_tab(app, x, HEADER_ROWS, app->views[ways[i].view]->key, ways[i].words,
                     ways[i].view == app->view);
}

void draw_ways_to_compare(App *app, int y, bool shows_guarantees)
{
    int x = 0;
    for (int i = 0; i < 2; i++) {
        const char *words = i ? "what each protocol guarantees" : "this scenario";
        if (i == shows_guarantees) {
            x = canvas_print(&app->canvas, x, y, ROLE_ACCENT | STYLE_BOLD | STYLE_FILLED, "[%s]",
                             words);
            continue;
        }
        int end = canvas_print(&app->canvas, x, y, STYLE_BOLD, " Tab ");
        end = canvas_print(&app->canvas, end, y, ROLE_DIM, "%s ", words);
        app_add_target(app, (Target){x, y, end - x, 1, {.key = '\t'}});
        x = end;
    }
}

static void describe_cursor(Text *status, App *app)
{
    const Player *player = &app->player;
    const TimeUnit *unit = app->scenario->unit;
    text_add(status, "t = %s%s%s   ", time_text(player->time).text, unit ? " " : "",
             unit ? unit->name : "");
    if (app->seeking)
        text_add(status, "working, %d%%, Esc stops",
                 (int)(100 * (double)player->time /
                       (double)time_max(time_min(app->goal, app->viewport.scales.length),
                                        player->time + 1)));
    else if (cursor_at_end(app_cursor(app)))
        text_add(status, "%s", app_is_paired(app) ? "end" : ending_name(player_state(player)));
    else
        text_add(status, app->playing ? "playing" : "paused");
    if (app->speed)
        text_add(status, app->speed > 0 ? ", speed %d" : ", speed 1/%d",
                 1 << (app->speed > 0 ? app->speed : -app->speed));
}

static const char *state_of_file(const App *app)
{
    if (app->source_is_broken)
        return "file has errors";
    if (app->trial)
        return "trying it out";
    if (edits_unsaved(&app->edits))
        return "changed, not saved";
    return edits_changed(&app->edits) && !edits_match_file(&app->edits) ? "changed" : "";
}

void draw_header(App *app, const char *right)
{
    Canvas *canvas = &app->canvas;
    const char *state = state_of_file(app);
    int state_x = canvas->width - 1 - (int)strlen(state);
    Text status = {0};
    if (draw_protocols(app) < state_x)
        canvas_print(canvas, state_x, 1, ROLE_ACCENT | STYLE_BOLD, "%s", state);
    else if (*state)
        text_add(&status, "%s   ", state);
    if (right)
        text_put(&status, right);
    else
        describe_cursor(&status, app);
    draw_title(canvas, app->scenario->title, text_string(&status));
    text_free(&status);
}

/* The words of a letter's hint speak of that letter only. */
static KeyNames hint_keys(const Hint *hint, const Binding *binding, bool ascii)
{
    bool is_letter = binding->keys[0] < INPUT_BACKSPACE && isalpha(binding->keys[0]);
    return is_letter || !binding->opposite[0] ? key_name(hint->key, ascii)
                                              : binding_short_names(binding, ascii);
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

/* They stay above the keys in every view of the scenario, since each shows some result. */
static int caveat_rows(const App *app, Text *caveats)
{
    if (app->edits.count && app->view != VIEW_LESSONS && app->view != VIEW_HELP)
        explain_caveats(caveats, edits_original(&app->edits));
    if (!caveats->length)
        return 0;
    bool is_long = canvas_measure(&app->canvas, caveats->bytes) > app->canvas.width - 2;
    return is_long && app->canvas.height >= LEAST_HEIGHT_FOR_TWO_CAVEAT_ROWS ? 2 : 1;
}

void place_footer(App *app)
{
    Text caveats = {0};
    app->footer_y = app->canvas.height - (app->prompt.changed ? 2 : 1) - caveat_rows(app, &caveats);
    text_free(&caveats);
}

static void draw_caveats(App *app)
{
    Canvas *canvas = &app->canvas;
    Text caveats = {0};
    int rows = caveat_rows(app, &caveats);
    for (int row = 0; row < rows; row++)
        canvas_fill(canvas, 0, app->footer_y + row, canvas->width, ROLE_PLAIN, " ");
    if (rows)
        canvas_wrap(canvas, 1, app->footer_y, canvas->width - 2, rows, ROLE_ACCENT, caveats.bytes);
    text_free(&caveats);
}

static bool is_offered(const App *app, const Hint *hint)
{
    bool cannot_quit = TAB && hint->key == 'q';
    return !cannot_quit && (!hint->matters || hint->matters(app));
}

/* The way back and the way to all keys end it. On a narrow screen, the others give way. */
void draw_footer(App *app)
{
    Canvas *canvas = &app->canvas;
    int wanted = 1;
    int way_back = 0;
    for (const Hint *hint = app_view(app)->hints; hint->words; hint++) {
        int width = is_offered(app, hint) ? hint_width(app, hint) + HINT_GAP : 0;
        wanted += width;
        way_back += hint->key == INPUT_ESCAPE ? width : 0;
    }
    Hint all_keys = {'?', "all keys", NULL};
    bool has_all_keys = !app_view(app)->lists_keys;
    int end = least(canvas->width, FOOTER_WIDTH);
    if (has_all_keys && wanted + hint_width(app, &all_keys) > end)
        all_keys.words = "keys";
    end -= has_all_keys ? hint_width(app, &all_keys) + HINT_GAP : 0;
    draw_caveats(app);
    int x = 1;
    int y = canvas->height - 1;
    canvas_fill(canvas, 0, y, canvas->width, ROLE_PLAIN, " ");
    for (const Hint *hint = app_view(app)->hints; hint->words; hint++) {
        way_back = hint->key == INPUT_ESCAPE ? 0 : way_back;
        if (is_offered(app, hint) && x + hint_width(app, hint) <= end - way_back) {
            draw_hint(app, hint, x, y);
            x += hint_width(app, hint) + HINT_GAP;
        }
    }
    if (has_all_keys)
        draw_hint(app, &all_keys, x, y);
}

void add_footer_buttons(App *app, Buttons *buttons)
{
    const View *view = app_view(app);
    if (view->add_answers)
        view->add_answers(app, buttons);
    for (const Hint *hint = view->hints; hint->words; hint++) {
        if (!is_offered(app, hint))
            continue;
        const Binding *binding = binding_for(view->keymaps, hint->key);
        KeyNames opposite = key_name(binding->opposite[0], false);
        bool has_both =
            *opposite.text && strstr(hint_keys(hint, binding, false).text, opposite.text);
        if (has_both)
            buttons_add(buttons, binding->opposite[0], "%s", opposite.text);
        buttons_add(buttons, hint->key, has_both ? "%s %s" : "%s", hint->words,
                    key_name(hint->key, false).text);
    }
    if (!view->lists_keys)
        buttons_add(buttons, '?', "more");
}
