/* Small scenarios, made up from a seed and checked to show something. */
#pragma once

#include "engine/sim/protocol.h"

enum {
    LEAST_EXERCISE_JOBS = 2,
    MOST_EXERCISE_JOBS = 10,
    MOST_EXERCISE_RESOURCES = 6,
};

typedef struct {
    uint64_t seed;
    int jobs, resources;
    const Protocol *protocol;
    BlockingKind kind; /* to be shown; BLOCKING_NONE for any */
    bool anomaly;      /* to be shown instead */
} ExerciseRequest;

/* The protocol with which the lecture shows that. */
const Protocol *exercise_protocol(const ExerciseRequest *request);

/* Why no scenario can meet the request, or NULL. */
const char *exercise_impossible_because(const ExerciseRequest *request);

/* NULL if none turns up, or if out of memory. */
Scenario *exercise_new(const ExerciseRequest *request);
