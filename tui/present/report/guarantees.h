/* The table of what each protocol guarantees. */
#pragma once

#include "engine/protocols/guarantees.h"
#include "tui/present/cells/page.h"

/* Where its column begins. PROPERTY_COUNT gives the end of the last. */
int guarantee_column(Property property);
/* Two lines of headings, then a line a protocol. The cell of `chosen` is marked, unless NULL. */
void report_guarantees(Page *page, const Protocol *chosen, Property property);
/* "Is it free of deadlock?" */
const char *property_question(Property property);
