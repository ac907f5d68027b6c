#include "engine/base/unicode.h"
#include "tui/host/paths.h"
#include "tui/present/numbers.h"
#include "tui/screen/app.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_TYPED_BYTES = 4000,
    CONTROL_U = 21,
};

void prompt_free(Prompt *prompt)
{
    text_free(&prompt->question);
    text_free(&prompt->typed);
    text_free(&prompt->otherwise);
    text_free(&prompt->on_tab);
    text_free(&prompt->fault);
    *prompt = (Prompt){0};
}

void prompt_line(App *app, const char *question, const char *otherwise, Answer *answer)
{
    app->playing = app->seeking = false;
    app->prompt.answer = answer;
    text_add(&app->prompt.question, "%s", question);
    text_add(&app->prompt.otherwise, "%s", otherwise);
}

void prompt_confirm(App *app, const char *question, const char *subject, Answer *answer)
{
    prompt_line(app, question, subject, answer);
    app->prompt.yes_or_no = true;
}

void prompt_offer(App *app, char key, Answer *answer)
{
    app->prompt.others[app->prompt.other_count++] = (OtherAnswer){key, answer};
}

void prompt_path(App *app, const char *question, const char *otherwise, Answer *answer)
{
    prompt_line(app, question, otherwise, answer);
    app->prompt.is_path = true;
}

void prompt_live(App *app, const char *question, const char *line, Answer *changed, Answer *answer,
                 Answer *cancel)
{
    prompt_line(app, question, "", answer);
    text_put(&app->prompt.typed, line);
    app->prompt.caret = app->prompt.typed.length;
    app->prompt.changed = changed;
    app->prompt.cancel = cancel;
}

/* The answer may ask the next question. */
static void close_prompt(App *app, bool accepted)
{
    Prompt prompt = app->prompt;
    app->prompt = (Prompt){0};
    if (prompt.is_path)
        expand_home(&prompt.typed);
    const Text *text = prompt.typed.length ? &prompt.typed : &prompt.otherwise;
    if (accepted && (text->length || prompt.yes_or_no || prompt.changed))
        prompt.answer(app, text_string(text));
    else if (prompt.cancel)
        prompt.cancel(app, "");
    prompt_free(&prompt);
}

/* The start of the next character that way. */
static size_t beside_caret(const Prompt *prompt, int direction)
{
    const Text *typed = &prompt->typed;
    size_t at = prompt->caret;
    while (direction < 0 ? at > 0 : at < typed->length) {
        at = direction < 0 ? at - 1 : at + 1;
        if ((typed->bytes[at] & 0xc0) != 0x80)
            break;
    }
    return at;
}

static void replace(Prompt *prompt, size_t from, size_t to, const char *with)
{
    Text line = {0};
    text_add(&line, "%.*s%s%s", (int)from, text_string(&prompt->typed), with,
             text_string(&prompt->typed) + to);
    text_free(&prompt->typed);
    prompt->typed = line;
    prompt->caret = from + strlen(with);
}

/* Returns whether the key can have changed the line. */
static bool edit_line(Prompt *prompt, int key)
{
    if (key == INPUT_LEFT || key == INPUT_RIGHT || key == INPUT_HOME || key == INPUT_END) {
        size_t end = key == INPUT_HOME ? 0 : prompt->typed.length;
        prompt->caret = key == INPUT_HOME || key == INPUT_END
                            ? end
                            : beside_caret(prompt, key == INPUT_LEFT ? -1 : 1);
        return false;
    }
    if (key == INPUT_BACKSPACE) {
        replace(prompt, beside_caret(prompt, -1), prompt->caret, "");
    } else if (key == INPUT_DELETE) {
        replace(prompt, prompt->caret, beside_caret(prompt, 1), "");
    } else if (key == '\t' && prompt->is_path) {
        if (!prompt->typed.length && prompt->on_tab.length)
            text_put(&prompt->typed, prompt->on_tab.bytes);
        else
            complete_path(&prompt->typed);
        prompt->caret = prompt->typed.length;
    } else if (key == CONTROL_U) {
        replace(prompt, 0, prompt->typed.length, "");
    } else if (key >= ' ' && key <= 0xff && prompt->typed.length < MAX_TYPED_BYTES) {
        replace(prompt, prompt->caret, prompt->caret, (char[]){(char)key, '\0'});
    } else {
        return false;
    }
    return true;
}

bool prompt_takes(const Prompt *prompt, int key)
{
    return prompt->answer && !(prompt->narrows_list && (key == INPUT_UP || key == INPUT_DOWN));
}

