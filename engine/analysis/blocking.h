/* Bounds on blocking, under the protocols that have one. */
#pragma once

#include "engine/analysis/sections.h"

typedef struct {
    Time total; /* TIME_NEVER if it overflows */
    /* Under inheritance, the textbook takes the smaller of these. */
    Time sum_by_job, sum_by_resource;
    Time bodies;      /* the part of the total from lower jobs that nothing preempts */
    int longest_body; /* the task of one of those */
    int count;
    const Section *sections[MAX_RESOURCES]; /* that add up to the rest of the total */
} Blocking;

/* Adds its length to the total, too. */
void blocking_add(Blocking *blocking, const Section *section);
/* Those below that level, from the lowest up, and equal ones in file order. Returns how many. */
int list_lower_tasks(const Scenario *scenario, Priority level, int *lower);

static inline Time textbook_bound(const Blocking *blocking)
{
    return blocking->sum_by_job < blocking->sum_by_resource ? blocking->sum_by_job
                                                            : blocking->sum_by_resource;
}

/*
 * The resources on which sections of jobs below `level` can block a job of that level. With
 * `behind_others`, also where it only waits behind a job of another level, as it can under edf.
 */
ResourceSet blocking_resources(const Sections *sections, Bounding bounding, Priority level,
                               bool behind_others);

/* False if out of memory. */
bool blocking_bound(const Sections *sections, Bounding bounding, Priority level, bool behind_others,
                    Blocking *blocking);

/* Takes the lower jobs that nothing preempts into account. blocking_bound() leaves them out. */
void blocking_add_bodies(const Sections *sections, Setup setup, Priority level, Blocking *blocking);

/* A row of Liu's table: the longest section by which each lower job blocks this one, or 0. */
typedef struct {
    Time direct, inheritance, ceiling;
} TableCell;

void blocking_table_row(const Sections *sections, int task, TableCell *row);
