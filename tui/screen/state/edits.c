#include "tui/screen/state/edits.h"

#include "engine/read/writer.h"
#include "tui/host/output.h"
#include "tui/present/memory.h"
#include "tui/present/words/changes.h"

#include <errno.h>
#include <stdlib.h>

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
    scenario_free(edits->before);
    *edits = (Edits){.last_serial = edits->last_serial};
}

void edits_add(Edits *edits, Scenario *scenario)
{
    drop_versions(edits, edits->at + 1);
    edits->versions = grow(edits->versions, edits->count, &edits->capacity, sizeof(Version));
    edits->at = edits->count++;
    edits->versions[edits->at] = (Version){scenario, ++edits->last_serial};
}

void edits_open(Edits *edits, Scenario *scenario)
{
    edits_free(edits);
    edits_add(edits, scenario);
    if (scenario->opening.change_count)
        edits->before = must(scenario_before(scenario));
}

const char *edits_set(Edits *edits, Field field, int64_t value)
{
    Scenario *next = must(scenario_copy(edits_current(edits)));
    const char *fault = field_set(next, field, value);
    if (fault)
        scenario_free(next);
    else
        edits_add(edits, next);
    return fault;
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

bool edits_changed(const Edits *edits)
{
    return edits->at > 0 && !scenario_runs_alike(edits_original(edits), edits_current(edits));
}

bool edits_unsaved(const Edits *edits)
{
    return edits_changed(edits) &&
           (!edits->saved || !scenario_runs_alike(edits->saved, edits_current(edits)));
}

Scenario *edits_result(const Edits *edits)
{
    Scenario *result = must(scenario_copy(edits_current(edits)));
    if (edits_changed(edits)) {
        Text changes = {0};
        text_put(&changes, "Changed: ");
        explain_changes(&changes, edits_original(edits), result);
        must_succeed(scenario_replace_narration(result, changes.bytes));
        text_free(&changes);
    }
    return result;
}

bool edits_save(Edits *edits, const Protocol *protocol, const char *path, bool replace)
{
    Scenario *result = edits_result(edits);
    result->protocol = protocol;
    char *yaml = must(scenario_text(result));
    char *narration = must(narration_as_comments(edits_original(edits)));
    Text text = {0};
    text_add(&text, "%s%s", yaml, edits_changed(edits) ? narration : "");
    bool saved = output_text(path, text.bytes, replace);
    int error = errno;
    scenario_free(saved ? edits->saved : result);
    edits->saved = saved ? result : edits->saved;
    text_free(&text);
    free(narration);
    free(yaml);
    errno = error;
    return saved;
}
