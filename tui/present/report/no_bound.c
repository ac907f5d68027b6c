#include "tui/present/report/no_bound.h"

#define TRY_VERIFY "; verify checks every run instead"

const char *no_bound_text(NoBoundReason reason)
{
    static const char *const reasons[NO_BOUND_COUNT] = {
        [NO_BOUND_DEADLOCK] = "a deadlock is possible",
        [NO_BOUND_LIVELOCK] = "a job can spin for ever on a resource that a lower job holds",
        [NO_BOUND_UNCONTROLLED] =
            "a job of medium priority can preempt a lower holder, which makes the wait longer",
        [NO_BOUND_DEFERRED] = "a more urgent job can be blocked and then run late, so the usual "
                              "count of preemptions is too low",
        [NO_BOUND_DROPPED_PRIORITY] = "a holder can lose a priority that it still owes, which "
                                      "lets jobs in between prolong the wait",
        [NO_BOUND_OVERLOAD] = "the utilisation is above 1, so the backlog grows without end",
        [NO_BOUND_STARVED] = "the tasks at or above it fill the processor",
        [NO_BOUND_TOO_LONG] = "the busy period is too long to compute",
        [NO_BOUND_KERNEL] = "the formulas assume the textbook's inheritance, and this kernel "
                            "departs from it" TRY_VERIFY,
        [NO_BOUND_LOOP] = "the formulas prove nothing about loops" TRY_VERIFY,
        [NO_BOUND_SEMAPHORE] = "the formulas prove nothing about semaphores" TRY_VERIFY,
        [NO_BOUND_SLICING] =
            "the formulas assume that no holder loses its turn at a tick" TRY_VERIFY,
        [NO_BOUND_SLEEP] = "the formulas assume that no job sleeps" TRY_VERIFY,
        [NO_BOUND_LIMIT] = "the formulas assume that no lock has a time limit" TRY_VERIFY,
        [NO_BOUND_CROSSING] = "the formulas assume that sections do not cross" TRY_VERIFY,
        [NO_BOUND_MIXED] = "the formulas assume one protocol for all resources" TRY_VERIFY,
        [NO_BOUND_EDF_JITTER] = "under edf the formulas assume that there is no jitter" TRY_VERIFY,
        [NO_BOUND_ENDS_WITH_LOCK] =
            "the formulas assume that a job has work to do after its last lock" TRY_VERIFY};
    return reasons[reason];
}

void report_missing_bounds(Page *page, const Analysis *analysis, bool of_blocking)
{
    const Scenario *scenario = analysis->setup.scenario;
    Text names = {0};
    for (NoBoundReason no_bound = 1; no_bound < NO_BOUND_COUNT; no_bound++) {
        int count = 0;
        for (int i = 0; i < scenario->task_count; i++) {
            const Bounds *bounds = &analysis->of[i];
            if (bounds->no_bound == no_bound && (!of_blocking || bounds->blocking == TIME_NEVER) &&
                count++ < MAX_LISTED)
                text_add(&names, "%s%s", count > 1 ? ", " : "", scenario->tasks[i].name);
        }
        if (count > MAX_LISTED)
            text_add(&names, " and %d more", count - MAX_LISTED);
        if (count)
            page_add(page, ROLE_TROUBLE, "No bound for %s: %s.", names.bytes,
                     no_bound_text(no_bound));
        text_clear(&names);
    }
    text_free(&names);
}
