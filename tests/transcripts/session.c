#include "tests/transcripts/session.h"

#include "tui/host/load.h"
#include "tui/screen/files.h"
#include "tui/screen/in_tab.h"
#include "tui/screen/reload.h"
#include "tui/screen/state/practice.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    int key;
} KEYS[] = {
    {"<Enter>", INPUT_ENTER},
    {"<Esc>", INPUT_ESCAPE},
    {"<Space>", ' '},
    {"<Tab>", '\t'},
    {"<BackTab>", INPUT_BACK_TAB},
    {"<Back>", INPUT_BACKSPACE},
    {"<Delete>", INPUT_DELETE},
    {"<Left>", INPUT_LEFT},
    {"<Right>", INPUT_RIGHT},
    {"<Up>", INPUT_UP},
    {"<Down>", INPUT_DOWN},
    {"<Home>", INPUT_HOME},
    {"<End>", INPUT_END},
    {"<PgUp>", INPUT_PAGE_UP},
    {"<PgDn>", INPUT_PAGE_DOWN},
    {"<WheelDown>", INPUT_WHEEL_DOWN},
    {"<Release>", INPUT_RELEASE},
    {"<Tick>", INPUT_TIMEOUT},
    {"<ShiftLeft>", INPUT_SHIFT_LEFT},
    {"<ShiftRight>", INPUT_SHIFT_RIGHT},
    {"<WheelUp>", INPUT_WHEEL_UP},
    {"<Clear>", 'U' - '@'},
    {"<Closed>", INPUT_CLOSED},
};

