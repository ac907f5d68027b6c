/* Changes one value of a scenario to a typed text, which the reader checks as in a file. */
#pragma once

#include "engine/scenario/scenario.h"

typedef enum {
    /* Of a task. The first are as FieldKind. */
    SLOT_PRIORITY,
    SLOT_RELEASE,
    SLOT_PERIOD,
    SLOT_DEADLINE,
    SLOT_DURATION,
    SLOT_BODY,
    SLOT_NAME,
    SLOT_JITTER,
    SLOT_ON_MISS,
    SLOT_LOOP,
    SLOT_PREEMPTIBLE,
    /* Of the scenario. */
    SLOT_SCHEDULER,
    SLOT_HORIZON,
    SLOT_TICK,
    SLOT_SLICING,
    SLOT_START,
    SLOT_TITLE,
    /* Of a resource. */
    SLOT_UNITS,
    SLOT_OWN_PROTOCOL,
    SLOT_CEILING,
    SLOT_RECURSIVE,
    /* Of a semaphore. */
    SLOT_INITIAL,
    SLOT_MAX,
    SLOT_INTERRUPTS, /* "21, every 30 from 5" */
    SLOT_KIND_COUNT,
} SlotKind;

typedef struct {
    SlotKind kind;
    int index; /* of the task or the resource */
    int op;    /* SLOT_DURATION */
} Slot;

typedef struct {
    char text[300];
    size_t offset; /* in what was typed */
} Fault;

/* As it would be typed; "-" where it has no value. The caller frees it. NULL if out of memory. */
char *slot_text(const Scenario *scenario, Slot slot);

/* A changed copy, or NULL with the fault. "-" takes a value away. */
Scenario *scenario_retype(const Scenario *scenario, Slot slot, const char *typed, Fault *fault);
/* The same for a scenario whose list of tasks has been changed. This drops unused resources. */
Scenario *scenario_reread(const Scenario *scenario, Fault *fault);

/* Gives it the opening of another version, as far as that fits its jobs. False if out of memory. */
bool scenario_fit_opening(Scenario *scenario, const Scenario *from);
