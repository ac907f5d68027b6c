/* What each of the lecture's protocols guarantees, and why. */
#pragma once

#include "engine/sim/protocol.h"

typedef enum {
    DEADLOCK_FREE,
    BLOCKS_ONCE,
    NO_UNCONTROLLED_INVERSION,
    NO_TRANSITIVE_BLOCKING,
    ANOMALY_FREE,
    SHARES_A_STACK,
    NEEDS_NO_CEILINGS,
    PROPERTY_COUNT,
} Property;

typedef struct {
    const char *name;       /* "deadlock_free" */
    const char *heading[2]; /* of a column, on two lines */
    const char *lack;       /* what can happen without it */
} PropertyWords;

extern const PropertyWords PROPERTY_WORDS[PROPERTY_COUNT];
/* Of every argument. */
extern const char GUARANTEE_ASSUMPTIONS[];

/* Why the protocol has the property, or NULL if it does not. */
const char *guarantee_argument(const Protocol *protocol, Property property);
