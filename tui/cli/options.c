#include "engine/base/spelling.h"
#include "tui/cli/commands.h"

#include <errno.h>
#include <getopt.h>
#include <inttypes.h>
#include <langinfo.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum {
    LONG_ONLY = 0x100
};

static const struct option KNOWN[OPTION_COUNT + 1] = {
    [OPTION_PROTOCOL] = {"protocol", required_argument, NULL, 'p'},
    [OPTION_FORMAT] = {"format", required_argument, NULL, LONG_ONLY},
    [OPTION_UNTIL] = {"until", required_argument, NULL, LONG_ONLY},
    [OPTION_CHECK] = {"check", no_argument, NULL, LONG_ONLY},
    [OPTION_OUTPUT] = {"output", required_argument, NULL, 'o'},
    [OPTION_FROM] = {"from", required_argument, NULL, LONG_ONLY},
    [OPTION_TO] = {"to", required_argument, NULL, LONG_ONLY},
    [OPTION_STEPS] = {"steps", no_argument, NULL, LONG_ONLY},
    [OPTION_WORKSHEET] = {"worksheet", no_argument, NULL, LONG_ONLY},
    [OPTION_TABLE] = {"table", required_argument, NULL, LONG_ONLY},
    [OPTION_SEED] = {"seed", required_argument, NULL, LONG_ONLY},
    [OPTION_JOBS] = {"jobs", required_argument, NULL, LONG_ONLY},
    [OPTION_RESOURCES] = {"resources", required_argument, NULL, LONG_ONLY},
    [OPTION_SHOW] = {"show", required_argument, NULL, LONG_ONLY},
    [OPTION_JOB] = {"job", required_argument, NULL, LONG_ONLY},
    [OPTION_DEADLOCK] = {"deadlock", no_argument, NULL, LONG_ONLY},
    [OPTION_WAITS] = {"waits", no_argument, NULL, LONG_ONLY},
    [OPTION_PROTOCOLS] = {"protocols", required_argument, NULL, LONG_ONLY},
    [OPTION_STEP] = {"step", required_argument, NULL, LONG_ONLY},
    [OPTION_SHORTER] = {"shorter", no_argument, NULL, LONG_ONLY},
    [OPTION_WITNESS] = {"witness", required_argument, NULL, LONG_ONLY},
    [OPTION_OF] = {"of", required_argument, NULL, LONG_ONLY},
    [OPTION_ASCII] = {"ascii", no_argument, NULL, LONG_ONLY},
    [OPTION_NO_COLOR] = {"no-color", no_argument, NULL, LONG_ONLY},
    [OPTION_NO_MOUSE] = {"no-mouse", no_argument, NULL, LONG_ONLY},
    [OPTION_THEME] = {"theme", required_argument, NULL, LONG_ONLY},
    [OPTION_HELP] = {"help", no_argument, NULL, 'h'},
    [OPTION_VERSION] = {"version", no_argument, NULL, LONG_ONLY},
};

const char *option_name(Option option)
{
    return KNOWN[option].name;
}

/* Prints "--NAME 'VALUE' FAULT". */
static bool refuse_value(const Options *options, Option option, const char *fault)
{
    char name[32];
    snprintf(name, sizeof name, "--%s", KNOWN[option].name);
    return complain(name, options->given[option], fault);
}

bool option_time(const Options *options, Option option, Time *time)
{
    return !options->given[option] || !time_parse(options->given[option], time) ||
           refuse_value(options, option, " is not a time from 0 to 10^12, such as 12.5");
}

bool option_number(const Options *options, Option option, uint64_t least, uint64_t most,
                   uint64_t *number)
{
    const char *text = options->given[option];
    if (!text)
        return true;
    errno = 0;
    *number = strtoull(text, NULL, 10);
    if (*text && !text[strspn(text, "0123456789")] && !errno && *number >= least && *number <= most)
        return true;
    char fault[96];
    snprintf(fault, sizeof fault, " is not a whole number from %" PRIu64 " to %" PRIu64, least,
             most);
    return refuse_value(options, option, fault);
}

bool option_json(const Options *options, bool *json)
{
    const char *format = options->given[OPTION_FORMAT];
    *json = format && strcmp(format, "json") == 0;
    return !format || *json || strcmp(format, "text") == 0 ||
           complain("unknown format", format, ": use text or json");
}

/* getopt accepts abbreviations, which a new option could later make ambiguous. */
static bool spelt_in_full(int count, char **arguments)
{
    for (int i = 1; i < count && strcmp(arguments[i], "--") != 0; i++) {
        if (strncmp(arguments[i], "--", 2) != 0)
            continue;
        const char *name = arguments[i] + 2;
        size_t length = strcspn(name, "=");
        const struct option *option = KNOWN;
        while (option->name &&
               (strlen(option->name) != length || strncmp(option->name, name, length) != 0))
            option++;
        if (!option->name)
            return complain("unknown option", arguments[i], ": see lockstep --help");
    }
    return true;
}

