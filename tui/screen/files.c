#include "tui/screen/files.h"

#include "tui/host/load.h"
#include "tui/present/memory.h"

#include <errno.h>
#include <string.h>

bool has_unsaved_changes(const App *app)
{
    bool only_looking = app->trial && app->edits.applied == 1;
    return edits_unsaved(&app->edits) && !only_looking;
}

void unless_unsaved(App *app, const char *subject, Answer *then)
{
    if (has_unsaved_changes(app))
        prompt_confirm(app, "Your changes are not saved (to save: n, then S). Discard them?",
                       subject, then);
    else
        then(app, subject);
}

void add_stem(Text *text, const App *app)
{
    const char *source =
        strcmp(text_string(&app->source), "-") == 0 ? "scenario" : text_string(&app->source);
    const char *name = strrchr(source, '/') ? strrchr(source, '/') + 1 : source;
    const char *dot = strrchr(name, '.');
    text_add(text, "%.*s", (int)(dot ? (size_t)(dot - name) : strlen(name)), name);
}

void ask_for_file(App *app, const char *question, const char *ending, Answer *answer)
{
    Text offer = {0};
    add_stem(&offer, app);
    text_add(&offer, "%s", ending);
    prompt_path(app, question, offer.bytes, answer);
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
    struct stat target;
    struct stat source;
    bool newer = app->watch.is_waiting && stat(path, &target) == 0 &&
                 stat(text_string(&app->source), &source) == 0 && target.st_dev == source.st_dev &&
                 target.st_ino == source.st_ino;
    text_add(&question,
             newer ? "%s has newer edits than those here, which would be lost. Replace it?"
                   : "%s exists. Replace it?",
             path);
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
    app_open(app, must(load_example(example, &app->notice)), NULL, name, example);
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

static void open_source(App *app, const char *source)
{
    struct stat status;
    /* Reading a terminal or a pipe could wait for ever. */
    if (!example_find(source) &&
        (strcmp(source, "-") == 0 || (stat(source, &status) == 0 && !S_ISREG(status.st_mode)))) {
        text_add(&app->notice, "%s is not a plain file.", source);
        return;
    }
    Scenario *scenario = load_source(source, &app->notice);
    if (scenario)
        app_open(app, scenario, NULL, source, example_find(source));
}

static void open_typed(App *app, const char *source)
{
    unless_unsaved(app, source, open_source);
}

void ask_to_open(App *app)
{
    prompt_path(app, "Open (Tab completes)", "", open_typed);
}
