#include "tui/present/words/step.h"

typedef struct {
    StepWords *words;
    const Sim *sim;
} Describer;

static void note_clause(StepWords *words, const Protocol *protocol, const Clause *clause)
{
    for (int i = 0; i < MAX_RULES && protocol->rules[i].clause; i++)
        words->applied[i] |=
            protocol->rules[i].clause == clause || protocol->rules[i].clause == clause->part_of;
    if (!words->clause || clause->importance > words->clause->importance)
        words->clause = clause;
}

static void describe_event(void *context, const Event *event)
{
    const Describer *describer = context;
    StepWords *words = describer->words;
    const Sim *sim = describer->sim;
    if (event->kind == EVENT_CEILING && !sim->protocol->uses_ceilings)
        return;
    explain_event(&words->sentences, sim, event);
    if (words->subject == NOBODY)
        words->subject = event->job.task;
    if (event->clause)
        note_clause(words, sim->protocol, event->clause);
}

void describe_next_step(StepWords *words, Sim *sim)
{
    step_words_free(words);
    sim->observer = (Observer){.context = &(Describer){words, sim}, .event = describe_event};
    sim_step(sim);
    sim->observer = (Observer){0};
}

void step_words_free(StepWords *words)
{
    text_free(&words->sentences);
    *words = (StepWords){.subject = NOBODY};
}
