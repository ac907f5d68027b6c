#include "engine/write/writer.h"
#include "tui/cli/commands.h"
#include "tui/present/memory.h"

#include <stdlib.h>

void print_scenario(Setup setup)
{
    Scenario scenario = *setup.scenario;
    scenario.protocol = setup.protocol;
    char *text = must(scenario_text(&scenario));
    fputs(text, stdout);
    free(text);
}

int command_convert(const Options *options, Setup setup)
{
    (void)options;
    print_scenario(setup);
    return STATUS_OK;
}
