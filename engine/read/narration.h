/* The parts of a document that change no schedule: its texts, its notes and how it opens. */
#pragma once

#include "engine/read/document.h"

/* Control characters and broken bytes become spaces, except the line breaks of longer text. */
char *read_text(Reading *reading, const Entry *entry, Key key, const char *otherwise);
void read_note(Reading *reading, const Entry *entry);
/* The jobs must have been read without errors. */
void read_opening(Reading *reading, const Entry *entry);
