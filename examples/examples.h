/* The built-in lessons, in teaching order. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *name;
    const char *chapter;
    const char *shows; /* one line */
    const char *yaml;
} Lesson;

extern const Lesson LESSONS[];
extern const size_t LESSON_COUNT;

/* What `lockstep new` writes. */
extern const char STARTER[];
