#include "engine/base/progress.h"
#include "engine/write/writer.h"
#include "tui/cli/commands.h"
#include "tui/present/cells/glyphs.h"
#include "tui/present/memory.h"
#include "tui/present/report/analysis.h"

#include <stdlib.h>
#include <string.h>

static bool choose_victim(const Options *options, const Scenario *scenario, int *victim)
{
    const char *name = options->given[OPTION_JOB];
    *victim = NOBODY;
    if (!name == !options->given[OPTION_DEADLOCK])
        return complain("give either --job NAME or --deadlock to", "worst", "");
    return !name || (*victim = choose_task(scenario, name)) != NOBODY;
}

int command_worst(const Options *options, Setup setup)
{
    int victim = NOBODY;
    if (!choose_victim(options, setup.scenario, &victim))
        return STATUS_ERROR;
    Analysis *analysis = must(analysis_new(setup));
    Witness witness;
    must_succeed(witness_find(analysis, victim, &witness));
    progress_finish();
    Text report = {0};
    explain_witness(&report, analysis, victim, &witness);
    write_line(stderr, report.bytes, options->display.ascii);
    int status = witness.scenario ? STATUS_OK : STATUS_CHECK_FAILED;
    if (witness.scenario) {
        must_succeed(scenario_replace_narration(witness.scenario, report.bytes));
        print_scenario((Setup){witness.scenario, setup.protocol});
        char *narration = must(narration_as_comments(setup.scenario));
        fputs(narration, stdout);
        free(narration);
    }
    scenario_free(witness.scenario);
    text_free(&report);
    analysis_free(analysis);
    return status;
}
