#include "tui/screen/state/edits.h"

#include "engine/read/writer.h"
#include "tui/host/output.h"
#include "tui/present/memory.h"
#include "tui/present/words/changes.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

Scenario *edits_version(const Edits *edits, size_t applied)
{
    size_t first = applied;
    while (first > 0 && !edits->changes[first - 1].whole)
        first--;
    Scenario *scenario =
        must(scenario_copy(first ? edits->changes[first - 1].whole : edits->original));
    for (size_t i = first; i < applied; i++)
        field_set(scenario, edits->changes[i].field, edits->changes[i].value);
    return scenario;
}

static void rebuild(Edits *edits)
{
    scenario_free(edits->current);
    edits->current = edits_version(edits, edits->applied);
    Text description = {0};
    text_add(&description, "Changed: ");
    edits->changed = explain_changes(&description, edits->original, edits->current);
    if (edits->changed)
        must_succeed(scenario_retell(edits->current, description.bytes));
    text_free(&description);
}

void edits_open(Edits *edits, Scenario *scenario)
{
    edits_free(edits);
    edits->original = scenario;
    rebuild(edits);
}

static void drop_changes(Edits *edits, size_t kept)
{
    while (edits->count > kept)
        scenario_free(edits->changes[--edits->count].whole);
}

void edits_free(Edits *edits)
{
    drop_changes(edits, 0);
    scenario_free(edits->original);
    scenario_free(edits->current);
    free(edits->changes);
    free(edits->saved);
    *edits = (Edits){0};
}

const char *edits_change(Edits *edits, Change change)
{
    if (!change.whole) {
        Scenario *trial = must(scenario_copy(edits->current));
        const char *fault = field_set(trial, change.field, change.value);
        scenario_free(trial);
        if (fault)
            return fault;
    }
    drop_changes(edits, edits->applied);
    edits->changes = grow(edits->changes, edits->applied, &edits->capacity, sizeof(Change));
    edits->changes[edits->applied++] = change;
    edits->count = edits->applied;
    rebuild(edits);
    return NULL;
}

bool edits_undo(Edits *edits)
{
    if (edits->applied == 0)
        return false;
    edits->applied--;
    rebuild(edits);
    return true;
}

bool edits_redo(Edits *edits)
{
    if (edits->applied == edits->count)
        return false;
    edits->applied++;
    rebuild(edits);
    return true;
}

bool edits_unsaved(const Edits *edits)
{
    return edits->changed &&
           (!edits->saved || strcmp(edits->saved, edits->current->description) != 0);
}

bool edits_save(Edits *edits, const Protocol *protocol, const char *path, bool replace)
{
    Scenario scenario = *edits->current;
    scenario.protocol = protocol;
    char *yaml = must(scenario_text(&scenario));
    char *narration = must(narration_as_comments(edits->original));
    Text text = {0};
    text_add(&text, "%s%s", yaml, edits->changed ? narration : "");
    bool saved = output_text(path, text.bytes, replace);
    int error = errno;
    if (saved) {
        free(edits->saved);
        edits->saved = must(strdup(scenario.description));
    }
    text_free(&text);
    free(narration);
    free(yaml);
    errno = error;
    return saved;
}
