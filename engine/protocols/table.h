/* All protocols, and finding one by its name. */
#pragma once

#include "engine/protocols/rows.h"
#include "engine/sim/protocol.h"

enum {
    /* The first ones are those of the lecture. Each has a digit, and `compare` shows them. */
    LECTURE_PROTOCOLS = 8
};

extern const Protocol *const PROTOCOLS[PROTOCOL_COUNT];

/* By any of its names, in any letter case; or NULL. */
const Protocol *protocol_find(const char *name);
/* The name that a misspelt one is nearest to, or NULL. */
const char *protocol_meant(const char *name);
int protocol_index(const Protocol *protocol);

typedef struct {
    char text[32 * PROTOCOL_COUNT];
} ProtocolNames;

/* "spin, none, … or icpp" */
ProtocolNames protocol_names(void);

typedef struct {
    char text[200];
} Refusal;

/* Why the scenario does not allow the protocol, and one that it does allow. Without a full stop. */
Refusal protocol_refusal(const Scenario *scenario, const Protocol *protocol);
/* The same as a sentence, with the short titles of the protocols in place of their names. */
Refusal protocol_refusal_in_words(const Scenario *scenario, const Protocol *protocol);
