#include "tui/screen/saving.h"

#include "engine/write/writer.h"
#include "tui/host/output.h"
#include "tui/host/paths.h"
#include "tui/present/memory.h"
#include "tui/screen/files.h"
#include "tui/screen/own_file.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

char *text_of_copy(const App *app)
{
    const Edits *edits = &app->edits;
    Scenario *result = edits_result(edits);
    result->protocol = app->player.protocol;
    char *yaml = must(scenario_text(result));
    char *narration = must(narration_as_comments(edits_original(edits)));
    char *omitted = must(omitted_notes_as_comments(result));
    Text text = {0};
    text_add(&text, "%s%s%s", yaml, omitted, edits_changed(edits) ? narration : "");
    scenario_free(result);
    free(omitted);
    free(narration);
    free(yaml);
    return text.bytes;
}

bool save_copy(App *app, const char *path, bool replace)
{
    char *text = text_of_copy(app);
    bool saved = output_text(path, text, replace);
    int error = errno;
    if (saved)
        edits_mark_saved(&app->edits, false);
    free(text);
    errno = error;
    return saved;
}

static void save_over(App *app, const char *path);

static void save(App *app, const char *path, bool replace)
{
    if (!save_copy(app, path, replace)) {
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

/* Only a name with an ending is listed later. A file that exists is meant by its own name. */
static bool needs_ending(const char *path)
{
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const char *dot = strrchr(name, '.');
    bool has_ending = dot && isalpha((unsigned char)dot[1]);
    bool exists = is_same_file(path, path) || (is_special_file(path) && !is_folder(path));
    return name[strspn(name, ".")] && !has_ending && !exists;
}

static void save_as(App *app, const char *typed);

static void ask_for_copy(App *app, const char *unused)
{
    (void)unused;
    ask_for_file(app, "Save a copy as", "-changed.yaml", save_as);
}

static void save_as(App *app, const char *typed)
{
    Text path = {0};
    text_add(&path, needs_ending(typed) ? "%s.yaml" : "%s", typed);
    if (app->source.is_file && is_same_file(path.bytes, text_string(&app->source.name)))
        save_in_own_file(app, path.bytes, ask_for_copy);
    else
        save(app, path.bytes, false);
    text_free(&path);
}

void ask_to_save(App *app)
{
    if (app->edits.in_file) {
        prompt_path(app, "Save as", text_string(&app->source.name), save_as);
        return;
    }
    ask_for_file(app, app->source.is_file ? "Save as (Tab: its own file)" : "Save as",
                 app->edits.is_new ? ".yaml" : "-changed.yaml", save_as);
    if (app->source.is_file)
        text_put(&app->prompt.on_tab, text_string(&app->source.name));
}
