#include "engine/base/progress.h"
#include "engine/search/verify/exactness.h"
#include "engine/search/verify/refinement.h"
#include "tui/cli/commands.h"
#include "tui/host/load.h"
#include "tui/present/cells/glyphs.h"
#include "tui/present/format/json.h"
#include "tui/present/memory.h"
#include "tui/present/report/reports.h"
#include "tui/present/report/verification.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    bool is_asked_for;
    JobId job; /* with instance 0 for whichever job of the task shows it best */
    Extreme extreme;
} WitnessRequest;

static const char *name_of_proof(const Verification *verification)
{
    if (!is_proved_safe(verification))
        return NULL;
    return verification->analysis_proves ? "analysis" : "search";
}

static void put_limits(Json *json, const Extremes *extremes, Time grain)
{
    Limit earliest = lower_limit(extremes->earliest, grain);
    Limit latest = upper_limit(extremes->latest, grain);
    json_time(json, "earliest_limit", earliest.time);
    json_bool(json, "earliest_reached", earliest.is_reached && earliest.time != TIME_NEVER);
    json_time(json, "latest_limit", latest.time);
    json_bool(json, "latest_reached", latest.is_reached && latest.time != TIME_NEVER);
}

static void put_loops(Json *json, const Verification *verification)
{
    const Scenario *scenario = verification->ranges.setup.scenario;
    json_array(json, "loops");
    for (int i = 0; i < scenario->task_count; i++) {
        if (!is_loop(&scenario->tasks[i]))
            continue;
        Rounds rounds = rounds_of(verification, i);
        json_row(json);
        json_text(json, "name", scenario->tasks[i].name);
        json_number(json, "fewest_rounds",
                    is_complete(verification) ? number_text(rounds.fewest).text : NULL);
        json_number(json, "most_rounds",
                    is_complete(verification) ? number_text(rounds.most).text : NULL);
        json_close(json);
    }
    json_close(json);
}

static void write_json(const Verification *verification)
{
    const Ranges *ranges = &verification->ranges;
    const Scenario *scenario = ranges->setup.scenario;
    Time grain = verification->exactness == EXACT ? exact_grain(scenario) : 0;
    int64_t counts[MAX_TASKS];
    for (int i = 0; i < scenario->task_count; i++)
        counts[i] = time_min(verified_job_count(verification, i),
                             is_loop(&scenario->tasks[i]) ? rounds_of(verification, i).most + 1
                                                          : TIME_NEVER);
    Json json = json_document(stdout, scenario);
    json_text(&json, "protocol", ranges->setup.protocol->name);
    json_time(&json, "step", ranges->step);
    json_bool(&json, "complete", is_complete(verification));
    json_bool(&json, "sampled", is_sample(ranges));
    json_time(&json, "horizon", scenario->horizon);
    json_bool(&json, "proved", passes_check(verification));
    json_bool(&json, "exact", verification->exactness == EXACT);
    json_text(&json, "proof", name_of_proof(verification));
    json_integer(&json, "states", verification->explored.states);
    json_bool(&json, "deadlock_reachable", verification->can_deadlock);
    if (verification->ranges.setup.scenario->features & FEATURE_WAIT)
        json_bool(&json, "hang_reachable", verification->can_hang);
    json_bool(&json, "livelock_reachable", verification->can_livelock);
    if (scenario->features & FEATURE_LOOP)
        put_loops(&json, verification);
    json_array(&json, "jobs");
    for (JobId job = {0}; job.task < scenario->task_count; job.task++)
        for (job.instance = 1; job.instance <= counts[job.task]; job.instance++) {
            const Extremes *extremes = extremes_of(verification, job);
            json_row(&json);
            json_text(&json, "name", scenario->tasks[job.task].name);
            json_integer(&json, "instance", job.instance);
            json_time(&json, "earliest_finish", extremes->earliest);
            json_time(&json, "latest_finish", extremes->latest);
            json_time(&json, "most_blocked", extremes->most_blocked);
            json_bool(&json, "can_miss", extremes->can_miss);
            if (scenario->features & FEATURE_WAIT)
                json_bool(&json, "can_wait_for_ever", extremes->can_wait_for_ever);
            if (grain)
                put_limits(&json, extremes, grain);
            json_close(&json);
        }
    json_close(&json);
    json_close(&json);
}