static bool begins(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static Input pointing_at(const Canvas *canvas, int key, const char *text)
{
    size_t length = strcspn(text, ">");
    for (int y = canvas->height; y-- > 0;)
        for (int x = canvas->width; x-- > 0;) {
            Text row = {0};
            for (int end = x; end < canvas->width && row.length < length; end++)
                text_put(&row, canvas_text_at(canvas, end, y));
            bool is_there = strncmp(text_string(&row), text, length) == 0;
            text_free(&row);
            if (is_there)
                return (Input){key, x, y, 0};
        }
    fail_msg("this is not on the screen: %s", text);
    return (Input){0};
}

static Input named_input(const Session *session, const char *name)
{
    for (size_t i = 0; i < COUNT(KEYS); i++)
        if (begins(name, KEYS[i].name))
            return (Input){.key = KEYS[i].key};
    if (begins(name, "<Look>")) {
        reload_if_changed(session->app);
        return (Input){.key = INPUT_REDRAW};
    }
    assert_true(begins(name, "<click:") || begins(name, "<drag:"));
    return pointing_at(&session->app->canvas, name[1] == 'c' ? INPUT_CLICK : INPUT_DRAG,
                       strchr(name, ':') + 1);
}

static void settle(Session *session)
{
    while (session->app->seeking || session->app->working)
        screen_handle(session->app, (Input){.key = INPUT_TIMEOUT});
    screen_draw(session->app, session->width, session->height);
}

static void press_keys(Session *session, const char *keys)
{
    for (; *keys; keys++) {
        bool is_named = *keys == '<' && keys[1] > ' ' && strchr(keys, '>');
        screen_handle(session->app,
                      is_named ? named_input(session, keys) : (Input){.key = (unsigned char)*keys});
        keys = is_named ? strchr(keys, '>') : keys;
        settle(session);
    }
}

static const char *colour_at(const Canvas *canvas, int x, int y)
{
    static const char *const names[ROLE_COUNT] = {[ROLE_ACCENT] = "accent",
                                                  [ROLE_TROUBLE] = "red",
                                                  [ROLE_DEEP_TROUBLE] = "dark red",
                                                  [ROLE_GOOD] = "green",
                                                  [ROLE_RAISED] = "raised"};
    return x < canvas->width ? names[canvas_style_at(canvas, x, y) & ROLE_MASK] : NULL;
}

/* A long stretch of one colour is named by its start, and a single sign not at all. */
static void add_colours(Text *row, const Canvas *canvas, int y)
{
    const char *joint = "  ¦ ";
    for (int x = 0; x < canvas->width;) {
        const char *colour = colour_at(canvas, x, y);
        if (!colour || canvas_is_blank(canvas, x, y) || colour_at(canvas, x + 1, y) != colour) {
            x++;
            continue;
        }
        text_add(row, "%s%s ", joint, colour);
        for (int start = x; colour_at(canvas, x, y) == colour; x++)
            text_put(row, x < start + 8 ? canvas_text_at(canvas, x, y) : "");
        joint = ", ";
    }
}

static void trim(Text *row)
{
    while (row->length && row->bytes[row->length - 1] == ' ')
        row->bytes[--row->length] = '\0';
}

static void add_changed_rows(Session *session, Text *shown)
{
    const Canvas *canvas = &session->app->canvas;
    for (int y = 0; y < canvas->height; y++) {
        Text row = {0};
        for (int x = 0; x < canvas->width; x++)
            text_put(&row, canvas_text_at(canvas, x, y));
        trim(&row);
        add_colours(&row, canvas, y);
        trim(&row);
        if (strcmp(text_string(&row), text_string(&session->rows[y])) != 0)
            text_add(shown, "%2d|%s\n", y, text_string(&row));
        text_free(&session->rows[y]);
        session->rows[y] = row;
    }
}

static void expect_on_screen(const Session *session, const char *words, bool is_due)
{
    Text flowing = {0};
    for (const char *at = headless_screen(session->app); *at; at++)
        if (!strchr(" \n", *at))
            text_put_part(&flowing, at, 1);
        else if (flowing.length && flowing.bytes[flowing.length - 1] != ' ')
            text_put(&flowing, " ");
    if (!strstr(text_string(&flowing), words) == is_due)
        fail_msg("the screen %s '%s':\n%s", is_due ? "lacks" : "has", words, output.bytes);
    text_free(&flowing);
}

static void add_style(const Canvas *canvas, const char *text, Text *shown)
{
    Input place = pointing_at(canvas, INPUT_CLICK, text);
    Style style = canvas_style_at(canvas, place.x, place.y);
    const char *colour = colour_at(canvas, place.x, place.y);
    if ((style & ROLE_MASK) == ROLE_DIM)
        colour = "dim";
    text_add(shown, "%s%s\n", colour ? colour : "no signalling colour",
             style & STYLE_CURRENT ? ", of this step" : "");
}

static void add_tab_state(App *app, Text *shown)
{
    FrameDescription description = {0};
    describe_frame(app, &description);
    const TabState *state = &description.state;
    text_add(shown, "link: %s %s %" PRId64 " %" PRId64 "\ntitle: %s\nspoken: %s\n%s%s%sbuttons:",
             state->place.source, state->place.protocol, state->place.step, state->place.above,
             state->title, state->spoken, state->is_unsaved ? "unsaved\n" : "",
             state->takes_text ? "takes text\n" : "", state->asks ? "asks\n" : "");
    for (int i = 0; i < state->buttons.count; i++)
        text_add(shown, " [%d %s]", state->buttons.of[i].key, state->buttons.of[i].words);
    text_add(shown, "\n%s", state->yaml);
    frame_description_free(&description);
}

static void follow_link(App *app, const char *line)
{
    char parts[3][80] = {""};
    assert_int_equal(sscanf(line, "link %79s %79s %79s", parts[0], parts[1], parts[2]), 3);
    open_bookmark(app, (Bookmark){parts[0] + (*parts[0] == '-'), parts[1] + (*parts[1] == '-'),
                                  *parts[2] == '-' ? -1 : strtol(parts[2], NULL, 10), -1});
}

void session_close(Session *session)
{
    if (session->app)
        headless_close(session->app);
    for (size_t y = 0; y < COUNT(session->rows); y++)
        text_free(&session->rows[y]);
    *session = (Session){.width = session->width, .height = session->height};
}

static void forget_rows(Session *session)
{
    for (size_t y = 0; y < COUNT(session->rows); y++)
        text_clear(&session->rows[y]);
}

static void resize(Session *session, const char *size)
{
    char *rest = NULL;
    session->width = (int)strtol(size, &rest, 10);
    session->height = (int)strtol(rest, NULL, 10);
    assert_in_range(session->height, 1, COUNT(session->rows));
    forget_rows(session);
    if (session->app)
        settle(session);
}

static void act(Session *session, const char *line, const char *operand)
{
    if (begins(line, "open") || begins(line, "practice")) {
        session_close(session);
        session->app = headless_start();
    }
    if (begins(line, "practice"))
        begin_series(session->app, strtoull(operand, NULL, 10),
                     protocol_find(operand + strspn(operand, "0123456789 ")));
    else if (begins(line, "link"))
        follow_link(session->app, line);
    else if (begins(line, "open") && *operand && !open_if_folder(session->app, operand))
        assert_true(open_source(session->app, operand));
    settle(session);
    if (begins(line, "keys"))
        press_keys(session, operand);
}

void session_do(Session *session, const char *line, Text *shown)
{
    bool is_quiet = *line == '.';
    line += is_quiet;
    const char *operand = line + strcspn(line, " ");
    operand += *operand == ' ';
    if (begins(line, "size")) {
        resize(session, operand);
    } else if (begins(line, "style")) {
        add_style(&session->app->canvas, operand, shown);
    } else if (begins(line, "tab")) {
        add_tab_state(session->app, shown);
    } else if (begins(line, "has") || begins(line, "lacks")) {
        expect_on_screen(session, operand, *line == 'h');
    } else {
        assert_true(begins(line, "open") || begins(line, "practice") || begins(line, "link") ||
                    begins(line, "keys"));
        act(session, line, operand);
        if (!is_quiet)
            add_changed_rows(session, shown);
    }
}
