/* A protocol as a student might wrongly apply it, to name the mistake behind a wrong schedule. */
#pragma once

#include "engine/sim/protocol.h"

typedef enum {
    SLIP_NO_INHERITANCE,
    SLIP_NO_CHAIN,
    SLIP_DROPS_EARLY,
    SLIP_AT_THE_CEILING,
    SLIP_COUNT,
} Slip;

/* False if the protocol has no rule in which one could slip like that. */
bool protocol_with_slip(const Protocol *protocol, Slip slip, Protocol *changed);
/* It completes "Your schedule is what one gets if". */
const char *slip_words(Slip slip);
