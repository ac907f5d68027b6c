#include "tui/screen/own_file.h"

#include "engine/protocols/table.h"
#include "engine/read/reader.h"
#include "engine/write/patch.h"
#include "tui/host/load.h"
#include "tui/host/output.h"
#include "tui/present/memory.h"
#include "tui/screen/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* What a save would write. */
typedef struct {
    Patched patched;
    const Protocol *in_file, *written;
    bool is_protocol_chosen; /* by the user, and not only forced by the jobs */
} Plan;

static const struct {
    Loss loss;
    const char *words;
} LOSSES[] = {
    {LOSS_ACTUALS, "A job whose times you changed loses its values under 'actual'."},
    {LOSS_CEILINGS, "A written ceiling no longer fits, and is changed or removed."},
    {LOSS_PRIORITIES,
     "What it says under 'priority' or 'highest_priority' no longer fits, and is removed."},
    {LOSS_OPENING, "The part of 'opens' that no longer fits the jobs is removed."},
    {LOSS_NOTES, "A note for a protocol that cannot run these jobs becomes a comment."},
    {LOSS_ALIASES, "Each alias (*name) is replaced by the values that it stands for."},
    {LOSS_JOB_LAYOUT, "A job that moves between 'jobs' and 'tasks' is written anew, on one line."},
    {LOSS_LAYOUT, "The whole file is written anew: it loses its layout, its notations and the "
                  "values that have no effect, and its comments move to the end."},
    {LOSS_ENCODING, "The file becomes UTF-8, because its encoding lacks a character."},
};

static void set_bytes(Text *text, const char *bytes, size_t size)
{
    text_clear(text);
    text_put_part(text, bytes, size);
}

static const Protocol *protocol_in(const Edits *edits, const char *bytes, size_t size)
{
    char *messages = NULL;
    Scenario *scenario = scenario_read("", bytes, size, &messages);
    const Protocol *protocol = (scenario ? scenario : edits_in_file(edits))->protocol;
    scenario_free(scenario);
    free(messages);
    return protocol;
}

/* A file that another program has written since the last save is the new starting point. */
static void follow_file(Edits *edits, const char *bytes, size_t size)
{
    OwnFile *file = &edits->own_file;
    if (file->scenario && file->written.length == size &&
        memcmp(text_string(&file->written), bytes, size) == 0)
        return;
    scenario_free(file->scenario);
    file->scenario = must(scenario_copy(edits_in_file(edits)));
    file->losses = 0;
    file->protocol = protocol_in(edits, bytes, size);
    set_bytes(&file->original, bytes, size);
    set_bytes(&file->written, bytes, size);
}

/* False, after a notice, if the file cannot be read. */
static bool make_plan(App *app, const char *path, bool writes_protocol, Plan *plan)
{
    size_t size = 0;
    char *bytes = read_whole_file(path, &size);
    if (!bytes) {
        write_failed(app, path, strerror(errno), NULL);
        return false;
    }
    follow_file(&app->edits, bytes, size);
    const OwnFile *file = &app->edits.own_file;
    Scenario *changed = must(scenario_copy(app->scenario));
    plan->is_protocol_chosen = writes_protocol;
    plan->in_file = protocol_in(&app->edits, bytes, size);
    bool keeps = !writes_protocol && scenario_allows(changed, file->protocol);
    changed->protocol = plan->written = keeps ? file->protocol : app->player.protocol;
    plan->patched = scenario_patch(text_string(&app->source.name), text_string(&file->original),
                                   file->original.length, file->scenario, changed);
    scenario_free(changed);
    free(bytes);
    return true;
}

static bool write_bytes(const char *path, const Patched *patched)
{
    Output output;
    if (!output_open(&output, path, true))
        return false;
    fwrite(patched->bytes, 1, patched->size, output.stream);
    return output_close(&output);
}