void prompt_key(App *app, int key)
{
    Prompt *prompt = &app->prompt;
    if (prompt->yes_or_no) {
        for (int i = 0; i < prompt->other_count; i++)
            if (key == prompt->others[i].key) {
                prompt->answer = prompt->others[i].answer;
                close_prompt(app, true);
                return;
            }
        if (key == 'y' || key == 'Y' || key == 'n' || key == 'N' || key == INPUT_ESCAPE)
            close_prompt(app, key == 'y' || key == 'Y');
    } else if (key == INPUT_ESCAPE || (key == INPUT_ENTER && !prompt->fault.length)) {
        close_prompt(app, key == INPUT_ENTER);
    } else if (edit_line(prompt, key) && prompt->changed) {
        text_clear(&prompt->fault);
        prompt->changed(app, text_string(&prompt->typed));
    }
}

/* Returns where in it the typed text begins. */
static size_t add_line(Text *text, const Prompt *prompt)
{
    text_put(text, text_string(&prompt->question));
    if (prompt->yes_or_no) {
        text_put(text, " (y/n");
        for (int i = 0; i < prompt->other_count; i++)
            text_add(text, "/%c", prompt->others[i].key);
        text_put(text, ")");
    } else if (prompt->otherwise.length) {
        text_add(text, " [%s]: ", prompt->otherwise.bytes);
    } else {
        text_put(text, ": ");
    }
    size_t start = text->length;
    text_add(text, "%s%s", text_string(&prompt->typed),
             !prompt->yes_or_no && prompt->caret == prompt->typed.length ? "_" : "");
    return start;
}

/* From row `y` on. The question wraps between words, and the rest anywhere. Returns its rows. */
static int draw_line(Canvas *canvas, const Prompt *prompt, int y)
{
    Text text = {0};
    size_t start = add_line(&text, prompt);
    int rows = 1;
    int x = 1;
    for (const char *at = text.bytes; *at;) {
        size_t offset = (size_t)(at - text.bytes);
        char character[8];
        utf8_next(&at);
        snprintf(character, sizeof character, "%.*s", (int)(at - text.bytes - (ptrdiff_t)offset),
                 text.bytes + offset);
        Style style = offset < start ? ROLE_ACCENT | STYLE_BOLD : STYLE_BOLD;
        if (prompt->fault.length && offset == start + prompt->fault_at)
            style = ROLE_TROUBLE | STYLE_BOLD | STYLE_FILLED;
        if (offset == start + prompt->caret && prompt->caret < prompt->typed.length)
            style |= STYLE_FILLED;
        bool begins_word = offset > 0 && offset < start && text.bytes[offset - 1] == ' ';
        int word = begins_word ? (int)strcspn(text.bytes + offset, " ") : 1;
        bool hangs = offset + 1 < start && text.bytes[offset] == ' ';
        if (!hangs && x + 1 + (word + 2 > canvas->width ? 1 : most(word, 1)) > canvas->width) {
            x = 1;
            rows++;
        }
        x = canvas_print(canvas, x, y + rows - 1, style, "%s", character);
    }
    text_free(&text);
    return rows;
}

/* A line that is checked while it is typed always has a row for the fault, so nothing jumps. */
static int fault_rows(const App *app)
{
    Canvas ruler = {.width = app->canvas.width, .ascii = app->canvas.ascii};
    return most(
        canvas_wrap(&ruler, 1, 0, ruler.width - 2, 0, ROLE_PLAIN, text_string(&app->prompt.fault)),
        app->prompt.changed != NULL);
}

/* The rows that it takes at the foot of the canvas. */
static int prompt_rows(const App *app)
{
    Canvas ruler = {.width = app->canvas.width, .ascii = app->canvas.ascii};
    return draw_line(&ruler, &app->prompt, 0) + fault_rows(app);
}

void prompt_draw(App *app)
{
    Canvas *canvas = &app->canvas;
    const Prompt *prompt = &app->prompt;
    int top = canvas->height - prompt_rows(app);
    for (int y = least(top, app->footer_y); y < canvas->height; y++)
        canvas_fill(canvas, 0, y, canvas->width, ROLE_PLAIN, " ");
    top += draw_line(canvas, prompt, top);
    if (prompt->changed)
        canvas_wrap(canvas, 1, top, canvas->width - 2, fault_rows(app),
                    prompt->fault.length ? ROLE_TROUBLE : ROLE_DIM,
                    prompt->fault.length ? prompt->fault.bytes
                    : prompt->narrows_list
                        ? "The arrows choose, Enter takes the choice, Esc shows all again."
                        : "Enter keeps it, Esc takes it back, Ctrl-U clears the line.");
}
