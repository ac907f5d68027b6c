/* What the kernels share. */
#pragma once

#include "engine/protocols/rules.h"

enum {
    NO_KERNEL_TAKES = FEATURE_EDF | TAKES_PLAIN_MUTEXES_ONLY | FEATURE_NONPREEMPTIVE,
    /* The rules for these were recorded only from FreeRTOS. */
    ONLY_FREERTOS_TAKES = FEATURE_TICK | FEATURE_EVERY | FEATURE_SEMAPHORE,
};

/* The fields of a Protocol that are the same for all kernels. */
#define KERNEL_DEFAULTS                                                                            \
    .lends = true, .raises_priorities = true, .only_blocking = BLOCKING_NONE,                      \
    .bounding = BOUNDING_KERNEL, .request = grant_if_free, .wakes_waiters_itself = true

/* The first is the denial rule of a kernel that does not follow chains. */
extern const Clause HOLDER_RISES, HANDS_OVER;

/* Says so if the job's priority is not what inheritance by the book would give it. */
void note_departure(const Sim *sim, const Job *job, const Clause *clause, const Lock *lock);
/* After the denied job's blocker has risen: says so if the next holder should have risen too. */
void note_broken_chain(const Sim *sim, const Job *denied);

/* Among the ready jobs of its current priority. */
void go_to_back_of_line(const Sim *sim, Job *job);
void go_to_front_of_line(const Sim *sim, Job *job);

/* For a ReadyQueue in which a job that becomes ready goes to the back, and calls the scheduler. */
void enter_at_back(Sim *sim, Job *job);
Job *choose_first(Sim *sim);

/* Moves the waiter in front of the first one of strictly lower current priority. */
void queue_by_priority(Sim *sim, const Job *waiter);
/* The waiter becomes the holder at once, and is made ready. */
void hand_over(Sim *sim, Job *waiter, const Job *giver);

/* The reason of a clause for ReadyQueue.among_equals. */
#define IN_LINE_REASON                                                                             \
    .reason = "{job} and {other} both have priority {value}, and {job} is ahead in the line."
