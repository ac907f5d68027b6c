/* The parts of a run's JSON that other documents have too. */
#pragma once

#include "tui/present/format/export.h"
#include "tui/present/format/json.h"

/* "jobs", with the result of every job. */
void json_jobs(Json *json, Export *export);
/* A priority or a ceiling as the user writes it. Ω gives null. */
void json_priority(Json *json, const char *key, const Scenario *scenario, Priority priority);
