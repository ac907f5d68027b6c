/* The critical sections of all bodies, and who shares what. */
#pragma once

#include "engine/sim/event.h"

typedef struct {
    uint64_t words[MAX_RESOURCES / 64];
} ResourceSet;

typedef struct Section {
    int task, resource;
    Time start;                  /* in the job's executed time */
    Time length;                 /* inner sections included */
    const struct Section *outer; /* the last that was open when it began, or NULL */
    const Op *lock, *unlock;
} Section;

typedef struct {
    const Scenario *scenario;
    Section *all;                /* by task, then in the order of locking */
    size_t first[MAX_TASKS + 1]; /* where each task's begin */
    /* For each task and resource, its first longest section, or NULL. */
    const Section **longest;
    /* Among the users of each resource. */
    Priority highest_user[MAX_RESOURCES], lowest_user[MAX_RESOURCES];
    int users[MAX_RESOURCES];
    ResourceSet used_by[MAX_TASKS];
    Time work[MAX_TASKS];
    bool nests[MAX_TASKS];
    bool has_preemptible_holder;
} Sections;

/* NULL if out of memory. */
Sections *sections_new(const Scenario *scenario);
void sections_free(Sections *sections);

static inline const Section *longest_section(const Sections *sections, int task, int resource)
{
    return sections->longest[task * sections->scenario->resource_count + resource];
}

static inline bool set_has(const ResourceSet *set, int resource)
{
    return set->words[resource / 64] >> (resource % 64) & 1;
}

static inline void set_add(ResourceSet *set, int resource)
{
    set->words[resource / 64] |= UINT64_C(1) << (resource % 64);
}

ResourceSet set_union(ResourceSet set, const ResourceSet *more);
bool sets_are_equal(const ResourceSet *a, const ResourceSet *b);
bool sets_meet(const ResourceSet *a, const ResourceSet *b);
/* Goes through the sections that are open when this one begins. Pass the section itself as the
 * first one. NULL follows the last. */
const Section *next_open(const Section *section, const Section *after);
/* With what a job holds when it has begun that section. */
ResourceSet set_with_held(ResourceSet set, const Section *section);