static void carry_out(App *app, const char *path, const Plan *plan)
{
    if (!write_bytes(path, &plan->patched)) {
        text_add(&app->notice, "Cannot write %s: %s. Nothing is lost; try another name.", path,
                 strerror(errno));
        return;
    }
    text_add(&app->notice, "Saved as %s.", path);
    if (plan->written != plan->in_file)
        text_add(&app->notice, " Its protocol is now %s.", plan->written->name);
    if (plan->patched.moves_comments)
        text_put(&app->notice, " The comments of the removed lines are at its end.");
    set_bytes(&app->edits.own_file.written, plan->patched.bytes, plan->patched.size);
    app->edits.own_file.losses = plan->patched.losses;
    if (plan->is_protocol_chosen)
        app->edits.own_file.protocol = plan->written;
    edits_mark_saved(&app->edits, true);
    source_catch_up(&app->source);
    app->reload_waits = app->source_is_broken = false;
}

static void save_agreed(App *app, const char *path, bool writes_protocol)
{
    Plan plan;
    if (source_has_changed(&app->source) && !app->reload_waits) {
        text_add(&app->notice, "Not saved: %s has just been changed by another program.", path);
    } else if (make_plan(app, path, writes_protocol, &plan)) {
        if (plan.patched.bytes)
            carry_out(app, path, &plan);
        else
            text_add(&app->notice, "Not saved: the changes cannot be written into %s.", path);
        free(plan.patched.bytes);
    }
}

static void save_changes(App *app, const char *path)
{
    save_agreed(app, path, false);
}

static void save_with_protocol(App *app, const char *path)
{
    save_agreed(app, path, true);
}

/* Adds nothing if the save changes only what the user has changed. */
static void explain_losses(Text *text, const App *app, const Plan *plan)
{
    unsigned losses = plan->patched.losses & ~app->edits.own_file.losses;
    for (size_t i = 0; i < sizeof LOSSES / sizeof *LOSSES; i++)
        if (losses & LOSSES[i].loss)
            text_add(text, " %s", LOSSES[i].words);
    if (plan->written != plan->in_file && !scenario_allows(app->scenario, plan->in_file))
        text_add(text, " The protocol becomes %s, because %s cannot run these jobs.",
                 plan->written->name, plan->in_file->name);
    if (app->edits.versions[app->edits.at].is_found_run)
        text_put(text, " The file gets the times of the run that the search found.");
}

static void ask_or_save(App *app, const char *path, const Plan *plan, Answer *ask_for_copy)
{
    Text losses = {0};
    Text question = {0};
    explain_losses(&losses, app, plan);
    app->reload_waits = source_has_changed(&app->source);
    bool is_newer = app->reload_waits || app->source_is_broken;
    bool shows_other_protocol = app->player.protocol != plan->written;
    if (is_newer)
        text_add(&question, "%s has newer edits than those here, which would be lost.", path);
    else if (losses.length)
        text_add(&question, "Saving changes more in %s than you did.", path);
    else
        text_add(&question, "%s exists.", path);
    text_put(&question, text_string(&losses));
    if (is_newer || losses.length)
        text_put(&question, " To save a copy instead, press c.");
    if (shows_other_protocol)
        text_add(&question, " Its protocol will be %s; to save it with %s, press p.",
                 plan->written->name, app->player.protocol->name);
    text_put(&question, " Replace it?");
    if (app->edits.in_file && !is_newer && !losses.length && !shows_other_protocol) {
        carry_out(app, path, plan);
    } else {
        prompt_confirm(app, question.bytes, path, save_changes);
        if (is_newer || losses.length)
            prompt_offer(app, 'c', ask_for_copy);
        if (shows_other_protocol)
            prompt_offer(app, 'p', save_with_protocol);
    }
    text_free(&question);
    text_free(&losses);
}

void save_in_own_file(App *app, const char *path, Answer *ask_for_copy)
{
    Plan plan;
    if (!make_plan(app, path, false, &plan))
        return;
    if (plan.patched.bytes) {
        ask_or_save(app, path, &plan, ask_for_copy);
    } else {
        text_add(&app->prompt.question,
                 app->source_is_broken || source_has_changed(&app->source)
                     ? "%s has newer edits with errors, and they would be lost. "
                     : "%s is not a YAML file that can hold these changes, so it stays as it is. ",
                 path);
        ask_for_copy(app, path);
    }
    free(plan.patched.bytes);
}
