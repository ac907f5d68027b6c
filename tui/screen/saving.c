#include "tui/screen/saving.h"

#include "engine/write/patch.h"
#include "engine/write/writer.h"
#include "tui/host/load.h"
#include "tui/host/output.h"
#include "tui/present/memory.h"
#include "tui/screen/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

bool save_copy(App *app, const char *path, bool replace)
{
    Edits *edits = &app->edits;
    Scenario *result = edits_result(edits);
    result->protocol = app->player.protocol;
    char *yaml = must(scenario_text(result));
    char *narration = must(narration_as_comments(edits_original(edits)));
    Text text = {0};
    text_add(&text, "%s%s", yaml, edits_changed(edits) ? narration : "");
    bool saved = output_text(path, text.bytes, replace);
    int error = errno;
    if (saved)
        edits_mark_saved(edits, false);
    scenario_free(result);
    text_free(&text);
    free(narration);
    free(yaml);
    errno = error;
    return saved;
}

static void save_over(App *app, const char *path);

/* The file keeps its comments, and every line that is not changed. */
static void save_own_file(App *app, const char *path)
{
    size_t size = 0;
    char *bytes = read_whole_file(path, &size);
    Scenario *changed = must(scenario_copy(app->scenario));
    changed->protocol = app->player.protocol;
    Patched patched = bytes ? scenario_patch(text_string(&app->source.name), bytes, size,
                                             edits_in_file(&app->edits), changed)
                            : (Patched){0};
    if (bytes && !patched.text) {
        text_add(&app->notice,
                 "Not saved: %s is not a YAML file, and would be lost. Choose another name.", path);
    } else if (!bytes || !output_text(path, patched.text, true)) {
        write_failed(app, path, strerror(errno), save_over);
    } else {
        text_add(&app->notice,
                 patched.rewritten
                     ? "Saved as %s. It had to be written anew, with its comments at the end."
                     : "Saved as %s.",
                 path);
        edits_mark_saved(&app->edits, true);
        source_catch_up(&app->source);
        app->reload_waits = app->source_is_broken = false;
    }
    scenario_free(changed);
    free(patched.text);
    free(bytes);
}

static void save(App *app, const char *path, bool replace)
{
    if (replace && app->source.is_file && is_same_file(path, text_string(&app->source.name))) {
        save_own_file(app, path);
    } else if (!save_copy(app, path, replace)) {
        write_failed(app, path, strerror(errno), save_over);
    } else {
        text_add(&app->notice, "Saved as %s.", path);
        /* A scenario that was built here has its file from now on. */
        if (app->edits.is_new && !app->source.is_file) {
            source_set(&app->source, path, NULL);
            edits_mark_saved(&app->edits, true);
        }
    }
}

static void save_over(App *app, const char *path)
{
    save(app, path, true);
}

static void save_new(App *app, const char *path)
{
    bool is_own = app->edits.in_file && is_same_file(path, text_string(&app->source.name)) &&
                  !source_has_changed(&app->source);
    save(app, path, is_own);
}

void ask_to_save(App *app)
{
    if (app->edits.in_file) {
        prompt_path(app, "Save as", text_string(&app->source.name), save_new);
        return;
    }
    ask_for_file(app, app->source.is_file ? "Save as (Tab: its own file)" : "Save as",
                 app->edits.is_new ? ".yaml" : "-changed.yaml", save_new);
    if (app->source.is_file)
        text_put(&app->prompt.on_tab, text_string(&app->source.name));
}
