/* `actual`: the releases and durations that single jobs have in a plain run. */
#pragma once

#include "engine/read/document.h"

/* The task's body and times must have been read without errors. */
void read_actuals(Reading *reading, const Entry *entry, Task *task);