static bool read_options(Options *options, int count, char **arguments)
{
    int index = 0;
    for (int found; (found = getopt_long(count, arguments, ":p:o:h", KNOWN, &index)) != -1;) {
        const char *written = arguments[optind - 1];
        const char letter[] = {'-', (char)optopt, '\0'};
        if (found == ':')
            return complain("the option", written, " needs a value");
        if (found == '?')
            return complain("unknown option", strncmp(written, "--", 2) ? letter : written,
                            ": see lockstep --help");
        for (int i = 0; found != LONG_ONLY && i < OPTION_COUNT; i++)
            index = KNOWN[i].val == found ? i : index;
        options->given[index] = KNOWN[index].has_arg ? optarg : "";
    }
    const char *protocol = options->given[OPTION_PROTOCOL];
    options->protocol = protocol ? protocol_named(protocol) : NULL;
    return !protocol || options->protocol;
}

static const Command *command_named(const Command *commands, const char *name)
{
    const Command *command = commands;
    while (command->name && strcmp(command->name, name) != 0)
        command++;
    return command->name ? command : NULL;
}

/* A file that has a later command's name opens as it always did. */
static bool is_lone_file(const char *word, int operands)
{
    struct stat status;
    return operands == 1 && strcmp(word, "run") != 0 && strcmp(word, "list") != 0 &&
           stat(word, &status) == 0 && S_ISREG(status.st_mode);
}

static bool read_operands(Options *options, const Command *commands, int count, char **words,
                          bool on_terminal)
{
    if (count && !is_lone_file(words[0], count)) {
        options->command = command_named(commands, words[0]);
        if (strcmp(words[0], "help") == 0) {
            options->given[OPTION_HELP] = "";
            return true;
        }
    }
    int next = options->command != NULL;
    options->operands = words + next;
    options->operand_count = count - next;
    if (options->command && options->command->operand == TAKES_ANY_NUMBER)
        return true;
    if (next < count && (!options->command || options->command->operand != TAKES_NOTHING))
        options->operand = words[next++];
    if (next < count && options->command)
        return complain("one argument too many:", words[next], ": see lockstep --help");
    if (next < count) {
        Nearest nearest = {.word = words[0]};
        for (const Command *command = commands; command->name; command++)
            nearest_offer(&nearest, command->name);
        return refuse_unknown("unknown command", words[0], nearest.best, ": see lockstep --help");
    }
    bool prints = false;
    for (Option option = OPTION_FORMAT; option < OPTION_ASCII; option++)
        prints |= options->given[option] != NULL;
    if (!options->command && (prints || !on_terminal))
        options->command = command_named(commands, prints || options->operand ? "run" : "list");
    return true;
}

static bool fits_command(const Options *options)
{
    const Command *command = options->command;
    for (Option option = 0; option < OPTION_ASCII; option++)
        if (options->given[option] && !(command->options & 1U << option)) {
            char before[80];
            snprintf(before, sizeof before, "options such as --%s do not go with",
                     KNOWN[option].name);
            return complain(before, command->name,
                            option == OPTION_OUTPUT ? ": send its output to a file with >" : "");
        }
    if (!options->operand && command->operand == TAKES_FILE)
        return complain("a file's name is missing after", command->name, "");
    return options->operand || command->operand != TAKES_SCENARIO ||
           complain("a scenario is missing: see", "lockstep list", "");
}

bool options_parse(Options *options, const Command *commands, int count, char **arguments,
                   bool on_terminal)
{
    *options = (Options){0};
    if (!spelt_in_full(count, arguments) || !read_options(options, count, arguments) ||
        !read_operands(options, commands, count - optind, arguments + optind, on_terminal))
        return false;
    const char *no_color = getenv("NO_COLOR");
    const char *theme = options->given[OPTION_THEME];
    if (theme && strcmp(theme, "light") != 0 && strcmp(theme, "dark") != 0)
        return complain("unknown theme", theme, ": use light or dark");
    options->display = (DisplayOptions){
        .theme_is_given = theme != NULL,
        .theme = theme && strcmp(theme, "light") == 0 ? THEME_LIGHT : THEME_DARK,
        .ascii = options->given[OPTION_ASCII] || strcmp(nl_langinfo(CODESET), "UTF-8") != 0,
        .no_color = options->given[OPTION_NO_COLOR] || (no_color && *no_color),
        .no_mouse = options->given[OPTION_NO_MOUSE] != NULL};
    return !options->command || options->given[OPTION_HELP] || options->given[OPTION_VERSION] ||
           fits_command(options);
}