/* What is known before the search. */
static void write_opening(const Verification *verification, bool ascii)
{
    Page page = {.width = PRINT_WIDTH, .ascii = ascii};
    report_heading(&page, verification->ranges.setup);
    if (verification->analysis_proves) {
        Text text = {0};
        explain_proof_by_analysis(&text, verification);
        page_take(&page, ROLE_PLAIN, &text);
        page_add(&page, ROLE_PLAIN, "The search now looks for each job's finishes.");
        page_gap(&page);
        text_free(&text);
    }
    page_write(&page, stdout);
    fflush(stdout);
    page_free(&page);
}

static void write_text(const Verification *verification, bool ascii)
{
    Page page = {.width = PRINT_WIDTH, .ascii = ascii};
    Text text = {0};
    Bands *bands = bands_new(verification);
    bands_print(stdout, bands, PRINT_WIDTH, ascii);
    report_extremes(&page, bands);
    page_gap(&page);
    page_take(&page, explain_verdict(&text, bands), &text);
    const Scenario *scenario = verification->ranges.setup.scenario;
    report_caveats(&page, scenario);
    if (scenario->caveat_count)
        page_gap(&page);
    explain_coverage(&text, verification);
    if (!has_several_runs(&verification->ranges))
        text_put(&text, " With --shorter, every duration may also be shorter.");
    else
        text_add(&text, " The search went through %" PRId64 " states.",
                 verification->explored.states);
    if (can_fail(verification))
        text_add(&text, " %s prints a run that fails.",
                 verification->can_miss ? "--witness with a job's name" : "--deadlock");
    else if (verification->exactness == INEXACT_STEP_IS_GIVEN &&
             has_several_runs(&verification->ranges))
        text_put(&text, " Without --step, the search tries for a proof.");
    page_take(&page, ROLE_PLAIN, &text);
    page_write(&page, stdout);
    page_free(&page);
    text_free(&text);
    free(bands);
}

/* A name, or "T#3" for one job of a task. */
static bool find_job(const Scenario *scenario, const char *name, JobId *job)
{
    const char *mark = strrchr(name, '#');
    if (mark && mark[1] && !mark[1 + strspn(mark + 1, "0123456789")] &&
        task_named(scenario, name) < 0) {
        char *task = must(strndup(name, (size_t)(mark - name)));
        *job = (JobId){task_named(scenario, task), strtoll(mark + 1, NULL, 10)};
        free(task);
        if (job->task >= 0 && job->instance > 0)
            return true;
    }
    *job = (JobId){choose_task(scenario, name), 0};
    return job->task != NOBODY;
}

static bool read_witness_request(const Options *options, const Scenario *scenario,
                                 WitnessRequest *request)
{
    static const char *const extremes[] = {"latest", "earliest", "blocking"};
    const char *name = options->given[OPTION_WITNESS];
    const char *of = options->given[OPTION_OF];
    *request = (WitnessRequest){name || options->given[OPTION_DEADLOCK],
                                {NOBODY, 0},
                                name ? EXTREME_LATEST : EXTREME_STUCK};
    if (name && options->given[OPTION_DEADLOCK])
        return complain("give either --witness NAME or --deadlock to", "verify", "");
    if (of && !name)
        return complain("the option", "--of", " goes with --witness NAME");
    if (request->is_asked_for && options->given[OPTION_FORMAT])
        return complain("a witness is a scenario, so leave out", "--format", "");
    while (of && request->extreme < EXTREME_STUCK && strcmp(of, extremes[request->extreme]) != 0)
        request->extreme++;
    if (of && request->extreme == EXTREME_STUCK)
        return complain("unknown extreme", of, ": use latest, earliest or blocking");
    return !name || find_job(scenario, name, &request->job);
}

