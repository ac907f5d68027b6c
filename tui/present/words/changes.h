/* Sentences about changes to a scenario and what they do. Each function appends. */
#pragma once

#include "engine/search/anomalies/cause.h"
#include "engine/search/compare/difference.h"
#include "engine/write/retype.h"
#include "tui/present/text.h"

/* What a file calls that value. */
const char *slot_word(const Scenario *scenario, Slot slot);
/* What slot_text() gave, with a word for the sign of a value that is not there. */
const char *slot_value_words(Slot slot, const char *text);
/* "J3's section on R", "T1's period". */
void explain_slot(Text *text, const Scenario *scenario, Slot slot);
void explain_field(Text *text, const Scenario *scenario, Field field);
TimeText field_text(const Scenario *scenario, Field field);

/* Every value that differs, as "J3's section on R from 4 to 2.5". False if there is none. */
bool explain_changes(Text *text, const Scenario *before, const Scenario *after);

/* "J1 finishes at 14.5 instead of 12 and misses its deadline, 14." */
void explain_shift(Text *text, const Scenario *scenario, const Shift *shift);

/* "J3 now unlocks R at 5.5, so J2 takes it before J1 arrives at 6." Returns the decision's time. */
Time explain_cause(Text *text, Setup before, const Anomaly *anomaly);

/* What was searched, if not everything was. */
void explain_sampling(Text *text, const AnomalySearch *search);

/*
 * Where the second run first differs from the first: under another protocol, or before a change.
 * If a kernel's rule is behind that, its wording goes to `rule`, or with NULL to the text too.
 */
void explain_difference(Text *text, Text *rule, Setup first, Setup second,
                        const Difference *difference);
