/* What people ask for that the model does not have. */
#pragma once

typedef enum {
    AS_SCHEDULER,
    AS_PROTOCOL,
    AS_KEY,
    AS_STEP,
} WordUse;

/* A sentence without a full stop, which names what the word stands for; or NULL. */
const char *outside_the_model(WordUse use, const char *word);
