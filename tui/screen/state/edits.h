/* A scenario as it was opened, and the changes made to it since, with undo and redo. */
#pragma once

#include "engine/scenario/change.h"
#include "tui/present/text.h"

typedef struct {
    Scenario *whole; /* replaces everything, if not NULL; the edits take it over */
    Field field;
    int64_t value;
} Change;

/* Zero-initialise it. */
typedef struct {
    Scenario *original;
    Scenario *current; /* once changed, its description lists the changes and it has no notes */
    bool changed;
    Change *changes; /* those from `applied` on can be redone */
    size_t applied, count, capacity;
    char *saved; /* the description, and so the changes, last saved; or NULL */
} Edits;

/* Takes over the scenario, and forgets all else. */
void edits_open(Edits *edits, Scenario *scenario);
void edits_free(Edits *edits);

/* Each of these replaces `current`. The first returns NULL, or why the value is refused. */
const char *edits_change(Edits *edits, Change change);
bool edits_undo(Edits *edits);
bool edits_redo(Edits *edits);

/* The scenario after that many changes. The caller frees it. */
Scenario *edits_version(const Edits *edits, size_t applied);

bool edits_unsaved(const Edits *edits);
/* False, with errno set, if the file could not be written. */
bool edits_save(Edits *edits, const Protocol *protocol, const char *path, bool replace);
