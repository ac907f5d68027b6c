#include "engine/protocols/table.h"
#include "tui/cli/commands.h"

int command_protocols(const Options *options, Setup setup)
{
    (void)options;
    (void)setup;
    for (int i = 0; i < PROTOCOL_COUNT; i++)
        printf("%-13s %s\n", PROTOCOLS[i]->name, PROTOCOLS[i]->summary);
    return STATUS_OK;
}
