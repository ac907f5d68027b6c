/* What happened in a short run, put together from its events and not from the program's totals. */
#pragma once

#include "tests/support/task_sets.h"
#include "tui/present/format/export.h"

enum {
    MOST_RECORDED_JOBS = 16, /* of one task */
    MOST_RECORDED_EVENTS = 2000,
};

typedef struct {
    JobId id;
    char name[16];
    Time arrival, release, deadline, finish; /* the last two may be TIME_NEVER */
    Time spun, blocked, blocking[BLOCKING_KIND_COUNT];
    bool missed, aborted;
} JobRecord;

typedef struct {
    JobRecord jobs[MOST_RECORDED_JOBS];
    int released, finished, missed, aborted;
    Time longest_response; /* from the release; TIME_NEVER if no job finishes */
    Time most_blocked;
    bool spins, is_stuck;
} TaskRecord;

typedef struct {
    Event event;
    int64_t step; /* from 1 */
    Text sentence;
} EventRecord;

typedef struct {
    Setup setup;
    TaskRecord tasks[MOST_IN_A_SET];
    EventRecord events[MOST_RECORDED_EVENTS];
    Slice slices[MOST_RECORDED_EVENTS];
    int event_count, slice_count, job_count, misses, switches;
    const char *outcome;
    Time end, stuck_at; /* the second is TIME_NEVER without a deadlock or a livelock */
} RunRecord;

RunRecord *record_until(Setup setup, Time horizon);
RunRecord *record_run(Setup setup);
void record_free(RunRecord *record);

/* NULL if the run does not release it. */
const JobRecord *recorded_job(const RunRecord *record, JobId job);
