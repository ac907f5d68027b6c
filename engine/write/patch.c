/* The gentlest way is tried first. Each result is read again, and must be the changed scenario. */
#include "engine/write/patch.h"

#include "engine/read/reader.h"
#include "engine/write/differences.h"
#include "engine/write/file_form.h"
#include "engine/write/retype.h"
#include "engine/write/splice.h"
#include "engine/write/writer.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* A change to a value with an anchor changes its aliases too, and the next pass mends those. */
    MAX_PASSES = 4
};

/* NULL if the bytes are no scenario. */
static char *in_own_form(const char *file_name, const char *bytes, size_t size)
{
    char *messages = NULL;
    Scenario *scenario = bytes ? scenario_read(file_name, bytes, size, &messages) : NULL;
    char *own = scenario ? scenario_text(scenario) : NULL;
    scenario_free(scenario);
    free(messages);
    return own;
}

static char *patch_once(Versions versions, const char *text, const char *own_form, unsigned *losses)
{
    Spans *file = spans_new(text);
    Spans *before = spans_new(own_form);
    versions.file = file;
    versions.before = before;
    char *result = file && before ? with_differences_replaced(versions, losses) : NULL;
    spans_free(before);
    spans_free(file);
    return result;
}

/* NULL if it does not come out as wanted. */
static char *patch_until_right(Versions versions, const char *file_name, const char *original,
                               unsigned *losses)
{
    char *text = strdup(original);
    for (int pass = 0; text && pass <= MAX_PASSES; pass++, versions.known = NULL) {
        char *before = in_own_form(file_name, text, strlen(text));
        bool is_right = before && strcmp(before, versions.after->written) == 0;
        char *next = before && !is_right && pass < MAX_PASSES
                         ? patch_once(versions, text, before, losses)
                         : NULL;
        free(before);
        if (is_right)
            return text;
        free(text);
        text = next;
    }
    return text;
}

/* A `time_unit` is added only if the new values need it. */
static char *patch_text(Versions versions, const char *file_name, const char *text,
                        unsigned *losses)
{
    char *result = NULL;
    for (int adds = 0; text && !result && adds <= (versions.changed->unit != NULL); adds++) {
        unsigned lost = 0;
        versions.adds_time_unit = adds;
        result = patch_until_right(versions, file_name, text, &lost);
        *losses |= result ? lost : 0;
    }
    return result;
}

static char *written_anew(Versions versions)
{
    Splice splice;
    if (!splice_open(&splice, versions.file))
        return NULL;
    splice_drop(&splice, 0, versions.file->reading.size);
    splice_put(&splice, versions.after->written, strlen(versions.after->written));
    return splice_close(&splice);
}

static char *with_least_loss(Versions versions, const char *file_name, unsigned *losses)
{
    char *result = patch_text(versions, file_name, versions.file->written, losses);
    if (result)
        return result;
    char *without_aliases = with_aliases_written_out(versions.file);
    result = patch_text(versions, file_name, without_aliases, losses);
    free(without_aliases);
    *losses |= result ? LOSS_ALIASES : LOSS_LAYOUT;
    return result ? result : written_anew(versions);
}

static char *with_lost_comments(const char *text, Versions versions, bool *has_lost)
{
    Splice splice;
    Spans *patched = text ? spans_new(text) : NULL;
    char *result = NULL;
    char *notes = omitted_notes_as_comments(versions.changed);
    if (patched && notes && splice_open(&splice, patched)) {
        splice_copy_up_to(&splice, patched->reading.size);
        *has_lost = put_lost_comments(splice.out, versions.file, patched);
        splice_put(&splice, notes, strlen(notes));
        result = splice_close(&splice);
    }
    spans_free(patched);
    free(notes);
    return result;
}

/* NULL unless they read back as wanted. */
static char *checked_bytes(Versions versions, const char *file_name, const char *text,
                           FileForm form, size_t *size)
{
    char *bytes = bytes_of_file(text, form, size);
    char *own = in_own_form(file_name, bytes, *size);
    bool is_right = own && strcmp(own, versions.after->written) == 0;
    free(own);
    if (is_right)
        return bytes;
    free(bytes);
    return NULL;
}

/* Some values cannot stay after a change to another one. */
static unsigned values_lost(const Scenario *known, const Scenario *changed)
{
    unsigned losses = 0;
    for (const Task *task = known->tasks; task < known->tasks + known->task_count; task++) {
        int now = task_with_id(changed, task->id);
        if (now >= 0 && changed->tasks[now].actual_count < task->actual_count)
            losses |= LOSS_ACTUALS;
    }
    for (int i = 0; i < known->resource_count; i++)
        if (known->resources[i].written_ceiling != PRIORITY_OMEGA &&
            known->scheduler != changed->scheduler)
            losses |= LOSS_CEILINGS;
    for (const Resource *resource = changed->resources;
         resource < changed->resources + changed->resource_count; resource++)
        if (resource->written_ceiling != PRIORITY_OMEGA &&
            resource->written_ceiling != resource->ceiling)
            losses |= LOSS_CEILINGS;
    if (changed->opening.change_count < known->opening.change_count ||
        (known->opening.job && !changed->opening.job) ||
        !can_be_written(changed, changed->opening.against))
        losses |= LOSS_OPENING;
    for (int i = 0; i < changed->note_count; i++)
        losses |= can_be_written(changed, changed->notes[i].protocol) ? 0 : LOSS_NOTES;
    return losses;
}

static Patched patch_file(Versions versions, const char *file_name, FileForm form)
{
    Patched patched = {.losses = values_lost(versions.known, versions.changed)};
    char *values = with_least_loss(versions, file_name, &patched.losses);
    char *text = with_lost_comments(values, versions, &patched.moves_comments);
    if (text)
        patched.bytes = checked_bytes(versions, file_name, text, form, &patched.size);
    if (text && !patched.bytes && form.encoding) {
        patched.losses |= LOSS_ENCODING;
        form.encoding = NULL;
        patched.bytes = checked_bytes(versions, file_name, text, form, &patched.size);
    }
    free(text);
    free(values);
    return patched;
}

Patched scenario_patch(const char *file_name, const char *bytes, size_t size, const Scenario *known,
                       const Scenario *changed)
{
    FileForm form;
    char *text = text_of_file(bytes, size, &form);
    Scenario *fitted = scenario_copy(changed);
    char *wanted = fitted && scenario_fit_opening(fitted, changed) ? scenario_text(fitted) : NULL;
    Spans *file = text ? spans_new(text) : NULL;
    Spans *after = wanted ? spans_new(wanted) : NULL;
    Patched patched = {0};
    if (file && after)
        patched =
            patch_file((Versions){.file = file, .after = after, .known = known, .changed = fitted},
                       file_name, form);
    spans_free(after);
    spans_free(file);
    scenario_free(fitted);
    free(wanted);
    free(text);
    return patched;
}
