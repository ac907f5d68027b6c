/* Files past each limit, for the tests and the benchmark. */
#pragma once

#include "tests/support/support.h"

typedef struct {
    const char *opening;
    const char *piece; /* repeated; each # in it is the count so far, and each @ one less */
    int count;
    const char *closing;
    const char *says;
} Oversized;

extern const Oversized OVERSIZED[]; /* up to one without an opening */

/* The caller frees it. */
Text oversized_text(const Oversized *file);
