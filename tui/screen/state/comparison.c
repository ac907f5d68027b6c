#include "tui/screen/state/comparison.h"

#include "engine/protocols/table.h"
#include "tui/present/memory.h"
#include "tui/present/words/changes.h"

#include <stdlib.h>

/* Returns how far they reach. */
static Time find_shifts(Setup from, Setup to, ShiftOrder *order, Shift *shifts)
{
    Baseline *baseline = must(baseline_new(from));
    Sim *sim = must(sim_start(to));
    baseline_compare(baseline, sim, NOBODY, order, shifts);
    Time until = baseline->whole ? TIME_NEVER : baseline->until;
    if (!sim->ended && sim->now < until)
        until = sim->now;
    sim_free(sim);
    free(baseline);
    return until;
}

/* Above 0 if the job fares worse in the second run, below 0 if better. */
static Time harm_in(const Shift *shift)
{
    if (shift->missed != shift->missed_before && shift->before != TIME_NEVER)
        return shift->missed - shift->missed_before;
    return shift_size(shift);
}

const Shift *comparison_largest_shift(const Comparison *comparison, bool worse)
{
    const Shift *heaviest = NULL;
    for (int i = 0; i < comparison->shift_count; i++) {
        const Shift *shift = &comparison->shifts[i];
        if ((worse ? harm_in(shift) > 0 : harm_in(shift) < 0) &&
            (!heaviest || shift_matters_more(shift, heaviest)))
            heaviest = shift;
    }
    return heaviest;
}

static int worst_hit(const Shift *shifts, int count)
{
    int worst = 0;
    for (int i = 1; i < count; i++)
        worst = shift_is_worse(&shifts[i], &shifts[worst]) ? i : worst;
    return worst;
}

/* A change to one job of a task counts twice, because a cause is explained only for a change to
 * a whole body. */
static int restore_actual_work(Task *task, const Task *earlier, int index, Anomaly *last)
{
    int count = 0;
    for (Actual *actual = task->actuals; actual && actual < task->actuals + task->actual_count;
         actual++)
        for (int i = 0; actual->durations && task->body[i].kind != OP_END; i++) {
            Time then = planned_duration(earlier, actual->instance, i);
            if (actual->durations[i] >= then || task->body[i].duration < earlier->body[i].duration)
                continue;
            *last = (Anomaly){
                .duration = {index, FIELD_DURATION, i}, .from = then, .to = actual->durations[i]};
            actual->durations[i] = then;
            count += task->recurs || actual->release != TIME_NEVER || !last->to ? 2 : 1;
        }
    return count;
}

/* Gives `longer` the durations that `earlier` has longer. Returns how many, and the last. */
static int restore_work(Scenario *longer, const Scenario *earlier, Anomaly *last)
{
    int count = 0;
    for (int task = 0; task < longer->task_count; task++) {
        int twin = task_with_id(earlier, longer->tasks[task].id);
        if (twin < 0 ||
            !have_same_steps(longer, &longer->tasks[task], earlier, &earlier->tasks[twin]))
            continue;
        count += restore_actual_work(&longer->tasks[task], &earlier->tasks[twin], task, last);
        for (int i = 0; longer->tasks[task].body[i].kind != OP_END; i++) {
            Time now = longer->tasks[task].body[i].duration;
            Time then = earlier->tasks[twin].body[i].duration;
            if (now >= then)
                continue;
            *last = (Anomaly){.duration = {task, FIELD_DURATION, i}, .from = then, .to = now};
            if (field_set(longer, last->duration, then))
                return 0;
            count++;
        }
    }
    return count;
}

/* Other changes are kept on both sides, so that only less work is blamed. */
static void judge_less_work(Comparison *comparison, Setup now, const Scenario *earlier)
{
    Scenario *longer = must(scenario_copy(now.scenario));
    Shift *shifts = must(calloc((size_t)longer->task_count, sizeof(Shift)));
    Setup before = {longer, now.protocol};
    scenario_keep_horizon(longer);
    Anomaly anomaly;
    int shortened = restore_work(longer, earlier, &anomaly);
    if (shortened)
        find_shifts(before, now, shift_is_worse, shifts);
    int victim = comparison->victim;
    if (victim == NOBODY || victim >= longer->task_count || shift_size(&shifts[victim]) <= 0)
        victim = worst_hit(shifts, longer->task_count);
    if (shift_size(&shifts[victim]) > 0) {
        anomaly.victim = shifts[victim];
        text_add(&comparison->verdict, "Less work makes a job later: ");
        explain_shift(&comparison->verdict, longer, &anomaly.victim);
        if (shortened == 1)
            comparison->cause_at = explain_cause(&comparison->cause, before, &anomaly);
    }
    free(shifts);
    scenario_free(longer);
}

