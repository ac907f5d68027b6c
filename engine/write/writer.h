/* From a scenario to YAML that reads back as the same scenario. */
#pragma once

#include "engine/scenario/scenario.h"

#include <stdio.h>

/* Bodies are written as steps. The caller frees the text. NULL if out of memory. */
char *scenario_text(const Scenario *scenario);

/* Its description and notes as comment lines, for a file in which they no longer hold. */
char *narration_as_comments(const Scenario *scenario);

/* A note or an opening that names a protocol which cannot run the jobs is omitted from the text. */
bool can_be_written(const Scenario *scenario, const struct Protocol *protocol);
char *omitted_notes_as_comments(const Scenario *scenario);

/* With quotes, if YAML needs them. */
void put_scalar(FILE *out, const char *text);

typedef struct {
    char text[4 * MAX_NAME_CHARACTERS + 64];
} StepText;

/* One step of a body, as it is typed. */
StepText step_text(const Scenario *scenario, const Op *op);
