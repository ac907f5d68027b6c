/* From a scenario to YAML that reads back as the same scenario. */
#pragma once

#include "engine/scenario/scenario.h"

/* Bodies are written as steps. The caller frees the text. NULL if out of memory. */
char *scenario_text(const Scenario *scenario);

/* Its description and notes as comment lines, for a file in which they no longer hold. */
char *narration_as_comments(const Scenario *scenario);

typedef struct {
    char text[4 * MAX_NAME_CHARACTERS + 64];
} StepText;

/* One step of a body, as it is typed. */
StepText step_text(const Scenario *scenario, const Op *op);
