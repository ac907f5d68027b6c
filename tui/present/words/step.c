#include "tui/present/words/step.h"

#include "tui/present/words/clauses.h"
#include "tui/present/words/headline.h"

typedef struct {
    StepWords *words;
    const Sim *sim;
    RuleList rules;
    StepEvents events;
    EventKind explained; /* the kind of the event that gave the reason */
} Describer;

/* Of equally important events the later one explains the step, if it has a reason to give. */
static void note_clause(Describer *describer, const Event *event)
{
    StepWords *words = describer->words;
    const Clause *clause = event->clause;
    for (int i = 0; i < describer->rules.count; i++)
        words->applied[i] |= clause_belongs_to(clause, &describer->rules.of[i]);
    if (words->clause && (clause->importance < words->clause->importance ||
                          (clause == words->clause && event->kind != EVENT_PRIORITY)))
        return;
    Text reason = {0};
    if (event->kind == EVENT_DEADLOCK) {
        explain_chain(&reason, describer->sim, &describer->sim->jobs[event->job.task]);
        text_put(&reason, ".");
    }
    explain_reason(&reason, describer->sim, event);
    if (words->clause && clause->importance == words->clause->importance && !reason.length)
        return;
    text_free(&words->reason);
    words->reason = reason;
    words->clause = clause;
    describer->explained = event->kind;
}

static void describe_event(void *context, const Event *event)
{
    Describer *describer = context;
    StepWords *words = describer->words;
    if (event->kind == EVENT_CEILING && !describer->sim->protocol->uses_ceilings)
        return;
    step_events_add(&describer->events, event);
    explain_event(&words->sentences, describer->sim, event);
    words->is_trouble |= event_is_trouble(event);
    if (words->subject == NOBODY)
        words->subject = event->job.task;
    if (event->clause)
        note_clause(describer, event);
}

bool event_is_trouble(const Event *event)
{
    return event->kind == EVENT_DENY || event->kind == EVENT_GIVE_UP ||
           event->kind == EVENT_HELD_BACK || event->kind == EVENT_MISS ||
           event->kind == EVENT_LOST_SIGNAL || event->kind == EVENT_DEADLOCK ||
           (event->kind == EVENT_WAIT && event->other.task != NOBODY);
}

/* The scheduler compares with the next best job, but a reader looks for the one in the headline. */
static JobId compare_with_named_rival(Describer *describer)
{
    const Sim *sim = describer->sim;
    const Job *rival = headline_rival(sim, &describer->events);
    Event dispatch = describer->events.first[EVENT_DISPATCH][0];
    if (!rival || dispatch.other.task == NOBODY)
        return dispatch.other;
    dispatch.other = job_id(rival);
    dispatch.against = rival->current;
    dispatch.clause = describer->words->clause = why_it_runs(sim, running_job(sim), rival);
    text_clear(&describer->words->reason);
    explain_reason(&describer->words->reason, sim, &dispatch);
    return dispatch.other;
}

/* Inheritance blocking compares two priorities too, which must not be said twice. */
static void explain_choice(Describer *describer)
{
    StepWords *words = describer->words;
    const Sim *sim = describer->sim;
    JobId rival =
        describer->explained == EVENT_DISPATCH ? compare_with_named_rival(describer) : job_id(NULL);
    const Job *victim =
        explain_indirect_inversion(&words->inversion, sim, describer->events.first[EVENT_DISPATCH]);
    if (victim && same_job(job_id(victim), rival) && words->clause == &HIGHEST_RUNS &&
        sim_inversion(sim, victim) == BLOCKING_INHERITANCE) {
        text_free(&words->reason);
        words->reason = words->inversion;
        words->inversion = (Text){0};
    }
}

void describe_next_step(StepWords *words, Sim *sim)
{
    step_words_free(words);
    Describer describer = {.words = words,
                           .sim = sim,
                           .rules = rules_of_run((Setup){sim->scenario, sim->protocol}),
                           .explained = EVENT_END};
    sim->observer = (Observer){.context = &describer, .event = describe_event};
    sim_step(sim);
    sim->observer = (Observer){0};
    explain_headline(&words->headline, sim, &describer.events,
                     describer.explained != EVENT_PRIORITY);
    bool scheduled = describer.explained == EVENT_DISPATCH ||
                     describer.explained == EVENT_PRIORITY || describer.explained == EVENT_DENY ||
                     describer.explained == EVENT_WAIT || describer.explained == EVENT_SIGNAL;
    if (scheduled && describer.events.counts[EVENT_DISPATCH])
        explain_choice(&describer);
    words->clause_is_the_point = words->clause && words->clause->importance > IMPORTANCE_ROUTINE;
    if (sim->ended)
        explain_what_went_wrong(&words->reason, sim);
}

void step_words_free(StepWords *words)
{
    text_free(&words->headline);
    text_free(&words->reason);
    text_free(&words->inversion);
    text_free(&words->sentences);
    *words = (StepWords){.subject = NOBODY};
}
