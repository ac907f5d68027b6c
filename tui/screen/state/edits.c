#include "tui/screen/state/edits.h"

#include "engine/scenario/structure.h"
#include "tui/present/memory.h"
#include "tui/present/words/changes.h"

#include <stdlib.h>
#include <string.h>

static void drop_versions(Edits *edits, size_t kept)
{
    while (edits->count > kept)
        scenario_free(edits->versions[--edits->count].scenario);
}

void edits_free(Edits *edits)
{
    drop_versions(edits, 0);
    free(edits->versions);
    scenario_free(edits->saved);
    scenario_free(edits->in_file);
    scenario_free(edits->before);
    scenario_free(edits->own_file.scenario);
    text_free(&edits->own_file.original);
    text_free(&edits->own_file.written);
    *edits = (Edits){.last_serial = edits->last_serial};
}

void edits_add(Edits *edits, Scenario *scenario)
{
    drop_versions(edits, edits->at + 1);
    edits->versions = grow(edits->versions, edits->count, &edits->capacity, sizeof(Version));
    edits->at = edits->count++;
    edits->versions[edits->at] = (Version){scenario, ++edits->last_serial, false};
}

const Scenario *edits_own_version(const Edits *edits, size_t version)
{
    while (edits->versions[version].is_found_run)
        version--;
    return edits->versions[version].scenario;
}

/* A copy in which each job that has values under `actual` has those of `own` instead. */
static Scenario *with_own_actuals(const Scenario *scenario, const Scenario *own)
{
    Scenario *result = must(scenario_copy(scenario));
    Scenario *giver = must(scenario_copy(own));
    for (Task *task = result->tasks; task < result->tasks + result->task_count; task++) {
        int twin = task->actual_count ? task_with_id(giver, task->id) : -1;
        if (twin < 0)
            continue;
        task_drop_actuals(task);
        Task *from = &giver->tasks[twin];
        task->actuals = from->actuals;
        task->actual_count = from->actual_count;
        from->actuals = NULL;
        from->actual_count = 0;
    }
    scenario_free(giver);
    scenario_derive(result);
    return result;
}

void edits_add_found(Edits *edits, Scenario *scenario)
{
    Scenario *plain = with_own_actuals(scenario, edits_own_version(edits, edits->at));
    edits_add(edits, scenario);
    edits->versions[edits->at].is_found_run = !scenario_runs_alike(plain, scenario);
    scenario_free(plain);
}

void edits_add_change(Edits *edits, Scenario *changed)
{
    const Version *version = &edits->versions[edits->at];
    /* A note is about the run on screen, which then has to stay. */
    if (!version->is_found_run || !have_same_notes(version->scenario, changed)) {
        edits_add(edits, changed);
        return;
    }
    edits_add(edits, with_own_actuals(changed, edits_own_version(edits, edits->at)));
    scenario_free(changed);
}

void edits_open(Edits *edits, Scenario *scenario)
{
    edits_free(edits);
    edits_add(edits, scenario);
    edits->next_id = scenario->task_count;
    if (scenario->opening.change_count)
        edits->before = must(scenario_before(scenario));
}

bool edits_undo(Edits *edits)
{
    bool possible = edits->at > 0;
    edits->at -= possible;
    return possible;
}

bool edits_redo(Edits *edits)
{
    bool possible = edits->at + 1 < edits->count;
    edits->at += possible;
    return possible;
}

void edits_drop_last(Edits *edits)
{
    drop_versions(edits, edits->at--);
}

bool edits_changed(const Edits *edits)
{
    return edits->at > 0 && !scenario_runs_alike(edits_original(edits), edits_current(edits));
}

static bool are_alike(const Scenario *a, const Scenario *b)
{
    return a == b ||
           (scenario_runs_alike(a, b) && strcmp(a->title, b->title) == 0 && have_same_notes(a, b));
}

static bool is_like_current(const Edits *edits, const Scenario *other)
{
    const Scenario *current = edits_current(edits);
    const Scenario *own = edits_own_version(edits, edits->at);
    return other && (are_alike(other, current) || (own != current && are_alike(other, own)));
}

bool edits_match_file(const Edits *edits)
{
    return is_like_current(edits, edits_in_file(edits));
}

bool edits_unsaved(const Edits *edits)
{
    return edits->count && !edits_match_file(edits) && !is_like_current(edits, edits->saved);
}

bool edits_note_is_new(const Edits *edits, const Note *note)
{
    const Scenario *original = edits_original(edits);
    for (int i = 0; i < original->note_count; i++)
        if (notes_are_equal(&original->notes[i], note))
            return false;
    return true;
}

bool edits_note_holds(const Edits *edits, const Note *note)
{
    return edits_note_is_new(edits, note) || !edits_changed(edits);
}

Scenario *edits_result(const Edits *edits)
{
    const Scenario *current = edits_current(edits);
    Scenario *result = must(scenario_copy(current));
    if (edits->is_new || !edits_changed(edits))
        return result;
    Text changes = {0};
    text_put(&changes, "Changed: ");
    explain_changes(&changes, edits_original(edits), result);
    must_succeed(scenario_replace_narration(result, changes.bytes));
    for (int i = 0; i < current->note_count; i++)
        if (edits_note_holds(edits, &current->notes[i]))
            must_succeed(scenario_set_note(result, -1, current->notes[i]));
    text_free(&changes);
    return result;
}

void edits_mark_saved(Edits *edits, bool in_own_file)
{
    Scenario **kept = in_own_file ? &edits->in_file : &edits->saved;
    scenario_free(*kept);
    edits->versions[edits->at].is_found_run &= !in_own_file;
    *kept = must(scenario_copy(edits_current(edits)));
}
