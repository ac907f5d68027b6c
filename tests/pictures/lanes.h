/* Holds the lanes of a picture against a run that the test makes itself. */
#pragma once

#include "tests/pictures/picture.h"

typedef struct {
    const Picture *picture;
    Setup setup;
    double top, bottom; /* of that run in the picture */
    Time from, until;   /* what the picture must show */
    int64_t steps;      /* the same */
} Lanes;

/* The whole picture if `heading` is NULL, and else its part under that heading. */
Lanes lanes_under(const Picture *picture, Setup setup, const char *heading);
void check_lanes(const Lanes *lanes);

/* The first such shape that begins by `begun` and ends at `ended` or later, or NULL. The job may be
 * NULL. */
const Seen *seen_at(const Lanes *lanes, const char *role, const char *job, double begun,
                    double ended);
/* The same, anywhere. Its text is empty if there is none. */
const char *lane_text(const Lanes *lanes, const char *role, const char *job);
