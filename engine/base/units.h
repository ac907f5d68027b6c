/* Times as exercises print them: 2 ms, 500us, 1/200 s, 200 Hz. */
#pragma once

#include "engine/base/time.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *name;
    int64_t nanoseconds; /* for a frequency: of the period at 1 */
    bool is_frequency;
} TimeUnit;

/* The one that all output is in, unless a file says otherwise. */
extern const TimeUnit *const MILLISECONDS;

/* By any of its spellings; or NULL. */
const TimeUnit *unit_named(const char *name, size_t length);
/* The length of the unit's name at the start of the text, if no letter follows it; or 0. */
size_t unit_length(const char *text);

/*
 * A decimal or a fraction, perhaps with a unit, as a time in the unit `in`. `*written` gets its own
 * unit, or NULL. Returns NULL, or a phrase as time_parse() does.
 */
const char *quantity_parse(const char *text, const TimeUnit *in, Time *time,
                           const TimeUnit **written);
