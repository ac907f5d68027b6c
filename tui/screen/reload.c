#include "tui/screen/reload.h"

#include "tui/host/editor.h"
#include "tui/host/load.h"
#include "tui/host/output.h"
#include "tui/host/paths.h"
#include "tui/screen/files.h"
#include "tui/screen/saving.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_COPIES = 100
};

static void reload(App *app)
{
    Text messages = {0};
    Scenario *scenario = load_source(text_string(&app->source.name), &messages);
    app->source_is_broken = !scenario;
    text_clear(&app->notice);
    if (scenario)
        app_replace(app, scenario);
    text_add(&app->notice,
             scenario ? "Reloaded %s.%s%s"
                      : "Not reloaded, so this is the last good run of %s.%s%s",
             text_string(&app->source.name), messages.length ? "\n" : "", text_string(&messages));
    if (scenario && app->note_watch.outdated)
        text_add(&app->notice,
                 "%sThe jobs have changed, so the notes are hidden until you edit one.",
                 messages.length ? "" : " ");
    text_free(&messages);
}

bool reload_if_changed(App *app)
{
    if (app->prompt.answer || !source_seems_changed(&app->source))
        return false;
    if (edits_unsaved(&app->edits)) {
        if (app->reload_waits)
            return false;
        text_clear(&app->notice);
        text_add(
            &app->notice,
            "The file has changed. It reloads once your changes here are saved (S) or reset (R).");
        app->reload_waits = true;
        return true;
    }
    app->reload_waits = false;
    source_catch_up(&app->source);
    reload(app);
    return true;
}

static bool write_copy(App *app, const char *path)
{
    if (app->source.lesson && app->edits.at == 0)
        return output_text(path, app->source.lesson->yaml, false);
    return save_copy(app, path, false);
}

/* In the working folder, where it is found again; failing that, among the temporary files. */
static bool make_copy(App *app, const char *label, Text *path)
{
    Text stem = {0};
    source_add_stem(&stem, &app->source);
    text_add(&stem, "%s", label);
    bool elsewhere = false;
    bool made = false;
    for (int number = 1; !made && number <= MAX_COPIES; number++) {
        text_clear(path);
        if (elsewhere)
            text_add(path, "%s/", temporary_folder());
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

static void run_editor(App *app, const char *path)
{
    int status = editor_run(path);
    if (status != 0)
        text_add(&app->notice, "The editor ended with status %d: check $VISUAL and $EDITOR.",
                 status);
}

static void edit_copy(App *app)
{
    Text path = {0};
    Source copy = {0};
    if (make_copy(app, "", &path)) {
        source_set(&copy, path.bytes, NULL);
        run_editor(app, path.bytes);
        /* A copy of changes made here is their only file, and so it stays. */
        if (!source_has_changed(&copy) && edits_match_file(&app->edits)) {
            remove_file(path.bytes);
        } else {
            source_set(&app->source, path.bytes, NULL);
            app->reload_waits = false;
            reload(app);
        }
    }
    source_free(&copy);
    text_free(&path);
}

void edit_scenario(App *app)
{
    app->playing = false;
    if (app->source.is_file && edits_match_file(&app->edits)) {
        run_editor(app, text_string(&app->source.name));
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
