#include "tui/present/numbers.h"
#include "tui/screen/app.h"

#include <glob.h>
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

void prompt_path(App *app, const char *question, const char *otherwise, Answer *answer)
{
    prompt_line(app, question, otherwise, answer);
    app->prompt.is_path = true;
}

static void expand_home(Text *path)
{
    const char *home = getenv("HOME");
    if (!home || strncmp(text_string(path), "~/", 2) != 0)
        return;
    Text expanded = {0};
    text_add(&expanded, "%s%s", home, path->bytes + 1);
    text_free(path);
    *path = expanded;
}

/* As far as all the names that begin so agree. */
static void complete(Text *path)
{
    expand_home(path);
    Text pattern = {0};
    for (const char *at = text_string(path); *at; at++)
        text_add(&pattern, strchr("*?[\\", *at) ? "\\%c" : "%c", *at);
    text_add(&pattern, "*");
    glob_t found;
    if (glob(pattern.bytes, GLOB_MARK, NULL, &found) == 0) {
        const char *first = found.gl_pathv[0];
        size_t common = strlen(first);
        for (size_t i = 1; i < found.gl_pathc; i++)
            while (common && (strncmp(first, found.gl_pathv[i], common) != 0 ||
                              (first[common] & 0xc0) == 0x80))
                common--;
        text_clear(path);
        text_add(path, "%.*s", (int)common, first);
        globfree(&found);
    }
    text_free(&pattern);
}

/* The answer may ask the next question. */
static void close_prompt(App *app, bool accepted)
{
    Prompt prompt = app->prompt;
    app->prompt = (Prompt){0};
    if (prompt.is_path)
        expand_home(&prompt.typed);
    const Text *text = prompt.typed.length ? &prompt.typed : &prompt.otherwise;
    if (accepted && (text->length || prompt.yes_or_no))
        prompt.answer(app, text_string(text));
    prompt_free(&prompt);
}

void prompt_key(App *app, int key)
{
    Text *typed = &app->prompt.typed;
    if (app->prompt.yes_or_no) {
        if (key == 'y' || key == 'Y' || key == 'n' || key == 'N' || key == INPUT_ESCAPE)
            close_prompt(app, key == 'y' || key == 'Y');
    } else if (key == INPUT_ESCAPE || key == INPUT_ENTER) {
        close_prompt(app, key == INPUT_ENTER);
    } else if (key == INPUT_BACKSPACE) {
        for (bool inside = true; inside && typed->length; typed->bytes[typed->length] = '\0')
            inside = (typed->bytes[--typed->length] & 0xc0) == 0x80;
    } else if (key == '\t' && app->prompt.is_path) {
        complete(typed);
    } else if (key == CONTROL_U) {
        text_clear(typed);
    } else if (key >= ' ' && key <= 0xff && typed->length < MAX_TYPED_BYTES) {
        text_add(typed, "%c", key);
    }
}

void prompt_draw(App *app)
{
    Canvas *canvas = &app->canvas;
    const Prompt *prompt = &app->prompt;
    Text text = {0};
    text_add(&text, "%s", text_string(&prompt->question));
    if (prompt->yes_or_no)
        text_add(&text, " (y/n)");
    else if (prompt->otherwise.length)
        text_add(&text, " [%s]: %s_", prompt->otherwise.bytes, text_string(&prompt->typed));
    else
        text_add(&text, ": %s_", text_string(&prompt->typed));
    int rows = canvas_wrap(canvas, 1, 0, canvas->width - 2, 0, ROLE_PLAIN, text.bytes);
    for (int y = least(canvas->height - rows, app->footer_y); y < canvas->height; y++)
        canvas_fill(canvas, 0, y, canvas->width, ROLE_PLAIN, " ");
    canvas_wrap(canvas, 1, canvas->height - rows, canvas->width - 2, rows, ROLE_ACCENT | STYLE_BOLD,
                text.bytes);
    text_free(&text);
}
