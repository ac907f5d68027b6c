/* From the bytes of a scenario file, a table or another tool's XML, to a checked Scenario. */
#pragma once

#include "engine/scenario/scenario.h"

/*
 * Returns NULL for bad input. `*messages` receives the errors and warnings, ready to print, or NULL
 * if there are none; the caller frees it. `file_name` is used in messages and as a default title.
 */
Scenario *scenario_read(const char *file_name, const char *bytes, size_t size, char **messages);

/* As UTF-8 with \n after every line. The caller frees it. NULL if it is not text. */
char *decoded_text(const char *bytes, size_t size);
