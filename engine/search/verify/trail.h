/* The choices that lead to each state of a search, as a tree. */
#pragma once

#include "engine/sim/event.h"

enum {
    CHOICE_OF_RELEASE = -1
};

/* A release or a duration that is not the one of the plain run. */
typedef struct {
    JobId job;
    int op; /* or CHOICE_OF_RELEASE */
    Time value;
} Choice;

typedef struct {
    Choice choice;
    uint32_t earlier;
} TrailLink;

/* Set `memory`, and zero the rest. A link is known by its place from 1, and 0 is the plain run. */
typedef struct {
    size_t memory;
    TrailLink *links;
    size_t count, capacity;
} Trail;

/* Adds a choice after `*last`, and makes it the last. False if there is no room. */
bool trail_add(Trail *trail, uint32_t *last, Choice choice);
/* Those that lead to a link, the latest first. The caller frees them. NULL if out of memory. */
Choice *trail_choices(const Trail *trail, uint32_t last, size_t *count);
