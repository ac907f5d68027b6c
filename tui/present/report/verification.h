/* What `verify` has found, in words and a table. Each function that takes a text appends. */
#pragma once

#include "engine/search/verify/extreme_run.h"
#include "tui/present/cells/page.h"
#include "tui/present/chart/bands.h"

/* A failing run, a proof, or neither and why. Returns its style. */
Style explain_verdict(Text *text, const Bands *bands);
void explain_proof_by_analysis(Text *text, const Verification *verification);
/* Which runs it covers, and where it stopped if that was early. */
void explain_coverage(Text *text, const Verification *verification);

/* "11 to just under 15". */
void explain_finishes(Text *text, const Band *band);
/* The same and more, in sentences. */
void explain_band(Text *text, const Bands *bands, int task);
/* One line if the horizon cuts a band short, and else nothing. */
void report_hidden_finishes(Page *page, const Bands *bands);
void report_extremes(Page *page, const Bands *bands);

/* The task of which the verdict speaks. */
int worst_task(const Bands *bands);

/* What the run shows, and with how many changes. */
void explain_extreme_run(Text *text, const Verification *verification, Goal goal, size_t changes);
