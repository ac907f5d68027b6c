#include "tui/screen/files.h"

#include "tui/host/load.h"
#include "tui/host/paths.h"
#include "tui/present/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

bool has_unsaved_changes(const App *app)
{
    bool only_looking = app->trial && app->edits.at == 1;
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

void ask_for_file(App *app, const char *question, const char *ending, Answer *answer)
{
    Text offer = {0};
    source_add_stem(&offer, &app->source);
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
    text_add(&question, "%s exists. Replace it?", path);
    prompt_confirm(app, question.bytes, path, replace);
    text_free(&question);
}

static void open_new(App *app, const char *unused)
{
    static const Lesson blank = {.name = "my-scenario",
                                 .yaml = "title: My scenario\njobs: [{name: J1, body: 2}]"};
    (void)unused;
    app_open(app, must(load_lesson(&blank, &app->notice)), NULL, blank.name, NULL);
    app->source.is_file = false;
    app->edits.is_new = app->revealed[1] = true;
    app->view = VIEW_LESSONS;
    app_show(app, VIEW_EDITOR);
}

void open_new_scenario(App *app)
{
    unless_unsaved(app, "", open_new);
}

static void open_lesson_numbered(App *app, const char *number)
{
    int index = (int)strtol(number, NULL, 10);
    const Lesson *lesson = &app->course.lessons[index];
    Scenario *scenario = course_load(&app->course, index, &app->notice);
    if (scenario)
        app_open(app, scenario, NULL, lesson->name, lesson->yaml ? lesson : NULL);
    if (scenario || !app_view(app)->lists_lessons)
        app->lesson = index;
}

void open_lesson(App *app, int index)
{
    if (index >= 0 && index < app->course.count)
        unless_unsaved(app, number_text(index).text, open_lesson_numbered);
    else
        app_show(app, VIEW_LESSONS);
}

bool open_source_under(App *app, const char *source, const Protocol *protocol)
{
    /* Reading a terminal or a pipe could wait for ever. */
    if (!lesson_find(source) && (strcmp(source, "-") == 0 || is_special_file(source))) {
        text_add(&app->notice, "%s is not a plain file.", source);
        return false;
    }
    Scenario *scenario = load_source(source, &app->notice);
    if (!scenario)
        return false;
    app_open(app, scenario, protocol, source, lesson_find(source));
    for (int i = 0; app->course.folder && i < app->course.count; i++)
        app->lesson = strcmp(app->course.lessons[i].name, source) == 0 ? i : app->lesson;
    return true;
}

bool open_source(App *app, const char *source)
{
    return open_source_under(app, source, NULL);
}

bool open_if_folder(App *app, const char *source)
{
    if (!is_folder(source) || lesson_find(source))
        return false;
    if (course_from_folder(&app->course, source, &app->notice)) {
        app->course_serial++;
        app->lesson = -1;
        app_show(app, VIEW_LESSONS);
    }
    return true;
}

static void open_agreed(App *app, const char *source)
{
    open_source(app, source);
}

static void open_typed(App *app, const char *source)
{
    if (!open_if_folder(app, source))
        unless_unsaved(app, source, open_agreed);
}

void ask_to_open(App *app)
{
    prompt_path(app, "Open (Tab completes)", "", open_typed);
}
