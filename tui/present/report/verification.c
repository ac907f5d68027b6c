#include "tui/present/report/verification.h"

#include "tui/present/report/reports.h"
#include "tui/present/words/names.h"

#include <inttypes.h>

static const Scenario *scenario_of(const Verification *verification)
{
    return verification->ranges.setup.scenario;
}

int worst_task(const Bands *bands)
{
    const Verification *verification = bands->verification;
    int worst = most_extreme_job(verification, NOBODY, EXTREME_LATEST).task;
    Time most = 0;
    for (int i = 0; !verification->can_miss && i < scenario_of(verification)->task_count; i++) {
        const Band *band = &bands->of[i];
        if (can_be_later(band) && band->extremes.latest - band->plain > most) {
            most = band->extremes.latest - band->plain;
            worst = i;
        }
    }
    return worst == NOBODY ? 0 : worst;
}

static void explain_miss(Text *text, const Verification *verification)
{
    const Scenario *scenario = scenario_of(verification);
    JobId job = most_extreme_job(verification, NOBODY, EXTREME_LATEST);
    Time latest = extremes_of(verification, job)->latest;
    Time deadline = task_deadline(&scenario->tasks[job.task], job.instance);
    text_add(text, "%s can miss its deadline, %s", job_name(scenario, job).text,
             time_text(deadline).text);
    if (latest != TIME_NEVER && latest > deadline)
        text_add(text, ", and finish as late as %s", time_text(latest).text);
    else if (scenario->tasks[job.task].aborts)
        text_put(text, ", and is then aborted");
    text_put(text, ".");
}

static void explain_safety(Text *text, const Bands *bands)
{
    const Ranges *ranges = &bands->verification->ranges;
    const Scenario *scenario = ranges->setup.scenario;
    bool has_deadline = false;
    bool is_cut_off = false;
    for (int i = 0; i < scenario->task_count; i++) {
        has_deadline |= scenario->tasks[i].deadline != TIME_NEVER;
        is_cut_off |= bands->of[i].is_cut_off;
    }
    if (!has_ranges(scenario) && !ranges->shorter)
        text_put(text, "This one run neither misses a deadline nor deadlocks");
    else if (has_deadline)
        text_add(text, "%s in steps of %s: no run misses a deadline or deadlocks",
                 is_cut_off ? "So far" : "Safe", time_text(ranges->step).text);
    else
        text_put(text, "No run deadlocks, and there is no deadline to miss");
    if (scenario->horizon != TIME_NEVER)
        text_add(text, " up to the horizon, %s", time_text(scenario->horizon).text);
    const Band *band = &bands->of[worst_task(bands)];
    if (is_cut_off)
        text_put(text, "; but some jobs can be unfinished there, so try a longer horizon too");
    else if (can_be_later(band) && band->extremes.latest != TIME_NEVER)
        text_add(text, "; but %s can %s %s instead of %s", scenario->tasks[worst_task(bands)].name,
                 bands->from_arrival ? "take" : "finish at", time_text(band->extremes.latest).text,
                 time_text(band->plain).text);
    text_put(text, ".");
}

static const char *why_not_proved(const Verification *verification)
{
    if (!is_complete(verification))
        return "No run has failed so far, but the answer is incomplete.";
    if (is_sample(&verification->ranges))
        return "No run of this sample fails, but a sample proves nothing.";
    return "No run fails up to the horizon, but the utilisation is above 1, so work piles up after "
           "it.";
}

Style explain_verdict(Text *text, const Bands *bands)
{
    const Verification *verification = bands->verification;
    if (is_proved_safe(verification)) {
        explain_safety(text, bands);
        return ROLE_GOOD | STYLE_BOLD;
    }
    if (!can_fail(verification)) {
        text_put(text, why_not_proved(verification));
        return ROLE_ACCENT | STYLE_BOLD;
    }
    if (verification->can_deadlock || verification->can_livelock)
        text_add(text, "A %s can be reached%s",
                 verification->can_deadlock ? "deadlock" : "livelock",
                 verification->can_miss ? ", and " : ".");
    if (verification->can_miss)
        explain_miss(text, verification);
    return ROLE_TROUBLE | STYLE_BOLD;
}

static void explain_early_end(Text *text, const Explored *explored)
{
    text_add(text, "The answer is incomplete: the search stopped at time %s",
             time_text(explored->reached).text);
    if (explored->extent == EXPLORED_TO_MEMORY_LIMIT)
        text_add(text, ", at its limit of %d MiB of memory", VERIFY_MEBIBYTES);
    if (explored->extent == EXPLORED_TO_WORK_LIMIT)
        text_put(text, ", at its limit of work");
    text_put(text, ". Try narrower ranges, a shorter horizon or a coarser step. ");
}

