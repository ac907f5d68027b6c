#include "tests/fuzz/exercise.h"

#include "engine/analysis/analysis.h"
#include "engine/protocols/table.h"
#include "engine/read/reader.h"
#include "engine/search/tally.h"
#include "engine/search/verify/refinement.h"
#include "engine/sim/invariants.h"
#include "engine/write/writer.h"
#include "tui/present/format/export.h"
#include "tui/present/memory.h"
#include "tui/present/words/events.h"

#include <stdlib.h>
#include <string.h>

enum {
    STEPS = 300,
    /* Analysis and figures take far longer than the rest, so only some inputs get them. */
    ONE_IN = 16,
};

static void insist(bool holds, const char *what)
{
    if (!holds) {
        fprintf(stderr, "fault: %s\n", what);
        abort();
    }
}

static void check_harmless(const char *text)
{
    for (const unsigned char *at = (const unsigned char *)text; *at; at++)
        insist((*at >= ' ' && *at != 0x7f && !(at[0] == 0xc2 && at[1] < 0xa0)) || *at == '\n',
               "a control character gets out");
}

static void check_round_trip(const Scenario *scenario)
{
    char *text = must(scenario_text(scenario));
    char *messages = NULL;
    Scenario *again = scenario_read("fuzz", text, strlen(text), &messages);
    insist(again != NULL, messages);
    char *second = must(scenario_text(must(again)));
    insist(strcmp(text, second) == 0, text);
    free(second);
    free(messages);
    free(text);
    scenario_free(again);
}

static void narrate(void *context, const Event *event)
{
    Text sentence = {0};
    explain_event(&sentence, context, event);
    check_harmless(text_string(&sentence));
    text_free(&sentence);
}

static void run_briefly(Setup setup)
{
    Sim *sim = must(sim_start(setup));
    sim->observer = (Observer){.context = sim, .event = narrate};
    while (sim->steps < STEPS && sim_step(sim))
        insist(!sim_broken_invariant(sim), sim_broken_invariant(sim));
    insist(sim->outcome != OUTCOME_DEADLOCK ||
               setup.scenario->features &
                   (FEATURES_HOLDER_PAUSES | FEATURE_SEMAPHORE | FEATURE_OWN_PROTOCOL) ||
               setup.protocol->bounding <= BOUNDING_EACH_JOB_AND_RESOURCE,
           "a deadlock that the protocol prevents");
    sim_free(sim);
}

static void check_bounds(Setup setup)
{
    Analysis *analysis = must(analysis_new(setup));
    Tally *tally = must(tally_new(sim_start(setup), false));
    tally_advance(tally, STEPS);
    for (int i = 0; i < setup.scenario->task_count; i++)
        insist(tally->totals[i].blocked <= analysis->of[i].blocking &&
                   tally->totals[i].response <= analysis->of[i].response,
               "a run exceeds a bound");
    insist(tally->sim->outcome != OUTCOME_DEADLOCK || analysis->deadlock_possible,
           "an unforeseen deadlock");
    tally_free(tally);
    analysis_free(analysis);
}

static void check_within_extremes(void *context, const JobResult *result)
{
    const Extremes *extremes = extremes_of(context, result->job);
    insist(result->finish >= extremes->earliest && result->finish <= extremes->latest &&
               result->blocked <= extremes->most_blocked,
           "the plain run is outside what verify found");
}

static void check_verification(Setup setup, bool shorter)
{
    Verification *verification =
        must(verify_within(ranges_of(setup, shorter), 1 << 20, 10 * STEPS));
    if (is_complete(verification) && !(setup.scenario->features & FEATURE_ACTUAL)) {
        Sim *sim = must(sim_start(setup));
        sim->observer = (Observer){.context = verification, .result = check_within_extremes};
        sim_run(sim, INT64_MAX);
        sim_free(sim);
    }
    verification_free(verification);
}

static void draw(Setup setup)
{
    Drawing drawing = {0};
    Export export = export_of(setup);
    figure_draw(&export.figure, &drawing);
    drawing_free(&drawing);
}

void exercise(const char *bytes, size_t size)
{
    char *messages = NULL;
    Scenario *scenario = scenario_read("fuzz", bytes, size, &messages);
    insist(scenario || messages, "a refusal without a message");
    check_harmless(messages ? messages : "");
    free(messages);
    if (!scenario)
        return;
    check_round_trip(scenario);
    Setup setup = {scenario, PROTOCOLS[size % PROTOCOL_COUNT]};
    if (!scenario_allows(scenario, setup.protocol))
        setup.protocol = scenario->protocol;
    run_briefly(setup);
    if (size / PROTOCOL_COUNT % ONE_IN == 0) {
        check_bounds(setup);
        check_verification(setup, size % 2);
        draw(setup);
    }
    scenario_free(scenario);
}
