/* A series of exercises that adapts to the answers. The same seed and answers give the same one. */
#pragma once

#include "engine/sim/protocol.h"

typedef enum {
    TOPIC_SCHEDULE,
    TOPIC_CEILINGS,
    TOPIC_KINDS,
    TOPIC_BLOCKING_TIME,
    TOPIC_BOUND,
    TOPIC_RESPONSE,
    TOPIC_COUNT,
} Topic;

enum {
    SERIES_ROUNDS = 10
};

typedef struct {
    Topic topic;
    const Protocol *protocol;
} Round;

/* Set the first two, and zero the rest. */
typedef struct {
    uint64_t seed;
    const Protocol *only_protocol; /* may be NULL */
    int done, right;               /* rounds */
    int planned;                   /* of those, the ones that repeat no mistake */
    int level;
    Round now, missed[SERIES_ROUNDS];
    int missed_count, repeated_count;
    bool has_just_missed;
} Series;

/* Whether there is anything to practise under it. */
bool can_practise(const Protocol *protocol);

/* Sets `now`. */
void series_plan_round(Series *series);
/* One for that round; another for each attempt. NULL if none turns up, or if out of memory. */
Scenario *series_exercise(const Series *series, int attempt);
void series_end_round(Series *series, bool is_right);