void explain_coverage(Text *text, const Verification *verification)
{
    const Ranges *ranges = &verification->ranges;
    bool written = has_ranges(scenario_of(verification));
    if (!is_complete(verification))
        explain_early_end(text, &verification->explored);
    if (!written && !ranges->shorter) {
        text_put(text, "The scenario has no ranges, so there is only one run.");
        return;
    }
    text_add(text, "The runs have %s%s%s, in steps of %s.",
             written ? "every value of the written ranges" : "",
             written && ranges->shorter ? " and " : "",
             ranges->shorter ? "every combination of shorter durations" : "",
             time_text(ranges->step).text);
    if (is_sample(ranges))
        text_add(
            text,
            " That step does not divide all the times, as %s does, so the runs are only a sample.",
            time_text(scenario_grain(scenario_of(verification))).text);
}

void explain_finishes(Text *text, const Band *band)
{
    const Extremes *extremes = &band->extremes;
    const char *never = band->aborts ? "aborted" : "never";
    if (extremes->earliest == TIME_NEVER) {
        text_put(text, extremes->latest == TIME_NEVER ? never : "unknown");
        return;
    }
    text_put(text, time_text(extremes->earliest).text);
    if (extremes->latest_known > extremes->earliest)
        text_add(text, " to %s", time_text(extremes->latest_known).text);
    if (extremes->latest == TIME_NEVER)
        text_add(text, ", or %s", never);
}

void explain_band(Text *text, const Bands *bands, int task)
{
    const Band *band = &bands->of[task];
    text_add(text, "%s's %s: ", scenario_of(bands->verification)->tasks[task].name,
             bands->from_arrival ? "response time" : "finish");
    explain_finishes(text, band);
    if (band->plain != TIME_NEVER)
        text_add(text, ". In the plain run: %s", time_text(band->plain).text);
    if (band->extremes.most_blocked)
        text_add(text, ". It is blocked for up to %s.",
                 time_text(band->extremes.most_blocked).text);
    else
        text_put(text, ". It is never blocked.");
}

void report_extremes(Page *page, const Bands *bands)
{
    const Scenario *scenario = scenario_of(bands->verification);
    Table table = {0};
    Text finishes = {0};
    bool is_cut_off = false;
    table_columns(&table, bands->from_arrival
                              ? "<job|deadline|plain run|<response time|most blocked|<can miss"
                              : "<job|deadline|plain run|<finish|most blocked|<can miss");
    for (int i = 0; i < scenario->task_count; i++) {
        const Band *band = &bands->of[i];
        text_clear(&finishes);
        explain_finishes(&finishes, band);
        table_cell(&table, "%s", scenario->tasks[i].name);
        table_cell(&table, "%s", or_dash(band->deadline).text);
        table_cell(&table, "%s", or_dash(band->plain).text);
        table_cell(&table, "%s", finishes.bytes);
        table_cell(&table, "%s", time_text(band->extremes.most_blocked).text);
        table_cell(&table, "%s",
                   band->extremes.can_miss            ? "yes"
                   : is_complete(bands->verification) ? "no"
                                                      : "unknown");
        is_cut_off |= band->is_cut_off;
    }
    text_free(&finishes);
    page_table(page, &table);
    if (bands->from_arrival)
        page_add(page, ROLE_DIM,
                 "Times count from each job's arrival. The JSON output has every job of a task.");
    if (is_cut_off && is_complete(bands->verification))
        page_add(page, ROLE_DIM, "Finishes after the horizon are left out.");
}

void explain_extreme_run(Text *text, const Verification *verification, Goal goal, size_t changes)
{
    text_add(text, "In this run under %s, ", verification->ranges.setup.protocol->title);
    if (goal.extreme == EXTREME_STUCK)
        text_add(text, "a %s forms", verification->can_deadlock ? "deadlock" : "livelock");
    else
        text_put(text, job_name(scenario_of(verification), goal.job).text);
    if (goal.extreme == EXTREME_BLOCKING)
        text_add(text, " is blocked for %s", time_text(goal.value).text);
    else if (goal.extreme != EXTREME_STUCK && goal.value == TIME_NEVER)
        text_put(text, " does not finish");
    else if (goal.extreme != EXTREME_STUCK)
        text_add(text, " finishes at %s", time_text(goal.value).text);
    if (changes)
        text_add(text, ". %zu %s from the plain run.", changes,
                 changes == 1 ? "value differs" : "values differ");
    else
        text_put(text, ". It has the earliest releases and the longest durations.");
}
