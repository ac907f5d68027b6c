/* Telling of a column that is not used, and of the heading that would be understood. */
#pragma once

#include "engine/read/table/header.h"

/* `sample` is the first of its cells that has a value. Without one, its start is NULL. */
void tell_of_unused_column(Reading *reading, const Header *header, int index, Cell sample);
