/* The commands, and the help that is made from them. */
#include "tui/cli/commands.h"
#include "tui/present/format/formats.h"

#define WITH(option) (1U << OPTION_##option)

const Command COMMANDS[] = {
    {"list", "", "the built-in lessons", TAKES_NOTHING, WITH(PROTOCOL), command_list},
    {"protocols", "", "the protocols, and what each does", TAKES_NOTHING, 0, command_protocols},
    {"run", "SCENARIO [-p P] [--until T] [--format F] [-o FILE] [--check]",
     "print one run, or draw it", TAKES_SCENARIO,
     WITH(PROTOCOL) | WITH(FORMAT) | WITH(UNTIL) | WITH(CHECK) | WITH(OUTPUT) | WITH(FROM) |
         WITH(TO) | WITH(STEPS) | WITH(WORKSHEET) | WITH(QUESTIONS) | WITH(WAITS) | WITH(TABLE),
     command_run},
    {"compare", "SCENARIO [--protocols A,B,...] [--until T] [--format text|json|svg|tikz]",
     "protocols side by side", TAKES_SCENARIO, WITH(FORMAT) | WITH(PROTOCOLS) | WITH(UNTIL),
     command_compare},
    {"anomalies", "SCENARIO [-p P] [--format text|json]",
     "shorter durations that make some job later", TAKES_SCENARIO, WITH(PROTOCOL) | WITH(FORMAT),
     command_anomalies},
    {"verify",
     "SCENARIO [-p P] [--step G] [--shorter] [--format text|json]\n"
     "                  [--check [--exact]] [--witness NAME [--of latest|earliest|blocking] | "
     "--deadlock]",
     "every run that the ranges allow: can a job miss its deadline?", TAKES_SCENARIO,
     WITH(PROTOCOL) | WITH(FORMAT) | WITH(CHECK) | WITH(STEP) | WITH(SHORTER) | WITH(EXACT) |
         WITH(WITNESS) | WITH(OF) | WITH(DEADLOCK),
     command_verify},
    {"analyze", "SCENARIO [-p P] [--format text|json] [--check]",
     "ceilings, blocking and response bounds, the risk of deadlock", TAKES_SCENARIO,
     WITH(PROTOCOL) | WITH(FORMAT) | WITH(CHECK), command_analyze},
    {"worst", "SCENARIO [-p P] (--job NAME | --deadlock)",
     "print the scenario with the releases that block that job longest, or deadlock",
     TAKES_SCENARIO, WITH(PROTOCOL) | WITH(JOB) | WITH(DEADLOCK), command_worst},
    {"generate", "[--seed N] [--jobs N] [--resources N] [-p P] [--show WHAT]",
     "print a new exercise that shows a kind of blocking, a deadlock or an anomaly", TAKES_NOTHING,
     WITH(PROTOCOL) | WITH(SEED) | WITH(JOBS) | WITH(RESOURCES) | WITH(SHOW), command_generate},
    {"practice", "[--seed N] [-p P]", "fresh exercises of the kinds that exams set, on the screen",
     TAKES_NOTHING, WITH(PROTOCOL) | WITH(SEED), NULL},
    {"properties", "[--format text|json]", "what each protocol guarantees, and why", TAKES_NOTHING,
     WITH(FORMAT), command_properties},
    {"convert", "SCENARIO [-p P]", "print it as plain YAML, bodies as actions", TAKES_SCENARIO,
     WITH(PROTOCOL), command_convert},
    {"pages", "-o FOLDER [SCENARIO...]",
     "write a web page for each scenario, by default each lesson, and an index", TAKES_ANY_NUMBER,
     WITH(OUTPUT), command_pages},
    {"new", "FILE", "write a commented scenario to start from", TAKES_FILE, 0, command_new},
    {0},
};

void print_usage(void)
{
    puts("Usage:\n  lockstep [SCENARIO] [-p P]\n      step through a run; alone or with a folder, "
         "choose a lesson");
    for (const Command *command = COMMANDS; command->name; command++)
        printf("  lockstep %s%s%s\n      %s\n", command->name, *command->usage ? " " : "",
               command->usage, command->does);
    puts("\nSCENARIO is a YAML file, a table of tasks (CSV, TSV or aligned text), a file of\n"
         "Cheddar, MCRTsim or SimSo, a lesson's name, or - for standard input.\n\n"
         "  -p, --protocol P  one of those that 'lockstep protocols' lists\n"
         "  --format F        for run: " FORMAT_NAMES "\n"
         "  -o, --output FILE write to FILE; its ending picks the format\n"
         "  --until T         run to time T instead of the scenario's horizon\n"
         "  --from T, --to T  the window of a chart or figure\n"
         "  --steps           one figure for each step, in numbered files\n"
         "  --worksheet       a blank figure with the table of jobs\n"
         "  --questions       exam questions under a worksheet, or answers under a figure\n"
         "  --waits           a figure of who waits for whom\n"
         "  --table slices|jobs  the rows of a CSV\n"
         "  --check           exit with 1 on a miss, a deadlock, a livelock or a hang; for\n"
         "                    analyze and verify, if they cannot be ruled out\n"
         "  --step G          verify only the values of a range that are G apart\n"
         "  --exact           let verify's --check pass only on a proof for all real values\n"
         "  --shorter         let every plain duration be shorter too\n"
         "  --witness NAME    print a run in which that job finishes latest, or as --of says\n"
         "  --show WHAT       direct, transitive, inheritance, ceiling, nonpreemptive,\n"
         "                    uncontrolled, deadlock or anomaly\n"
         "  --ascii           draw in ASCII\n"
         "  --no-color        draw without colour, as NO_COLOR does\n"
         "  --theme light|dark  the palette; by default the terminal is asked\n"
         "  --no-mouse        leave the mouse to the terminal\n"
         "  -h, --help        this text\n"
         "  --version         the version\n\n"
         "Exit status: 0 done; 1 --check failed, or a search found no scenario;\n"
         "2 bad usage, bad input or a failed write.");
}
