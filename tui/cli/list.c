#include "examples/examples.h"
#include "tui/cli/commands.h"

int command_list(const Options *options, Setup setup)
{
    (void)options;
    (void)setup;
    for (size_t i = 0; i < LESSON_COUNT; i++)
        printf("%-21s %s\n", LESSONS[i].name, LESSONS[i].shows);
    return STATUS_OK;
}
