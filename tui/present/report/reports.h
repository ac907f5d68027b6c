/* Results as pages, which the commands print and the views show. */
#pragma once

#include "engine/protocols/table.h"
#include "engine/search/anomalies/anomalies.h"
#include "engine/search/tally.h"
#include "tui/present/cells/page.h"

/* The title, and the protocol unless that is NULL. */
void report_heading(Page *page, Setup setup);

/* What the reader left out of the file or guessed, if anything. It belongs beside each verdict. */
void report_caveats(Page *page, const Scenario *scenario);
/* The same as one paragraph, with what matters most first. */
void explain_caveats(Text *text, const Scenario *scenario);

/* One row a job where there are few and `by_job` is set, else one a task. */
void report_results(Page *page, const Tally *tally, bool by_job);
/* The scenario must have a loop. */
void report_loops(Page *page, const Sim *sim);
void report_outcome(Page *page, const Sim *sim);

/* A tally is NULL where its protocol is refused, and may be unfinished. */
void report_protocols(Page *page, const Scenario *scenario, const Protocol *const *protocols,
                      Tally *const *tallies, int count);
/* The same for every protocol, each a row to choose. */
void report_protocol_rows(Page *page, const Scenario *scenario, Tally *const *tallies);

/* Up to `most` of them, from number `first` on; or that there are none. */
void report_anomalies(Page *page, const AnomalySearch *search, size_t first, size_t most);

/* A time, or for TIME_NEVER a dash, or "unknown". */
TimeText or_dash(Time time);
TimeText or_unknown(Time time);
/* A spinner has the processor, and so no blocking time, but a 0 would make it look well off. */
TimeText blocked_or_spins(const Tally *tally, int task);
