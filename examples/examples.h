/* The built-in lessons, in teaching order. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *name;
    const char *chapter;
    const char *shows; /* one line */
    const char *yaml;
} Lesson;

/* A page of Markdown between two lessons. */
typedef struct {
    const char *name;
    const char *chapter;
    int before; /* the lesson that follows it, or their number */
    const char *markdown;
} Card;

extern const Card CARDS[];
extern const size_t CARD_COUNT;
extern const Lesson LESSONS[];
extern const size_t LESSON_COUNT;

/* What `lockstep new` writes. */
extern const char STARTER[];
