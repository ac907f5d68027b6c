#include "tui/present/report/verification.h"

#include "engine/search/verify/exactness.h"
#include "tui/present/report/reports.h"
#include "tui/present/words/threads.h"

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

static void add_latest(Text *text, Time latest, Time grain)
{
    Limit limit = upper_limit(latest, grain);
    text_add(text, "%s%s", limit.is_reached ? "" : "just under ", time_text(limit.time).text);
}

static void explain_miss(Text *text, const Bands *bands)
{
    const Verification *verification = bands->verification;
    const Scenario *scenario = scenario_of(verification);
    JobId job = most_extreme_job(verification, NOBODY, EXTREME_LATEST);
    Time latest = extremes_of(verification, job)->latest;
    Time deadline = task_deadline(&scenario->tasks[job.task], job.instance);
    text_add(text, "%s can miss its deadline, %s", job_name(scenario, job).text,
             time_text(deadline).text);
    if (latest != TIME_NEVER && latest > deadline) {
        text_put(text, ", and finish as late as ");
        add_latest(text, latest, bands->of[job.task].grain);
    } else if (scenario->tasks[job.task].aborts) {
        text_put(text, ", and is then aborted");
    }
    text_put(text, ".");
}

static bool has_any_deadline(const Scenario *scenario)
{
    for (int i = 0; i < scenario->task_count; i++)
        if (scenario->tasks[i].deadline != TIME_NEVER)
            return true;
    return false;
}

/* Without a deadline, "safe" would promise more than was checked. */
static void explain_safety(Text *text, const Scenario *scenario, Time horizon)
{
    bool has_deadline = has_any_deadline(scenario);
    bool is_safe = has_deadline && !(scenario->features & (FEATURE_LOOP | FEATURE_WAIT));
    if (has_deadline && !is_safe)
        text_put(text, "For all real values");
    else
        text_put(text, is_safe ? "Safe for all real values" : "No deadlock for any real values");
    if (horizon != TIME_NEVER)
        text_add(text, " up to the horizon, %s", time_text(horizon).text);
    text_put(text, has_deadline ? ": no run misses a deadline or deadlocks."
                                : ". There is no deadline to check.");
}

void explain_proof_by_analysis(Text *text, const Verification *verification)
{
    explain_safety(text, scenario_of(verification), TIME_NEVER);
    text_put(text, " The formulas of the analysis are the proof.");
}

static bool is_cut_off(const Bands *bands)
{
    for (int i = 0; i < scenario_of(bands->verification)->task_count; i++)
        if (bands->of[i].is_cut_off)
            return true;
    return false;
}

static void explain_proof_by_search(Text *text, const Bands *bands)
{
    const Scenario *scenario = scenario_of(bands->verification);
    if (has_several_runs(&bands->verification->ranges))
        explain_safety(text, scenario, scenario->horizon);
    else if (scenario->horizon == TIME_NEVER)
        text_put(text, "This one run neither misses a deadline nor deadlocks.");
    else
        text_add(text,
                 "This one run neither misses a deadline nor deadlocks up to the horizon, %s.",
                 time_text(scenario->horizon).text);
    if (is_cut_off(bands))
        text_put(text, " Some jobs can be unfinished there, so try a longer horizon too.");
}

static void explain_delay(Text *text, const Bands *bands)
{
    int task = worst_task(bands);
    const Band *band = &bands->of[task];
    if (!can_be_later(band) || band->extremes.latest == TIME_NEVER)
        return;
    text_add(text, " But %s can %s ", scenario_of(bands->verification)->tasks[task].name,
             bands->from_arrival ? "take" : "finish at");
    add_latest(text, band->extremes.latest, band->grain);
    text_add(text, " instead of %s.", time_text(band->plain).text);
}

static void explain_lack_of_proof(Text *text, const Verification *verification)
{
    text_put(text, "Not proved: ");
    if (!is_complete(verification)) {
        text_put(text, "no run has failed so far, but the answer is incomplete.");
        return;
    }
    if (hides_overload(scenario_of(verification))) {
        text_put(text, "no run fails up to the horizon, but the utilisation is above 1, so work "
                       "piles up after it.");
        return;
    }
    if (is_sample(&verification->ranges)) {
        text_put(text, "no run of this sample fails, but a sample proves nothing.");
        return;
    }
    text_add(text, "no run fails with values %s apart, but a value between them still might.",
             time_text(verification->ranges.step).text);
    if (!has_any_deadline(scenario_of(verification)))
        text_put(text, " There is no deadline, so only a deadlock would be a failure.");
    if (verification->exactness == INEXACT_STEP_IS_GIVEN)
        text_put(text, " Only this one grid was asked for.");
    else if (verification->exactness == INEXACT_TIMED_WAITS)
        text_put(text, " With a sleep or a time limit, no grid is known to be fine enough.");
    else if (verification->exactness == INEXACT_ROUNDS)
        text_put(text, " Shorter durations give a loop more rounds, so no grid is fine enough.");
    else if (verification->exactness == INEXACT_DECIMAL_PLACES)
        text_put(text, " A proof needs values with more than six decimal places.");
    else if (!verification->is_under_way && verification->exact_step)
        text_add(text, " A proof needs values %s apart, %s.",
                 time_text(verification->exact_step).text,
                 verification->was_stopped ? "and the search was stopped before those"
                                           : "which is past the limits of the search");
}

