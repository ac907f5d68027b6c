#include "tui/files.h"

#include "tui/load.h"
#include "tui/memory.h"

#include <errno.h>
#include <string.h>

void unless_unsaved(App *app, const char *subject, Answer *then)
{
    bool only_looking = app->trial && app->edits.applied == 1;
    if (edits_unsaved(&app->edits) && !only_looking)
        prompt_confirm(app, "Your changes are not saved (S saves them). Discard them?", subject,
                       then);
    else
        then(app, subject);
}

void ask_for_file(App *app, const char *question, const char *ending, Answer *answer)
{
    const char *source = text_string(&app->source);
    const char *name = strrchr(source, '/') ? strrchr(source, '/') + 1 : source;
    const char *dot = strrchr(name, '.');
    Text offer = {0};
    text_add(&offer, "%.*s%s", (int)(dot ? (size_t)(dot - name) : strlen(name)), name, ending);
    prompt_line(app, question, offer.bytes, answer);
    text_free(&offer);
}

void write_failed(App *app, const char *path, const char *reason, Answer *replace)
{
    if (errno != EEXIST) {
        text_add(&app->notice, "Cannot write %s: %s. Nothing is lost; try another name.", path,
                 reason);
        return;
    }
    Text question = {0};
    text_add(&question, "%s exists. Replace it?", path);
    prompt_confirm(app, question.bytes, path, replace);
    text_free(&question);
}

static void save_over(App *app, const char *path);

static void save(App *app, const char *path, bool replace)
{
    if (edits_save(&app->edits, app->player.protocol, path, replace))
        text_add(&app->notice, "Saved as %s.", path);
    else
        write_failed(app, path, strerror(errno), save_over);
}

static void save_over(App *app, const char *path)
{
    save(app, path, true);
}

static void save_new(App *app, const char *path)
{
    save(app, path, false);
}

void ask_to_save(App *app)
{
    ask_for_file(app, "Save as", "-changed.yaml", save_new);
}

static void open_example(App *app, const char *name)
{
    const Example *example = EXAMPLES;
    while (strcmp(example->name, name) != 0)
        example++;
    /* The tests read every example, so only a lack of memory can fail here. */
    app_open(app, must(load_example(example, &app->notice)), NULL, name);
    app->lesson = example;
    app->example = (int)(example - EXAMPLES);
}

void open_lesson(App *app, const Example *example)
{
    unless_unsaved(app, example->name, open_example);
}

void open_next_lesson(App *app)
{
    if (app->lesson && app->lesson + 1 < EXAMPLES + EXAMPLE_COUNT)
        open_lesson(app, app->lesson + 1);
    else
        app_show(app, &EXAMPLES_VIEW);
}
