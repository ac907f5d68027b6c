/* What the two versions of Zephyr share: the wait queues and the scheduler. */
#pragma once

#include "engine/protocols/kernel.h"

extern const Clause ZEPHYR_SORTS_WAITERS, ZEPHYR_TIMEOUT_FAILS, ZEPHYR_LINES, ZEPHYR_SWITCHES_LATE;
extern const ReadyQueue ZEPHYR_READY_QUEUE;

/* A change also moves it in its line or its wait queue. Returns whether it is a change. */
bool zephyr_set_priority(Sim *sim, Job *job, Priority priority, Grounds grounds);
/* To the first waiter, if there is one. */
void zephyr_hand_over(Sim *sim, const Job *giver, const Lock *lock);
void zephyr_after_wait(Sim *sim, Job *job, Lock *lock, Job *blocker);
