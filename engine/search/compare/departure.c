/*
 * Both runs go up to the difference. A priority that differs there, and that the kernel has left
 * off the book's value, is the best explanation. The order of the ready queue comes next. A
 * priority that no longer differs comes last, after all that either kernel offers.
 */
#include "engine/search/compare/departure.h"

#include "engine/sim/stepper.h"

#include <stdlib.h>

typedef struct {
    const Protocol *kernel;
    Event latest; /* of those that are not about a priority */
    Event latest_priority;
    Event of_priority[MAX_TASKS]; /* while it still holds; else without a clause */
} Departures;

static void note_departure(void *context, const Event *event)
{
    Departures *departures = context;
    if (event->kind == EVENT_PRIORITY || event->kind == EVENT_FINISH || event->kind == EVENT_ABORT)
        departures->of_priority[event->job.task].clause = NULL;
    if (event->kind == EVENT_RULE)
        departures->of_priority[event->job.task] = *event;
    bool departs = event->clause && event->clause->departs;
    if (departs && event->kind == EVENT_RULE)
        departures->latest_priority = *event;
    else if (departs)
        departures->latest = *event;
    if (event->kind == EVENT_GIVE_UP && departures->kernel->fails_at_limit &&
        event->cause == NO_RESOURCE) {
        departures->latest = *event;
        departures->latest.clause = departures->kernel->timeout;
    }
}

static const Event *differing_priority(const Departures *departures, const Sim *kernel,
                                       const Sim *other)
{
    const Event *found = NULL;
    for (int i = 0; i < kernel->pending_count; i++) {
        int task = kernel->pending[i];
        const Event *event = &departures->of_priority[task];
        if (event->clause && kernel->jobs[task].current != other->jobs[task].current &&
            (!found || task == kernel->running || task == other->running))
            found = event;
    }
    return found;
}

static Event choose_event(const Departures *departures, const Sim *kernel, const Sim *other,
                          Event *past_priority)
{
    const Event *priority = differing_priority(departures, kernel, other);
    const Job *runner = running_job(kernel);
    const Job *rival = job_at(kernel, other->running);
    if (priority)
        return *priority;
    if (!runner || !rival || !can_run(rival) || rival->current > runner->current) {
        *past_priority = departures->latest_priority;
        return departures->latest;
    }
    return (Event){.time = kernel->now,
                   .kind = EVENT_DISPATCH,
                   .clause = why_it_runs(kernel, runner, rival),
                   .job = job_id(runner),
                   .other = job_id(rival),
                   .value = runner->current,
                   .against = rival->current};
}

static Event departure_of(Setup kernel, Setup other, Time at, Event *past_priority)
{
    Departures *departures = calloc(1, sizeof *departures);
    Sim *kernel_run = sim_start(kernel);
    Sim *other_run = sim_start(other);
    Event event = {0};
    if (departures && kernel_run && other_run) {
        departures->kernel = kernel.protocol;
        kernel_run->observer = (Observer){.context = departures, .event = note_departure};
        sim_run_by(kernel_run, INT64_MAX, at);
        sim_run_by(other_run, INT64_MAX, at);
        event = choose_event(departures, kernel_run, other_run, past_priority);
    }
    sim_free(other_run);
    sim_free(kernel_run);
    free(departures);
    return event;
}

bool find_departure(Setup first, Setup second, const Difference *difference, Setup *kernel,
                    Event *event)
{
    event->clause = NULL;
    if (difference->kind != DIFFERENCE_FOUND || first.protocol == second.protocol)
        return false;
    const Setup setups[] = {second, first};
    Event past_priorities[2] = {0};
    for (int i = 0; i < 2 && !event->clause; i++) {
        Bounding other = setups[!i].protocol->bounding;
        *kernel = setups[i];
        if (kernel->protocol->ready_queue &&
            (other == BOUNDING_KERNEL || other == BOUNDING_EACH_JOB_AND_RESOURCE))
            *event = departure_of(*kernel, setups[!i], difference->at, &past_priorities[i]);
    }
    for (int i = 0; i < 2 && !event->clause; i++) {
        *kernel = setups[i];
        *event = past_priorities[i];
    }
    return event->clause != NULL;
}
