/* Whether a file's notes still speak of its jobs, from one save to the next. */
#pragma once

#include "engine/scenario/scenario.h"

/* Zero-initialise it. */
typedef struct {
    Scenario *noted; /* as it was when its notes last changed */
    bool outdated;
} NoteWatch;

void note_watch_update(NoteWatch *watch, const Scenario *scenario);
/* Only the notes from the file can be outdated. */
bool note_watch_hides(const NoteWatch *watch, const Note *note);
void note_watch_free(NoteWatch *watch);
