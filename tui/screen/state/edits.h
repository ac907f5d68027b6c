/* A scenario as it was opened, and each version made from it since, with undo and redo. */
#pragma once

#include "engine/scenario/change.h"
#include "engine/sim/protocol.h"
#include "tui/present/text.h"

typedef struct {
    Scenario *scenario;
    uint64_t serial; /* no other version has it, not even one of another scenario */
} Version;

/* Zero-initialise it. */
typedef struct {
    Version *versions; /* the first is the original; those after `at` can be redone */
    size_t at, count, capacity;
    uint64_t last_serial;
    Scenario *before; /* that the original is compared with, if its opening says so; else NULL */
    Scenario *saved;  /* a copy of the version that was last saved, or NULL */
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

/* What "before" means for the versions after that one. */
static inline const Scenario *edits_base(const Edits *edits, size_t version)
{
    return version == 0 && edits->before ? edits->before : edits->versions[version].scenario;
}

/* Takes over the scenario as the next version. */
void edits_add(Edits *edits, Scenario *scenario);
/* The same for one new value. Returns NULL, or why the value is refused. */
const char *edits_set(Edits *edits, Field field, int64_t value);
bool edits_undo(Edits *edits);
bool edits_redo(Edits *edits);

/* Whether the current version differs from the original; and from the saved one too. */
bool edits_changed(const Edits *edits);
bool edits_unsaved(const Edits *edits);

/* A copy of the current version. If that is changed, its narration only lists the changes. */
Scenario *edits_result(const Edits *edits);
/* False, with errno set, if the file could not be written. */
bool edits_save(Edits *edits, const Protocol *protocol, const char *path, bool replace);