/* NULL if the request can be met. */
static const char *lack_of_witness(const Verification *verification, WitnessRequest *request)
{
    if (request->extreme == EXTREME_STUCK)
        return can_get_stuck(verification) ? NULL : "No run that was found has a deadlock.";
    if (!request->job.instance)
        request->job = most_extreme_job(verification, request->job.task, request->extreme);
    if (has_witness(verification, request->job, request->extreme))
        return NULL;
    return is_complete(verification) ? "That job does not arrive before the horizon."
                                     : "The search did not reach the end of that job.";
}

static bool write_witness(const Verification *verification, WitnessRequest request, bool ascii)
{
    const char *lack = lack_of_witness(verification, &request);
    Goal goal = lack ? (Goal){0} : goal_for(verification, request.job, request.extreme);
    size_t changes = 0;
    Scenario *witness = lack ? NULL : find_extreme_run(goal, &changes);
    progress_finish();
    Text words = {0};
    if (witness)
        explain_extreme_run(&words, verification, goal, changes);
    else
        text_put(&words, lack ? lack : "That run is past the limits of the search or of a file.");
    write_line(stderr, words.bytes, ascii);
    if (witness) {
        scenario_drop_ranges(witness);
        must_succeed(scenario_replace_narration(witness, words.bytes));
        print_scenario((Setup){witness, verification->ranges.setup.protocol});
    }
    text_free(&words);
    scenario_free(witness);
    return witness != NULL;
}

static bool read_grid(const Options *options, Ranges *ranges)
{
    if (!option_time(options, OPTION_STEP, &ranges->step))
        return false;
    if (!ranges->step)
        return complain("--step", options->given[OPTION_STEP], " must be above 0");
    if (options->given[OPTION_EXACT] && !options->given[OPTION_CHECK])
        return complain("the option", "--exact", " goes with --check");
    return true;
}

static Verification *search(const Options *options, Ranges ranges, bool is_text)
{
    bool has_step = options->given[OPTION_STEP] != NULL;
    Verification *verification =
        must(has_step ? verify(ranges) : verification_of_real_values(ranges.setup, ranges.shorter));
    progress_finish();
    if (is_text)
        write_opening(verification, options->display.ascii);
    /* A reader who has the answer should not wait long for the bands. */
    if (!has_step)
        refine(verification, VERIFY_WORK, is_text ? VERIFY_WORK / 10 : VERIFY_WORK);
    progress_finish();
    return verification;
}

int command_verify(const Options *options, Setup setup)
{
    Ranges ranges = ranges_of(setup, options->given[OPTION_SHORTER] != NULL);
    WitnessRequest request;
    bool json = false;
    if (!option_json(options, &json) || !read_grid(options, &ranges) ||
        !read_witness_request(options, setup.scenario, &request))
        return STATUS_ERROR;
    warn_of_chosen_protocol(options->operand, setup);
    Verification *verification = search(options, ranges, !json && !request.is_asked_for);
    bool fails = options->given[OPTION_CHECK] &&
                 !(options->given[OPTION_EXACT] ? is_proved_safe : passes_check)(verification);
    if ((json || request.is_asked_for) && (!is_complete(verification) || is_sample(&ranges))) {
        Text coverage = {0};
        explain_coverage(&coverage, verification);
        write_line(stderr, coverage.bytes, options->display.ascii);
        text_free(&coverage);
    }
    if (request.is_asked_for)
        fails |= !write_witness(verification, request, options->display.ascii);
    else if (json)
        write_json(verification);
    else
        write_text(verification, options->display.ascii);
    verification_free(verification);
    return fails ? STATUS_CHECK_FAILED : STATUS_OK;
}