/* With no ranges there is one run, and any grid has it. */
static bool is_safe(const Verification *verification)
{
    return has_several_runs(&verification->ranges) ? is_proved_safe(verification)
                                                   : passes_check(verification);
}

/* What no deadline covers. Returns whether something is wrong with it. */
static bool explain_threads(Text *text, const Bands *bands)
{
    const Scenario *scenario = scenario_of(bands->verification);
    if (scenario->features & FEATURE_LOOP)
        text_put(text, " Whether a loop runs often enough is not judged: look at its rounds.");
    for (int i = 0; i < scenario->task_count; i++) {
        const Band *band = &bands->of[i];
        const char *name = scenario->tasks[i].name;
        if (band->extremes.can_wait_for_ever)
            text_add(text, " But %s can wait for ever, because a signal never comes.", name);
        else if (band->starves)
            text_add(text, " %s starves in the plain run.", name);
        else if (band->is_loop && !band->rounds.fewest && is_complete(bands->verification))
            text_add(text, " In some run, %s completes no round.", name);
        else
            continue;
        return true;
    }
    return false;
}

Style explain_verdict(Text *text, const Bands *bands)
{
    const Verification *verification = bands->verification;
    if (is_safe(verification)) {
        if (verification->analysis_proves)
            explain_proof_by_analysis(text, verification);
        else
            explain_proof_by_search(text, bands);
        explain_delay(text, bands);
        if (explain_threads(text, bands))
            return ROLE_ACCENT | STYLE_BOLD;
        return (scenario_of(verification)->features & FEATURE_LOOP ? ROLE_PLAIN : ROLE_GOOD) |
               STYLE_BOLD;
    }
    if (!can_fail(verification)) {
        explain_lack_of_proof(text, verification);
        explain_threads(text, bands);
        return ROLE_ACCENT | STYLE_BOLD;
    }
    text_put(text, "Not safe: ");
    if (verification->can_deadlock || verification->can_livelock)
        text_add(text, "a %s can be reached%s",
                 verification->can_deadlock ? "deadlock" : "livelock",
                 verification->can_miss ? ", and " : ".");
    else if (verification->can_hang)
        text_add(text, "jobs can wait for one another for ever, as in a deadlock%s",
                 verification->can_miss ? ", and " : ".");
    if (verification->can_miss)
        explain_miss(text, bands);
    return ROLE_TROUBLE | STYLE_BOLD;
}

static void explain_early_end(Text *text, const Verification *verification)
{
    const Explored *explored = &verification->explored;
    if (verification->is_under_way) {
        text_put(text, "These are the runs found so far, and the bands may still grow. ");
        return;
    }
    text_add(text, "The %s incomplete: the search stopped at time %s",
             verification->analysis_proves || can_fail(verification) ? "bands are" : "answer is",
             time_text(explored->reached).text);
    if (explored->extent == EXPLORED_TO_MEMORY_LIMIT)
        text_add(text, ", at its limit of %d MiB of memory", VERIFY_MEBIBYTES);
    if (explored->extent == EXPLORED_TO_WORK_LIMIT)
        text_put(text, ", at its limit of work");
    text_put(text, ". Try narrower ranges, rounder numbers or a shorter horizon. ");
}

void explain_coverage(Text *text, const Verification *verification)
{
    const Ranges *ranges = &verification->ranges;
    bool written = has_ranges(scenario_of(verification));
    TimeText step = time_text(ranges->step);
    if (!is_complete(verification))
        explain_early_end(text, verification);
    if (!has_several_runs(ranges)) {
        text_put(text, "The scenario has no ranges, so there is only one run.");
        return;
    }
    text_add(text, "The %s %s%s%s",
             verification->exactness == EXACT ? "finishes hold for every real value of"
                                              : "search varies",
             written ? "the written ranges" : "", written && ranges->shorter ? " and " : "",
             ranges->shorter ? "shorter durations" : "");
    if (verification->exactness == EXACT && ranges->shorter)
        text_put(text, ", down to almost 0");
    if (verification->exactness == EXACT)
        text_add(text,
                 ". Blocking is measured with values %s apart, and may be longer between them.",
                 step.text);
    else
        text_add(text, ", with values %s apart, and values between those may give more.",
                 step.text);
    if (is_sample(ranges))
        text_add(text,
                 " That spacing does not divide all the times, as %s does, so the runs are only a "
                 "sample.",
                 time_text(scenario_written_grain(scenario_of(verification))).text);
}

