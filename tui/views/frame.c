#include "tui/views/frame.h"

#include "tui/memory.h"
#include "tui/text/explain.h"

#include <inttypes.h>
#include <string.h>

enum {
    TABS_WIDTH = 76,
    /* Longer lines are hard to read. */
    MAX_TEXT_WIDTH = 120,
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

void draw_header(App *app)
{
    const Player *player = &app->player;
    Text status = {0};
    text_add(&status, "t = %s   ", time_text(player->time).text);
    if (app->seeking)
        text_add(&status, "working, Esc stops");
    else if (player->at_end)
        text_add(&status, "%s", outcome_name(player_state(player)->outcome));
    else
        text_add(&status, app->playing ? "playing" : "paused");
    if (app->speed)
        text_add(&status, app->speed > 0 ? ", speed %d" : ", speed 1/%d",
                 1 << (app->speed > 0 ? app->speed : -app->speed));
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

/* Paragraphs that follow one another, of which a window of lines is drawn. */
typedef struct {
    Canvas *canvas;
    int y, skip, rows;
    int lines;
} Page;

static void paragraph(Page *page, Style style, const char *text)
{
    if (!*text)
        return;
    int width = page->canvas->width - 2;
    int skip = page->skip > page->lines ? page->skip - page->lines : 0;
    int row = page->lines + skip - page->skip;
    page->lines +=
        canvas_wrap(page->canvas, 1, page->y + row, width < MAX_TEXT_WIDTH ? width : MAX_TEXT_WIDTH,
                    skip, row < page->rows ? page->rows - row : 0, style, text);
}

/* A note between two steps is shown at the later one, so that stepping never skips it. */
static bool note_applies(const Player *player, const Note *note)
{
    return (!note->protocol || note->protocol == player->protocol) && note->at <= player->time &&
           (note->at > player->previous_step_time || note->at == player->step_time);
}

int draw_explanation(App *app, int y, int skip, int rows)
{
    const Player *player = &app->player;
    const Scenario *scenario = app->scenario;
    Page page = {.canvas = &app->canvas, .y = y, .skip = skip, .rows = rows};
    Text text = {0};
    paragraph(&page, ROLE_ACCENT | STYLE_BOLD, text_string(&app->notice));
    if (app->selected != NOBODY) {
        const Sim *sim = player_state(player);
        explain_job(&text, sim, &sim->jobs[app->selected]);
        paragraph(&page, ROLE_PLAIN, text_string(&text));
    } else if (player->step == 0) {
        paragraph(&page, ROLE_PLAIN,
                  *scenario->description ? scenario->description
                                         : "Nothing has happened yet. Step forward, or play.");
    } else {
        for (int i = 0; i < scenario->note_count; i++)
            if (note_applies(player, &scenario->notes[i]))
                paragraph(&page, STYLE_BOLD, scenario->notes[i].text);
        paragraph(&page, ROLE_PLAIN, text_string(&player->sentences));
        if (player->rule)
            text_add(&text, "Rule: %s", player->rule);
        paragraph(&page, ROLE_ACCENT, text_string(&text));
    }
    text_free(&text);
    return page.lines;
}

int bottom_rows(const Canvas *canvas)
{
    if (canvas->height >= 30)
        return 7;
    return canvas->height >= 18 ? 6 : 4;
}

static void draw_keys(App *app)
{
    static const Hint hints[] = {
        {ACTION_PLAY, ACTION_NONE, "play"},         {ACTION_STEP_BACK, ACTION_STEP, "step"},
        {ACTION_PROTOCOL, ACTION_NONE, "protocol"}, {ACTION_UP, ACTION_DOWN, "job"},
        {ACTION_REVEAL, ACTION_NONE, "future"},     {ACTION_STACK, ACTION_NONE, "stack"},
        {ACTION_OPEN, ACTION_NONE, "open"},         {ACTION_GO_TO, ACTION_NONE, "time"},
        {ACTION_ZOOM_IN, ACTION_ZOOM_OUT, "zoom"},  {ACTION_HELP, ACTION_NONE, "help"},
        {ACTION_QUIT, ACTION_NONE, "quit"}};
    Canvas *canvas = &app->canvas;
    if (app->prompting)
        canvas_print(canvas, 1, canvas->height - 1, ROLE_ACCENT | STYLE_BOLD, "Go to time: %s_",
                     app->typed);
    else
        draw_footer(canvas, hints, COUNT(hints));
}

void draw_bottom(App *app, int y, int highest)
{
    Canvas *canvas = &app->canvas;
    const Player *player = &app->player;
    int lines = draw_explanation(app, 0, 0, 0);
    for (; y > highest && canvas->height - y - 2 < lines; y--)
        canvas_fill(canvas, 0, y, canvas->width, ROLE_PLAIN, " ");
    int rows = canvas->height - y - 2;

    Text caption = {0};
    if (app->selected != NOBODY)
        text_add(&caption, "%s (Esc: back to the step)", app->scenario->tasks[app->selected].name);
    else if (player->step > 0)
        text_add(&caption, "step %" PRId64 " at t = %s", player->step,
                 time_text(player->step_time).text);
    if (lines > rows)
        text_add(&caption, "%sEnter shows the rest", caption.length ? ": " : "");
    draw_divider(canvas, y, text_string(&caption));
    text_free(&caption);
    draw_explanation(app, y + 1, 0, rows);
    draw_keys(app);
}

/* Returns its width; with a negative x it only measures. */
static int draw_hint(Canvas *canvas, int x, const Hint *hint)
{
    Text keys = {0};
    text_add(&keys, "%s", key_names(hint->action, 1, canvas->ascii).text);
    if (hint->opposite != ACTION_NONE)
        text_add(&keys, "%s%s", canvas->ascii ? "/" : "",
                 key_names(hint->opposite, 1, canvas->ascii).text);
    int width = canvas_measure(canvas, text_string(&keys)) + 1;
    if (x >= 0) {
        canvas_print(canvas, x, canvas->height - 1, STYLE_BOLD, "%s", text_string(&keys));
        canvas_print(canvas, x + width, canvas->height - 1, ROLE_DIM, "%s", hint->words);
    }
    text_free(&keys);
    return width + canvas_measure(canvas, hint->words) + 2;
}

void draw_footer(Canvas *canvas, const Hint *hints, size_t count)
{
    int kept = draw_hint(canvas, -1, &hints[count - 2]) + draw_hint(canvas, -1, &hints[count - 1]);
    int x = 1;
    for (size_t i = 0; i < count; i++)
        if (i + 2 >= count || x + draw_hint(canvas, -1, &hints[i]) + kept <= canvas->width + 2)
            x += draw_hint(canvas, x, &hints[i]);
}
