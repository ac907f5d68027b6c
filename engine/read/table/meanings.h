/* What each column means beside the others. A heading is used only if all its words are understood.
 */
#pragma once

#include "engine/read/table/header.h"

/* Settles what is ambiguous. A column that is not used becomes unknown. False after an error. */
bool header_settle(Reading *reading, Header *header);
/* The first such column, or -1. */
int column_with(const Header *header, Key key);
