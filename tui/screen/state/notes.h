/* Whether a file's notes still speak of its jobs, from one save to the next. */
#pragma once

#include "engine/scenario/scenario.h"
#include "tui/present/text.h"

/* Zero-initialise it. */
typedef struct {
    Text notes, jobs; /* as they were when the notes last changed */
    bool outdated;
} NoteWatch;

void note_watch_update(NoteWatch *watch, const Scenario *scenario);
void note_watch_free(NoteWatch *watch);
