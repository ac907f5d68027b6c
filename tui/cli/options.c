#include "engine/base/spelling.h"
#include "tui/cli/commands.h"

#include <errno.h>
#include <inttypes.h>
#include <langinfo.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

static const struct {
    const char *name;
    bool takes_value;
    char letter;
} KNOWN[OPTION_COUNT] = {
    [OPTION_PROTOCOL] = {"protocol", true, 'p'},
    [OPTION_FORMAT] = {"format", true, 0},
    [OPTION_UNTIL] = {"until", true, 0},
    [OPTION_CHECK] = {"check", false, 0},
    [OPTION_OUTPUT] = {"output", true, 'o'},
    [OPTION_FROM] = {"from", true, 0},
    [OPTION_TO] = {"to", true, 0},
    [OPTION_STEPS] = {"steps", false, 0},
    [OPTION_WORKSHEET] = {"worksheet", false, 0},
    [OPTION_QUESTIONS] = {"questions", false, 0},
    [OPTION_TABLE] = {"table", true, 0},
    [OPTION_SEED] = {"seed", true, 0},
    [OPTION_JOBS] = {"jobs", true, 0},
    [OPTION_RESOURCES] = {"resources", true, 0},
    [OPTION_SHOW] = {"show", true, 0},
    [OPTION_JOB] = {"job", true, 0},
    [OPTION_DEADLOCK] = {"deadlock", false, 0},
    [OPTION_WAITS] = {"waits", false, 0},
    [OPTION_PROTOCOLS] = {"protocols", true, 0},
    [OPTION_STEP] = {"step", true, 0},
    [OPTION_SHORTER] = {"shorter", false, 0},
    [OPTION_EXACT] = {"exact", false, 0},
    [OPTION_WITNESS] = {"witness", true, 0},
    [OPTION_OF] = {"of", true, 0},
    [OPTION_ASCII] = {"ascii", false, 0},
    [OPTION_NO_COLOR] = {"no-color", false, 0},
    [OPTION_NO_MOUSE] = {"no-mouse", false, 0},
    [OPTION_THEME] = {"theme", true, 0},
    [OPTION_HELP] = {"help", false, 'h'},
    [OPTION_VERSION] = {"version", false, 0},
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

bool option_seed(const Options *options, uint64_t *seed)
{
    enum {
        /* A seed that is made up should be easy to note down. */
        MADE_UP_SEEDS = 100000
    };
    *seed = ((uint64_t)time(NULL) + (uint64_t)getpid()) % MADE_UP_SEEDS;
    return option_number(options, OPTION_SEED, 0, UINT64_MAX, seed);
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

/* The words of the command line that are not read yet. */
typedef struct {
    char **next, **end;
} Words;

/* `attached` is the value if that is part of the option's own word, or else NULL. */
static bool take_value(Options *options, Option option, const char *word, const char *attached,
                       Words *words)
{
    if (!KNOWN[option].takes_value)
        options->given[option] = "";
    else if (attached || words->next < words->end)
        options->given[option] = attached ? attached : *words->next++;
    else
        return complain("the option", word, " needs a value");
    return true;
}

/* Only in full, since a new option could later make an abbreviation ambiguous. */
static bool read_long_option(Options *options, const char *word, Words *words)
{
    const char *name = word + 2;
    size_t length = strcspn(name, "=");
    for (Option option = 0; option < OPTION_COUNT; option++)
        if (strlen(KNOWN[option].name) == length &&
            strncmp(KNOWN[option].name, name, length) == 0 &&
            (!name[length] || KNOWN[option].takes_value))
            return take_value(options, option, word, name[length] ? name + length + 1 : NULL,
                              words);
    return complain("unknown option", word, ": see lockstep --help");
}

static bool read_letters(Options *options, const char *word, Words *words)
{
    for (const char *letter = word + 1; *letter; letter++) {
        Option option = 0;
        while (option < OPTION_COUNT && KNOWN[option].letter != *letter)
            option++;
        if (option == OPTION_COUNT)
            return complain("unknown option", (const char[]){'-', *letter, '\0'},
                            ": see lockstep --help");
        if (KNOWN[option].takes_value)
            return take_value(options, option, word, letter[1] ? letter + 1 : NULL, words);
        options->given[option] = "";
    }
    return true;
}

/* Options may stand anywhere. The other words move to the front, and `*count` counts them. */
static bool read_options(Options *options, int *count, char **arguments)
{
    Words words = {arguments + 1, arguments + *count};
    *count = 0;
    for (bool are_over = false; words.next < words.end;) {
        char *word = *words.next++;
        if (are_over || word[0] != '-' || !word[1])
            arguments[(*count)++] = word;
        else if (strcmp(word, "--") == 0)
            are_over = true;
        else if (!(word[1] == '-' ? read_long_option : read_letters)(options, word, &words))
            return false;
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
    if (!read_options(options, &count, arguments) ||
        !read_operands(options, commands, count, arguments, on_terminal))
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
