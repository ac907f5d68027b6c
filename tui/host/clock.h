#pragma once

#include <stdint.h>
#include <time.h>

enum {
    /* Work that takes longer than this shows its progress. */
    SILENT_MILLISECONDS = 200
};

/* From an arbitrary start. */
static inline int64_t milliseconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}
