/* One step in words: a cause with all its consequences. */
#pragma once

#include "engine/protocols/rule_list.h"
#include "tui/present/words/events.h"

/* Zero-initialise it. */
typedef struct {
    Text headline;
    Text reason;              /* the numbers that were compared; may be empty */
    Text inversion;           /* a new one that the reason does not name; may be empty */
    Text sentences;           /* of all its events */
    const Clause *clause;     /* the most important of those behind it, or NULL */
    bool clause_is_the_point; /* else it goes without saying */
    bool is_trouble;
    int subject;                    /* the task that it is about, or NOBODY */
    bool applied[MAX_LISTED_RULES]; /* as rules_of_run() */
} StepWords;

/* A denial, a failed request, a holding back, a lost signal, a deadlock or a miss. */
bool event_is_trouble(const Event *event);

/* Takes the step that the run stands before, and replaces the words. */
void describe_next_step(StepWords *words, Sim *sim);
void step_words_free(StepWords *words);
