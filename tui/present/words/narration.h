/* The paragraphs that tell one step, of one run or of two. */
#pragma once

#include "tui/present/cells/page.h"
#include "tui/present/words/step.h"

/* The numbers that were compared, and a new inversion; or, with `says_all`, every event. */
void add_reasons(Page *page, const StepWords *words, bool says_all, Precedence precedence);
void add_rule(Page *page, Precedence precedence, Setup setup, const Clause *clause);

void narrate_step(Page *page, Setup setup, const StepWords *words, bool says_all);

/* One of two runs that are compared. */
typedef struct {
    Text said;
    const StepWords *step; /* NULL if the step is only the other run's */
} Side;

/* Its step's headline, or else what goes on in it. */
Side side_of(const Sim *sim, const StepWords *step);
/* The upper run comes first. Frees what the sides said. */
void narrate_sides(Page *page, Side sides[2], bool says_all, Precedence precedence);
