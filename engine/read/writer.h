/* From a scenario to YAML that reads back as the same scenario. */
#pragma once

#include "engine/scenario/scenario.h"

/* Bodies are written as steps. The caller frees the text. NULL if out of memory. */
char *scenario_text(const Scenario *scenario);

/* Its description and notes as comment lines, for a file in which they no longer hold. */
char *narration_as_comments(const Scenario *scenario);
