/* The commands, and the help that is made from them. */
#include "tui/commands/commands.h"

#define WITH(option) (1U << OPTION_##option)

const Command COMMANDS[] = {
    {"list", "", "the built-in examples", TAKES_NOTHING, WITH(PROTOCOL), command_list},
    {"run", "SCENARIO [-p P] [--until T] [--format F] [--check]", "print one run", TAKES_SCENARIO,
     WITH(PROTOCOL) | WITH(FORMAT) | WITH(UNTIL) | WITH(CHECK), command_run},
    {"compare", "SCENARIO [--format text|json]", "every protocol side by side", TAKES_SCENARIO,
     WITH(FORMAT), command_compare},
    {"anomalies", "SCENARIO [-p P] [--format text|json]",
     "shorter durations that make some job later", TAKES_SCENARIO, WITH(PROTOCOL) | WITH(FORMAT),
     command_anomalies},
    {"analyze", "SCENARIO [-p P] [--format text|json] [--check]",
     "ceilings, blocking and response bounds, the risk of deadlock", TAKES_SCENARIO,
     WITH(PROTOCOL) | WITH(FORMAT) | WITH(CHECK), command_analyze},
    {"worst", "SCENARIO [-p P] (--job NAME | --deadlock)",
     "print the scenario with the releases that block that job longest, or deadlock",
     TAKES_SCENARIO, WITH(PROTOCOL) | WITH(JOB) | WITH(DEADLOCK), command_worst},
    {"convert", "SCENARIO [-p P]", "print it as plain YAML, bodies as steps", TAKES_SCENARIO,
     WITH(PROTOCOL), command_convert},
    {0},
};

void print_usage(void)
{
    puts(
        "Usage:\n  lockstep [SCENARIO] [-p P]\n      step through a run; alone, choose an example");
    for (const Command *command = COMMANDS; command->name; command++)
        printf("  lockstep %s%s%s\n      %s\n", command->name, *command->usage ? " " : "",
               command->usage, command->does);
    puts("\nSCENARIO is a YAML file, an example's name, or - for standard input.\n\n"
         "  -p, --protocol P  " PROTOCOL_NAMES "\n"
         "  --format F        for run: text (the default), log, summary or json\n"
         "  --until T         run to time T instead of the scenario's horizon\n"
         "  --check           exit with 1 on a miss, a deadlock or a livelock\n"
         "  --ascii           draw in ASCII\n"
         "  --no-color        draw without colour, as NO_COLOR does\n"
         "  --no-mouse        leave the mouse to the terminal\n"
         "  -h, --help        this text\n"
         "  --version         the version\n\n"
         "Exit status: 0 done, 1 --check failed, 2 bad usage, bad input or a failed write.");
}
