#include "tui/commands/commands.h"
#include "tui/terminal/glyphs.h"

#include <getopt.h>
#include <langinfo.h>
#include <stdlib.h>
#include <string.h>

void print_usage(void)
{
    puts("Usage: lockstep [SCENARIO] [-p P]   step through a run; alone, choose an example\n"
         "       lockstep list                the built-in examples\n"
         "       lockstep run SCENARIO [-p P] [--until T] [--format F] [--check]\n\n"
         "SCENARIO is a YAML file, an example's name, or - for standard input.\n\n"
         "  -p, --protocol P  " PROTOCOL_NAMES "\n"
         "  --format F        text (the default), log, summary or json\n"
         "  --until T         run to time T instead of the scenario's horizon\n"
         "  --check           exit with 1 on a miss, a deadlock or a livelock\n"
         "  --ascii           draw in ASCII\n"
         "  --no-color        draw without colour, as NO_COLOR does\n"
         "  --no-mouse        leave the mouse to the terminal\n"
         "  -h, --help        this text\n"
         "  --version         the version\n\n"
         "Exit status: 0 done, 1 --check failed, 2 bad usage, bad input or a failed write.");
}

bool complain(const char *before, const char *quoted, const char *after)
{
    fprintf(stderr, "lockstep: %s '", before);
    while (*quoted) {
        const char *start = quoted;
        if (utf8_next(&quoted) == '?')
            fputc('?', stderr);
        else
            fwrite(start, 1, (size_t)(quoted - start), stderr);
    }
    fprintf(stderr, "'%s\n", after);
    return false;
}

static bool take_option(Options *options, int option, const char *written)
{
    options->check |= option == 'c';
    options->help |= option == 'h';
    options->version |= option == 'v';
    options->display.ascii |= option == 'a';
    options->display.no_color |= option == 'C';
    options->display.no_mouse |= option == 'M';
    switch (option) {
    case 'p':
        options->protocol = protocol_find(optarg);
        return options->protocol || complain("unknown protocol", optarg, ": use " PROTOCOL_NAMES);
    case 'f':
        options->format = optarg;
        return true;
    case 'u':
        return !time_parse(optarg, &options->until) ||
               complain("--until", optarg, " is not a time from 0 to 10^12, such as 12.5");
    case ':':
        return complain("the option", written, " needs a value");
    case '?':
        return complain("unknown option", written, ": see lockstep --help");
    default:
        return true;
    }
}

/* getopt accepts abbreviations, which a new option could later make ambiguous. */
static bool spelt_in_full(const struct option *known, int count, char **arguments)
{
    for (int i = 1; i < count && strcmp(arguments[i], "--") != 0; i++) {
        if (strncmp(arguments[i], "--", 2) != 0)
            continue;
        const char *name = arguments[i] + 2;
        size_t length = strcspn(name, "=");
        const struct option *option = known;
        while (option->name &&
               (strlen(option->name) != length || strncmp(option->name, name, length) != 0))
            option++;
        if (!option->name)
            return complain("unknown option", arguments[i], ": see lockstep --help");
    }
    return true;
}

bool options_parse(Options *options, int count, char **arguments)
{
    static const struct option known[] = {
        {"protocol", required_argument, NULL, 'p'}, {"format", required_argument, NULL, 'f'},
        {"until", required_argument, NULL, 'u'},    {"check", no_argument, NULL, 'c'},
        {"ascii", no_argument, NULL, 'a'},          {"no-color", no_argument, NULL, 'C'},
        {"no-mouse", no_argument, NULL, 'M'},       {"help", no_argument, NULL, 'h'},
        {"version", no_argument, NULL, 'v'},        {0}};
    const char *no_color = getenv("NO_COLOR");
    *options = (Options){.until = TIME_NEVER,
                         .display = {.ascii = strcmp(nl_langinfo(CODESET), "UTF-8") != 0,
                                     .no_color = no_color && *no_color}};
    if (!spelt_in_full(known, count, arguments))
        return false;
    for (int option; (option = getopt_long(count, arguments, ":p:h", known, NULL)) != -1;) {
        const char letter[] = {'-', (char)optopt, '\0'};
        bool unknown_letter = option == '?' && strncmp(arguments[optind - 1], "--", 2) != 0;
        if (!take_option(options, option, unknown_letter ? letter : arguments[optind - 1]))
            return false;
    }
    if (optind < count) {
        options->run = strcmp(arguments[optind], "run") == 0;
        options->list = strcmp(arguments[optind], "list") == 0;
        optind += options->run || options->list;
    }
    if (optind < count && !options->list)
        options->scenario = arguments[optind++];
    if (optind < count)
        return complain("one argument too many:", arguments[optind],
                        ": the commands are run and list");
    options->run |= options->format || options->check || options->until != TIME_NEVER;
    if (options->run && options->list)
        return complain("--format, --until and --check do not go with", "list", "");
    if (options->run && !options->scenario && !options->help)
        return complain("a scenario is missing: see", "lockstep list", "");
    return true;
}