void explain_finishes(Text *text, const Band *band)
{
    const Extremes *extremes = &band->extremes;
    const char *never = band->aborts ? "aborted" : "never";
    if (band->is_loop) {
        if (band->knows_rounds && band->rounds.fewest < band->rounds.most)
            text_add(text, "%" PRId64 " to ", band->rounds.fewest);
        text_put(text, band->knows_rounds ? rounds_text(band->rounds.most).text : "unknown");
        return;
    }
    if (extremes->earliest == TIME_NEVER) {
        text_put(text, extremes->latest == TIME_NEVER ? never : "unknown");
        return;
    }
    Limit earliest = lower_limit(extremes->earliest, band->grain);
    text_add(text, "%s%s", earliest.is_reached ? "" : "just over ", time_text(earliest.time).text);
    if (extremes->latest_known > extremes->earliest || !earliest.is_reached) {
        text_put(text, " to ");
        add_latest(text, extremes->latest_known, band->grain);
    }
    if (extremes->latest == TIME_NEVER)
        text_add(text, ", or %s", never);
}

static JobName plain_text(const Band *band)
{
    JobName text = rounds_text(band->plain_rounds);
    if (!band->is_loop || band->plain_rounds == TIME_NEVER)
        snprintf(text.text, sizeof text.text, "%s", or_dash(band->plain).text);
    return text;
}

void explain_band(Text *text, const Bands *bands, int task)
{
    const Band *band = &bands->of[task];
    text_add(text, band->is_loop ? "%s completes " : "%s's %s: ",
             scenario_of(bands->verification)->tasks[task].name,
             bands->from_arrival ? "response time" : "finish");
    explain_finishes(text, band);
    if (band->plain != TIME_NEVER || band->is_loop)
        text_add(text, ". In the plain run: %s", plain_text(band).text);
    if (band->extremes.most_blocked)
        text_add(text, ". The longest blocking found is %s.",
                 time_text(band->extremes.most_blocked).text);
    else
        text_put(text, ". Its blocking time is 0 in every run that was found.");
    if (band->extremes.can_wait_for_ever)
        text_put(text, " It can wait for ever.");
}

void report_hidden_finishes(Page *page, const Bands *bands)
{
    if (is_cut_off(bands) && is_complete(bands->verification))
        page_add(page, ROLE_DIM, "Finishes after the horizon are left out.");
}

void report_extremes(Page *page, const Bands *bands)
{
    const Scenario *scenario = scenario_of(bands->verification);
    Table table = {0};
    Text finishes = {0};
    const Verification *verification = bands->verification;
    bool is_certain = verification->analysis_proves || verification->exactness == EXACT ||
                      (is_complete(verification) && !has_several_runs(&verification->ranges));
    const char *no_miss = is_certain ? "no" : is_complete(verification) ? "none found" : "unknown";
    table_columns(&table, bands->from_arrival
                              ? "<job|deadline|plain run|<response time|most blocked|<can miss"
                              : "<job|deadline|plain run|<finish|most blocked|<can miss");
    for (int i = 0; i < scenario->task_count; i++) {
        const Band *band = &bands->of[i];
        text_clear(&finishes);
        explain_finishes(&finishes, band);
        table_cell(&table, "%s", scenario->tasks[i].name);
        table_cell(&table, "%s", or_dash(band->deadline).text);
        table_cell(&table, "%s", plain_text(band).text);
        table_cell(&table, "%s", finishes.bytes);
        table_cell(&table, "%s", time_text(band->extremes.most_blocked).text);
        table_cell(&table, "%s", band->is_loop ? "-" : band->extremes.can_miss ? "yes" : no_miss);
    }
    text_free(&finishes);
    page_table(page, &table);
    if (bands->from_arrival)
        page_add(page, ROLE_DIM,
                 "Times count from each job's arrival. The JSON output has every job of a task.");
    report_hidden_finishes(page, bands);
}

void explain_extreme_run(Text *text, const Verification *verification, Goal goal, size_t changes)
{
    text_add(text, "In this run under %s, ", verification->ranges.setup.protocol->title);
    if (goal.extreme == EXTREME_STUCK && verification->can_hang)
        text_put(text, "jobs wait for one another for ever");
    else if (goal.extreme == EXTREME_STUCK)
        text_add(text, "a %s forms", verification->can_deadlock ? "deadlock" : "livelock");
    else if (is_loop(&scenario_of(verification)->tasks[goal.job.task]))
        text_add(text, "%s's round %" PRId64, actor_name(scenario_of(verification), goal.job).text,
                 goal.job.instance);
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
