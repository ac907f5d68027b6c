/* The formats of `lockstep run`. Each writes to standard output as the run goes. */
#pragma once

#include "engine/sim.h"
#include "tui/text/text.h"

typedef struct {
    const Scenario *scenario;
    const Protocol *protocol;
    Time horizon;
    bool ascii;
    bool trouble; /* set by a run with a miss, a deadlock or a livelock */
    Sim *sim;     /* while it runs; afterwards, the last run's final state */
} Run;

/* Runs from the start. It stops early once standard output has failed. */
void run_observed(Run *run, Observer observer);

/* Writes the text as a line, in ASCII if the run asks for that, and clears it. */
void write_line(const Run *run, Text *line);
/* Adds spaces, at least two, up to that column. */
void pad_to(const Run *run, Text *line, int column);
/* The columns of the longest name, with room for an instance number and a gap. */
int name_column(const Run *run);
void write_heading(const Run *run);
void write_outcome(const Run *run);
/* One row a task. */
void write_totals(Run *run);

void export_text(Run *run);
void export_log(Run *run);
void export_summary(Run *run);
void export_json(Run *run);
