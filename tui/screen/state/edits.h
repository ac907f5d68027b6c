/* A scenario as it was opened, and each version made from it since, with undo and redo. */
#pragma once

#include "engine/scenario/change.h"
#include "engine/sim/protocol.h"
#include "tui/present/text.h"

typedef struct {
    Scenario *scenario;
    uint64_t serial;   /* no other version has it, not even one of another scenario */
    bool is_found_run; /* a search has added its values under `actual`, only to show that run */
} Version;

/* Each save in the scenario's own file starts from the same bytes, so undo can bring them back. */
typedef struct {
    Text original;
    Scenario *scenario;       /* that those bytes were read as; NULL before the first save */
    Text written;             /* by the last save */
    unsigned losses;          /* of the last save, to which the user has agreed */
    const Protocol *protocol; /* that the file is to have whenever it can run the jobs */
} OwnFile;

/* Zero-initialise it. */
typedef struct {
    Version *versions; /* the first is the original; those after `at` can be redone */
    size_t at, count, capacity;
    uint64_t last_serial;
    Scenario *before;  /* that the original is compared with, if its opening says so; else NULL */
    Scenario *saved;   /* a copy of the version that was last saved as another file, or NULL */
    Scenario *in_file; /* the same for the scenario's own file */
    OwnFile own_file;
    int next_id; /* for a task that is added */
    bool is_new; /* it was begun on the screen, so its original means nothing */
} Edits;

/* Takes over the scenario, and forgets all else. */
void edits_open(Edits *edits, Scenario *scenario);
void edits_free(Edits *edits);

static inline const Scenario *edits_original(const Edits *edits)
{
    return edits->versions[0].scenario;
}

static inline const Scenario *edits_current(const Edits *edits)
{
    return edits->versions[edits->at].scenario;
}

/* What its own file holds. */
static inline const Scenario *edits_in_file(const Edits *edits)
{
    return edits->in_file ? edits->in_file : edits_original(edits);
}

/* What "before" means for the versions after that one. */
static inline const Scenario *edits_base(const Edits *edits, size_t version)
{
    return version == 0 && edits->before ? edits->before : edits->versions[version].scenario;
}

/* That version, or, for a run that a search has found, the one in which it was found. */
const Scenario *edits_own_version(const Edits *edits, size_t version);

/* Takes over the scenario as the next version. */
void edits_add(Edits *edits, Scenario *scenario);
/* The same for what a search has made of the current version. */
void edits_add_found(Edits *edits, Scenario *scenario);
/* The same for a change by the user. A run that a search has found is no part of that. */
void edits_add_change(Edits *edits, Scenario *changed);
bool edits_undo(Edits *edits);
bool edits_redo(Edits *edits);
/* An undo that cannot be redone. */
void edits_drop_last(Edits *edits);

/* Whether the current version runs in another way than the original. */
bool edits_changed(const Edits *edits);
/* Whether its own file has it; and whether no file has it. */
bool edits_match_file(const Edits *edits);
bool edits_unsaved(const Edits *edits);

/* A copy of the current version. If that was changed, the copy lists the changes and has only
 * the new notes. */
Scenario *edits_result(const Edits *edits);
bool edits_note_is_new(const Edits *edits, const Note *note);
/* A note of the original may no longer be true once the jobs have changed. */
bool edits_note_holds(const Edits *edits, const Note *note);
void edits_mark_saved(Edits *edits, bool in_own_file);
