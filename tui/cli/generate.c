#include "engine/base/progress.h"
#include "engine/search/exercises/exercise.h"
#include "tui/cli/commands.h"

#include <strings.h>

static bool read_request(const Options *options, ExerciseRequest *request)
{
    uint64_t jobs = 3;
    uint64_t resources = 2;
    if (!option_seed(options, &request->seed) ||
        !option_number(options, OPTION_JOBS, LEAST_EXERCISE_JOBS, MOST_EXERCISE_JOBS, &jobs) ||
        !option_number(options, OPTION_RESOURCES, 1, MOST_EXERCISE_RESOURCES, &resources))
        return false;
    request->jobs = (int)jobs;
    request->resources = (int)resources;
    const char *show = options->given[OPTION_SHOW];
    request->anomaly = show && strcasecmp(show, "anomaly") == 0;
    while (request->kind < BLOCKING_NONE &&
           (!show || strcasecmp(show, blocking_kind_name(request->kind)) != 0))
        request->kind++;
    request->protocol = options->protocol ? options->protocol : exercise_protocol(request);
    return !show || request->anomaly || request->kind != BLOCKING_NONE ||
           complain("--show", show,
                    " is none of direct, transitive, inheritance, ceiling, "
                    "nonpreemptive, uncontrolled, deadlock and anomaly");
}

int command_generate(const Options *options, Setup setup)
{
    (void)setup;
    ExerciseRequest request = {0};
    if (!read_request(options, &request))
        return STATUS_ERROR;
    const char *obstacle = exercise_impossible_because(&request);
    Scenario *scenario = obstacle ? NULL : exercise_new(&request);
    progress_finish();
    if (!scenario) {
        fprintf(stderr, "lockstep: no exercise shows '%s' under %s: %s\n",
                options->given[OPTION_SHOW] ? options->given[OPTION_SHOW] : "blocking",
                request.protocol->name,
                obstacle ? obstacle : "none turned up; try more jobs or resources");
        return STATUS_CHECK_FAILED;
    }
    print_scenario((Setup){scenario, request.protocol});
    scenario_free(scenario);
    return STATUS_OK;
}
