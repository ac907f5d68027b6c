/* The file is polled, which also works through links and on network and shared folders. */
#include "tui/screen/editing.h"

#include "tui/host/load.h"
#include "tui/host/output.h"
#include "tui/screen/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    MAX_COPIES = 100
};

static bool is_same_state(const struct stat *a, const struct stat *b)
{
    return a->st_ino == b->st_ino && a->st_size == b->st_size &&
           a->st_ctim.tv_sec == b->st_ctim.tv_sec && a->st_ctim.tv_nsec == b->st_ctim.tv_nsec;
}

void watch_source(App *app)
{
    const char *source = text_string(&app->source);
    app->watch = (Watch){0};
    app->watch.is_file = !app->lesson && strcmp(source, "-") != 0 &&
                         stat(source, &app->watch.state) == 0 && S_ISREG(app->watch.state.st_mode);
}

static void reload(App *app)
{
    Text messages = {0};
    Scenario *scenario = load_source(text_string(&app->source), &messages);
    app->watch.is_broken = !scenario;
    text_clear(&app->notice);
    if (scenario)
        app_replace(app, scenario);
    text_add(&app->notice,
             scenario ? "Reloaded %s.%s%s"
                      : "Not reloaded, so this is the last good run of %s.%s%s",
             text_string(&app->source), messages.length ? "\n" : "", text_string(&messages));
    if (scenario && app->note_watch.outdated)
        text_add(&app->notice,
                 "%sThe jobs have changed, so the notes are hidden until you edit one.",
                 messages.length ? "" : " ");
    text_free(&messages);
}

bool reload_if_changed(App *app)
{
    Watch *watch = &app->watch;
    struct stat now;
    /* An editor may remove the file for a moment while it saves. */
    if (!watch->is_file || app->prompt.answer || stat(text_string(&app->source), &now) != 0 ||
        !S_ISREG(now.st_mode) || is_same_state(&now, &watch->state))
        return false;
    if (edits_unsaved(&app->edits)) {
        if (watch->is_waiting)
            return false;
        text_clear(&app->notice);
        text_add(
            &app->notice,
            "The file has changed. It reloads once your changes here are saved (S) or reset (R).");
        watch->is_waiting = true;
        return true;
    }
    *watch = (Watch){.is_file = true, .state = now};
    reload(app);
    return true;
}

static bool write_copy(App *app, const char *path)
{
    if (app->lesson && !app->edits.changed)
        return output_text(path, app->lesson->yaml, false);
    return edits_save(&app->edits, app->player.protocol, path, false);
}

/* In the working folder, where it is found again; failing that, among the temporary files. */
static bool make_copy(App *app, const char *label, Text *path)
{
    const char *temporary = getenv("TMPDIR");
    Text stem = {0};
    add_stem(&stem, app);
    text_add(&stem, "%s", label);
    bool elsewhere = false;
    bool made = false;
    for (int number = 1; !made && number <= MAX_COPIES; number++) {
        text_clear(path);
        if (elsewhere)
            text_add(path, "%s/", temporary && *temporary ? temporary : P_tmpdir);
        text_add(path, number > 1 ? "%s-%d.yaml" : "%s.yaml", stem.bytes, number);
        made = write_copy(app, path->bytes);
        if (!made && errno != EEXIST && elsewhere)
            break;
        elsewhere |= !made && errno != EEXIST;
    }
    if (!made)
        text_add(&app->notice, "Cannot write the copy %s: %s.", path->bytes, strerror(errno));
    text_free(&stem);
    return made;
}

/* The variable may hold arguments, so a shell reads it. The path goes beside it, and stays text. */
static void run_editor(App *app, const char *path)
{
    Text argument = {0};
    text_add(&argument, "%s%s", strchr("-+", *path) ? "./" : "", path);
    char *arguments[] = {"sh",
                         "-c",
                         "eval \"${VISUAL:-${EDITOR:-$(command -v editor || echo vi)}}\" '\"$1\"'",
                         "sh",
                         argument.bytes,
                         NULL};
    int status = terminal_lend("/bin/sh", arguments);
    if (status != 0)
        text_add(&app->notice, "The editor ended with status %d: check $VISUAL and $EDITOR.",
                 status);
    text_free(&argument);
}

static void edit_copy(App *app)
{
    Text path = {0};
    struct stat before;
    struct stat after;
    if (make_copy(app, "", &path) && stat(path.bytes, &before) == 0) {
        run_editor(app, path.bytes);
        bool untouched = stat(path.bytes, &after) != 0 || is_same_state(&before, &after);
        /* A copy of changes made here is their only file, and so it stays. */
        if (untouched && !app->edits.changed) {
            unlink(path.bytes);
        } else {
            text_clear(&app->source);
            text_add(&app->source, "%s", path.bytes);
            app->lesson = NULL;
            watch_source(app);
            reload(app);
        }
    }
    text_free(&path);
}

void edit_scenario(App *app)
{
    app->playing = false;
    if (app->watch.is_file && !app->edits.changed) {
        run_editor(app, text_string(&app->source));
        reload_if_changed(app);
    } else {
        edit_copy(app);
    }
}

void rescue_changes(App *app)
{
    Text path = {0};
    text_clear(&app->notice);
    if (has_unsaved_changes(app) && make_copy(app, "-unsaved", &path))
        text_add(&app->notice, "Your unsaved changes are in %s.", path.bytes);
    text_free(&path);
}