typedef struct {
    const Comparison *comparison;
    const Scenario *own, *on_screen;
    Time *blocked;
    int64_t *rounds;
} BlockingLook;

static void note_blocking(void *context, const JobResult *result)
{
    const BlockingLook *look = context;
    int task = look->own == look->on_screen
                   ? result->job.task
                   : task_with_id(look->on_screen, look->own->tasks[result->job.task].id);
    if (task >= 0 && is_loop(&look->own->tasks[result->job.task])) {
        look->rounds[task] += result->finish <= look->comparison->rounds_until;
        look->blocked[task] = result->job.instance == 1
                                  ? result->blocked
                                  : time_max(look->blocked[task], result->blocked);
    } else if (task >= 0 && look->comparison->shifts[task].job.instance == result->job.instance) {
        look->blocked[task] = result->blocked;
    }
    /* A spinner has no blocking time, but a 0 would make it look well off. */
    if (task >= 0 && result->spun &&
        look->comparison->shifts[task].job.instance == result->job.instance)
        look->blocked[task] = TIME_NEVER;
}

static void find_blocking(Comparison *comparison, Setup setup, const Scenario *on_screen,
                          bool lower)
{
    enum {
        MOST_STEPS = 100000
    };
    BlockingLook look = {comparison, setup.scenario, on_screen, comparison->blocked[lower],
                         comparison->rounds[lower]};
    for (int task = 0; task < comparison->shift_count; task++) {
        look.blocked[task] = TIME_NEVER;
        look.rounds[task] = 0;
    }
    Sim *sim = must(sim_start(setup));
    sim->observer = (Observer){.context = &look, .result = note_blocking};
    sim_run(sim, MOST_STEPS);
    if (!sim->ended && sim->loops)
        comparison->rounds_until = time_min(comparison->rounds_until, sim->now - 1);
    sim_free(sim);
}

void comparison_update(Comparison *comparison, const Edits *edits, const Protocol *protocol)
{
    comparison_clear(comparison);
    bool by_version = comparison->by_version;
    comparison->scenario =
        by_version ? edits_base(edits, comparison->version) : edits_current(edits);
    Setup other = {comparison->scenario, by_version ? protocol : comparison->rival};
    if (!scenario_allows(other.scenario, other.protocol))
        other.protocol = other.scenario->protocol;
    labels_make_beside(&comparison->labels, other.scenario, edits_current(edits));
    Setup now = {edits_current(edits), protocol};
    player_start(&comparison->player, other.scenario, other.protocol);
    comparison->difference = first_difference(other, now, DIFFERENCE_BUDGET);
    explain_difference(&comparison->difference_words, &comparison->rule, other, now,
                       &comparison->difference);
    comparison->shift_count = now.scenario->task_count;
    comparison->shifts = must(calloc((size_t)now.scenario->task_count, sizeof(Shift)));
    comparison->until = find_shifts(other, now, shift_matters_more, comparison->shifts);
    comparison->rounds_until = time_min(other.scenario->horizon, now.scenario->horizon);
    for (Time until = -1; until != comparison->rounds_until;) {
        until = comparison->rounds_until;
        find_blocking(comparison, other, now.scenario, false);
        find_blocking(comparison, now, now.scenario, true);
    }
    if (by_version)
        judge_less_work(comparison, now, other.scenario);
    if (by_version && !comparison->verdict.length && edits->at > comparison->version + 1)
        judge_less_work(comparison, now, edits->versions[edits->at - 1].scenario);
}

void comparison_choose(Comparison *comparison, Setup setup, bool with_original)
{
    comparison->by_version = with_original;
    comparison->version = 0;
    comparison->victim = NOBODY;
    static const char *const rivals[] = {"none", "pip", "srp", "icpp"};
    /* Where the scenario allows only one protocol, that is compared with itself. */
    for (size_t i = 0;
         i < COUNT(rivals) && (!comparison->rival || comparison->rival == setup.protocol); i++)
        if (scenario_allows(setup.scenario, protocol_find(rivals[i])))
            comparison->rival = protocol_find(rivals[i]);
}

void comparison_clear(Comparison *comparison)
{
    player_free(&comparison->player);
    free(comparison->shifts);
    text_free(&comparison->difference_words);
    text_free(&comparison->rule);
    text_free(&comparison->verdict);
    text_free(&comparison->cause);
    comparison->scenario = NULL;
    comparison->shifts = NULL;
}
