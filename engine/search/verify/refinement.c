/*
 * 1. A short try of the first grid settles most small scenarios.
 * 2. Otherwise samples give first figures, and then the first grid gets the whole budget.
 * 3. Each finer grid has at most half the step, until one is exact. The cost of the last two
 *    foretells that of the next. Where the exact grid is out of reach, only a little more is spent.
 */
#include "engine/search/verify/refinement.h"

#include "engine/analysis/analysis.h"
#include "engine/base/progress.h"
#include "engine/search/verify/exactness.h"
#include "engine/search/verify/passes.h"

#include <math.h>

enum {
    /* As shares of the whole budget. */
    FIRST_TRY = 2000,
    SAMPLE_STEPS = 25,
    WITHOUT_HOPE = 25,
    /* How much dearer than foretold a pass may be, and the exact one than the next. */
    SLACK = 6,
};

Verification *verify_within(Ranges ranges, size_t memory, int64_t most_work)
{
    Verification *verification = verification_new(ranges, memory);
    if (verification) {
        verification->exactness = INEXACT_STEP_IS_GIVEN;
        verification->explored = pass_over_grid(verification, ranges.step, most_work);
    }
    return verification;
}

Verification *verify(Ranges ranges)
{
    return verify_within(ranges, (size_t)VERIFY_MEBIBYTES << 20, VERIFY_WORK);
}

Verification *verification_of_real_values(Setup setup, bool shorter)
{
    Ranges ranges = ranges_within(setup, exact_grain(setup.scenario), shorter);
    Verification *verification = verification_new(ranges, (size_t)VERIFY_MEBIBYTES << 20);
    if (!verification)
        return NULL;
    verification->is_under_way = true;
    Analysis *analysis = has_several_runs(&ranges) ? analysis_new(setup) : NULL;
    verification->analysis_proves = analysis && analysis_is_safe(analysis);
    analysis_free(analysis);
    return verification;
}

typedef struct {
    Verification *verification;
    Time grain;
    int64_t left, left_without_hope;
    double growth; /* the work goes with the fineness to this power */
} Refiner;

static double work_at(const Refiner *refiner, Time step)
{
    const Verification *last = refiner->verification;
    return (double)last->explored.work *
           pow((double)last->ranges.step / (double)step, refiner->growth);
}

/* Returns whether the pass was complete. */
static bool pass_finer(Refiner *refiner, Time step, int64_t most_work)
{
    Verification *verification = refiner->verification;
    Explored explored = pass_over_grid(verification, step, most_work);
    refiner->left -= explored.work;
    refiner->left_without_hope -= explored.work;
    if (explored.extent != EXPLORED_ALL)
        return false;
    refiner->growth =
        fmax(1, log((double)(explored.work + 1) / (double)(verification->explored.work + 1)) /
                    log((double)verification->ranges.step / (double)step));
    verification->ranges.step = step;
    verification->explored = explored;
    return true;
}

/* Sets how exact the last grid is, and returns whether a finer one was then searched whole. */
static bool refine_once(Refiner *refiner)
{
    Verification *verification = refiner->verification;
    int64_t values = ranged_values_in_a_stretch(verification);
    int64_t parts = refiner->grain / verification->ranges.step;
    bool can_be_exact = !values || !has_timed_waits(verification->ranges.setup.scenario);
    Time goal = verification->exact_step = values < 0 ? 0 : step_finer_than(refiner->grain, values);
    verification->exactness = !can_be_exact                   ? INEXACT_TIMED_WAITS
                              : values >= 0 && parts > values ? EXACT
                              : goal                          ? INEXACT_BUDGET
                                                              : INEXACT_DECIMAL_PLACES;
    if (values && has_countless_rounds(&verification->ranges)) {
        verification->exactness = INEXACT_ROUNDS;
        return false;
    }
    Time next = step_finer_than(refiner->grain, 2 * parts - 1);
    if (values < 0 || parts > values || !(next || goal) || verification->pass_count == MAX_PASSES)
        return false;
    bool has_hope = can_be_exact && goal && work_at(refiner, goal) <= (double)refiner->left;
    if (goal && (goal >= next || (has_hope && goal * 3 > next * 2)))
        next = goal;
    double allowed = (double)refiner->left_without_hope;
    if (has_hope)
        allowed = next == goal
                      ? (double)refiner->left
                      : fmin(fmax(allowed, SLACK * work_at(refiner, next)), (double)refiner->left);
    return work_at(refiner, next) <= allowed && pass_finer(refiner, next, (int64_t)allowed);
}

void refine(Verification *verification, int64_t most_work, int64_t most_after_verdict)
{
    Time step = verification->first_step;
    Explored first = pass_over_grid(verification, step, most_work / FIRST_TRY);
    if (first.extent == EXPLORED_TO_WORK_LIMIT) {
        if (has_several_runs(&verification->ranges))
            pass_over_samples(verification, most_work / SAMPLE_STEPS);
        if (verification->analysis_proves || can_fail(verification))
            most_work = most_after_verdict;
        first = pass_over_grid(verification, step, most_work);
    }
    verification->explored = first;
    Refiner refiner = {verification, exact_grain(verification->ranges.setup.scenario),
                       most_work - first.work, most_work / WITHOUT_HOPE, 2};
    while (is_complete(verification) && refine_once(&refiner))
        continue;
    verification->is_under_way = false;
    verification->was_stopped = progress_was_stopped();
}
