/* Sentences about loops, ticks and signals. Each function appends. */
#pragma once

#include "tui/present/words/names.h"

/* Whether the event is one that only threads have, or one that they word in their own way. */
bool is_thread_event(const Scenario *scenario, const Event *event);
/* Such an event, without a full stop. It uses nothing of the run's state. */
void explain_thread_event(Text *text, Setup setup, const Event *event);
/* The same as a sentence of its own. */
void explain_thread_sentence(Text *text, const Sim *sim, const Event *event);

/* The tick, the semaphores and the interrupts, as whole sentences. Nothing if there are none. */
void explain_surroundings(Text *text, const Scenario *scenario);
/* ", every 10, not preemptible", with that joint before each part. */
void explain_traits(Text *text, const Task *task, const char *joint);

/* "3 rounds" */
JobName rounds_text(int64_t rounds);
/* Of the time so far: "25%". */
TimeText share_text(const Sim *sim, const Job *job);
/* "3 for Bus, 20 for Data", or "none". */
/* The outcome, or that jobs hang: their outcome, `horizon`, would sound as if all were well. */
const char *ending_name(const Sim *sim);
void explain_longest_waits(Text *text, const Sim *sim, const Job *job);
/* Its rounds, its share and its longest waits so far, as whole sentences. */
void explain_loop(Text *text, const Sim *sim, const Job *job, const char *subject);
/* The loops that starve, and the jobs whose signal never comes, as whole sentences. */
void explain_hopeless_jobs(Text *text, const Sim *sim);
