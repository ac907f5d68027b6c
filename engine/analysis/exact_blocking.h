/* The longest blocking that a run can really have under pip, without nesting. */
#pragma once

#include "engine/analysis/blocking.h"

bool has_nesting(const Sections *sections);

/*
 * Sets the total and the sections. The total is TIME_NEVER if it would take more than `*work`, from
 * which the work done is taken. False if out of memory.
 */
bool exact_blocking(const Sections *sections, Priority level, int64_t *work, Blocking *exact);
