#include "tests/support/run_record.h"

#include <stdlib.h>

typedef struct {
    RunRecord *record;
    Sim *sim;
    int64_t step;
} Recorder;

static JobRecord *job_in(RunRecord *record, JobId job)
{
    assert_in_range(job.instance, 1, MOST_RECORDED_JOBS);
    return &record->tasks[job.task].jobs[job.instance - 1];
}

static void note_release(RunRecord *record, const Event *event)
{
    const Task *task = &record->setup.scenario->tasks[event->job.task];
    JobRecord *job = job_in(record, event->job);
    *job = (JobRecord){.id = event->job, .release = event->time, .finish = TIME_NEVER};
    job->arrival = task->release + record->tasks[event->job.task].released++ * task->period;
    job->deadline = time_sum(job->arrival, task->deadline);
    snprintf(job->name, sizeof job->name, task->period ? "%s#%d" : "%s", task->name,
             (int)event->job.instance);
    record->job_count++;
}

static void note_event(void *context, const Event *event)
{
    static const char *const outcomes[] = {[OUTCOME_COMPLETED] = "completed",
                                           [OUTCOME_HORIZON] = "horizon",
                                           [OUTCOME_DEADLOCK] = "deadlock",
                                           [OUTCOME_LIVELOCK] = "livelock"};
    const Recorder *recorder = context;
    RunRecord *record = recorder->record;
    assert_true(record->event_count < MOST_RECORDED_EVENTS);
    EventRecord *kept = &record->events[record->event_count++];
    *kept = (EventRecord){.event = *event, .step = recorder->step};
    explain_event(&kept->sentence, recorder->sim, event);
    if (event->kind == EVENT_RELEASE)
        note_release(record, event);
    if (event->kind == EVENT_FINISH)
        job_in(record, event->job)->finish = event->time;
    if (event->kind == EVENT_MISS)
        job_in(record, event->job)->missed = true;
    if (event->kind == EVENT_ABORT)
        job_in(record, event->job)->aborted = true;
    if (event->kind == EVENT_DEADLOCK || event->kind == EVENT_LIVELOCK)
        record->stuck_at = time_min(record->stuck_at, event->time);
    if (event->kind == EVENT_END) {
        record->outcome = outcomes[event->value];
        record->end = event->time;
    }
}

static void note_slice(RunRecord *record, Slice slice)
{
    Slice *last = record->slice_count ? &record->slices[record->slice_count - 1] : NULL;
    bool goes_on = last && same_job(last->job, slice.job);
    record->switches += last && !goes_on;
    if (goes_on && last->to == slice.from && last->spinning == slice.spinning)
        last->to = slice.to;
    else
        record->slices[record->slice_count++] = slice;
}

static void note_time(void *context, const Sim *sim, Time to)
{
    RunRecord *record = ((Recorder *)context)->record;
    if (!running_job(sim))
        return;
    note_slice(record, (Slice){sim->now, to, job_id(running_job(sim)), sim_spins(sim)});
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *pending = pending_job(sim, i);
        JobRecord *job = job_in(record, job_id(pending));
        BlockingKind kind = sim_inversion(sim, pending);
        if (pending == running_job(sim)) {
            job->spun += sim_spins(sim) ? to - sim->now : 0;
        } else if (kind != BLOCKING_NONE) {
            job->blocking[kind] += to - sim->now;
            job->blocked += to - sim->now;
        }
    }
}

static void add_up(TaskRecord *task)
{
    Time longest = 0;
    for (const JobRecord *job = task->jobs; job < task->jobs + task->released; job++) {
        task->finished += job->finish != TIME_NEVER;
        task->missed += job->missed;
        task->aborted += job->aborted;
        task->spins |= job->spun > 0;
        task->most_blocked = time_max(task->most_blocked, job->blocked);
        if (job->finish != TIME_NEVER)
            longest = time_max(longest, job->finish - job->release);
    }
    task->longest_response = task->finished ? longest : TIME_NEVER;
}

RunRecord *record_until(Setup setup, Time horizon)
{
    assert_true(setup.scenario->task_count <= MOST_IN_A_SET);
    RunRecord *record = must(calloc(1, sizeof *record));
    record->setup = setup;
    record->stuck_at = TIME_NEVER;
    Sim *sim = must(sim_new(setup.scenario, setup.protocol, horizon));
    Recorder recorder = {record, sim, 1};
    sim->observer = (Observer){.context = &recorder, .event = note_event, .elapse = note_time};
    while (sim_step(sim))
        recorder.step++;
    for (int i = 0; i < setup.scenario->task_count; i++) {
        add_up(&record->tasks[i]);
        record->tasks[i].is_stuck = is_stuck(&sim->jobs[i]);
        record->misses += record->tasks[i].missed;
    }
    sim_free(sim);
    return record;
}

RunRecord *record_run(Setup setup)
{
    return record_until(setup, setup.scenario->horizon);
}

void record_free(RunRecord *record)
{
    for (int i = 0; record && i < record->event_count; i++)
        text_free(&record->events[i].sentence);
    free(record);
}

const JobRecord *recorded_job(const RunRecord *record, JobId job)
{
    const TaskRecord *task = &record->tasks[job.task];
    return job.instance <= task->released ? &task->jobs[job.instance - 1] : NULL;
}
