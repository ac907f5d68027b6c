#include "engine/base/progress.h"
#include "tui/cli/commands.h"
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

static void write_json(const Verification *verification)
{
    const Ranges *ranges = &verification->ranges;
    const Scenario *scenario = ranges->setup.scenario;
    Json json = json_document(stdout, scenario);
    json_text(&json, "protocol", ranges->setup.protocol->name);
    json_time(&json, "step", ranges->step);
    json_bool(&json, "complete", is_complete(verification));
    json_bool(&json, "sampled", is_sample(ranges));
    json_time(&json, "horizon", scenario->horizon);
    json_bool(&json, "proved", is_proved_safe(verification));
    json_integer(&json, "states", verification->explored.states);
    json_bool(&json, "deadlock_reachable", verification->can_deadlock);
    json_bool(&json, "livelock_reachable", verification->can_livelock);
    json_array(&json, "jobs");
    for (JobId job = {0}; job.task < scenario->task_count; job.task++)
        for (job.instance = 1; job.instance <= verified_job_count(verification, job.task);
             job.instance++) {
            const Extremes *extremes = extremes_of(verification, job);
            json_row(&json);
            json_text(&json, "name", scenario->tasks[job.task].name);
            json_integer(&json, "instance", job.instance);
            json_time(&json, "earliest_finish", extremes->earliest);
            json_time(&json, "latest_finish", extremes->latest);
            json_time(&json, "most_blocked", extremes->most_blocked);
            json_bool(&json, "can_miss", extremes->can_miss);
            json_close(&json);
        }
    json_close(&json);
    json_close(&json);
}

static void write_text(const Verification *verification, bool ascii)
{
    const Ranges *ranges = &verification->ranges;
    Page heading = {.width = PRINT_WIDTH, .ascii = ascii};
    Page page = heading;
    Text text = {0};
    Bands *bands = bands_new(verification);
    report_heading(&heading, ranges->setup);
    page_write(&heading, stdout);
    bands_print(stdout, bands, PRINT_WIDTH, ascii);
    report_extremes(&page, bands);
    page_gap(&page);
    page_take(&page, explain_verdict(&text, bands), &text);
    explain_coverage(&text, verification);
    if (!has_ranges(ranges->setup.scenario) && !ranges->shorter)
        text_put(&text, " With --shorter, every duration may also be shorter.");
    else
        text_add(&text, " The search went through %" PRId64 " states.",
                 verification->explored.states);
    if (has_ranges(ranges->setup.scenario) && !can_fail(verification) &&
        ranges->step == scenario_grain(ranges->setup.scenario))
        text_add(&text, " A finer step can find more: the screen uses --step %s.",
                 time_text(scenario_half_grain(ranges->setup.scenario)).text);
    if (can_fail(verification))
        text_add(&text, " %s prints such a run.",
                 verification->can_miss ? "--witness NAME" : "--deadlock");
    page_take(&page, ROLE_PLAIN, &text);
    page_write(&page, stdout);
    page_free(&heading);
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
        return verification->can_deadlock || verification->can_livelock
                   ? NULL
                   : "No run that was found has a deadlock.";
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
    Scenario *witness = lack ? NULL : find_extreme_run(verification->ranges, goal, &changes);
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

int command_verify(const Options *options, Setup setup)
{
    Ranges ranges = ranges_of(setup, options->given[OPTION_SHORTER] != NULL);
    WitnessRequest request;
    bool json = false;
    if (!option_json(options, &json) || !option_time(options, OPTION_STEP, &ranges.step) ||
        !read_witness_request(options, setup.scenario, &request))
        return STATUS_ERROR;
    if (!ranges.step) {
        complain("--step", options->given[OPTION_STEP], " must be above 0");
        return STATUS_ERROR;
    }
    Verification *verification = must(verify(ranges));
    progress_finish();
    bool fails = options->given[OPTION_CHECK] && !is_proved_safe(verification);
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
