/* SCENARIO: a file, an example's name, or standard input. */
#include "engine/scenario/reader.h"
#include "examples/examples.h"
#include "tui/commands/commands.h"
#include "tui/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static Scenario *read_file(const char *path, char **messages)
{
    bool piped = strcmp(path, "-") == 0;
    FILE *file = piped ? stdin : fopen(path, "rb");
    char *bytes = must(malloc(MAX_FILE_BYTES + 1));
    size_t size = file ? fread(bytes, 1, MAX_FILE_BYTES + 1, file) : 0;
    Scenario *scenario = NULL;
    if (file && !ferror(file)) {
        scenario = scenario_read(piped ? "stdin" : path, bytes, size, messages);
    } else {
        char reason[160];
        snprintf(reason, sizeof reason, ": %s; 'lockstep list' names the examples",
                 strerror(errno));
        complain("cannot read", path, reason);
    }
    if (file && !piped)
        fclose(file);
    free(bytes);
    return scenario;
}

/* A file of the same name comes first. */
static const Example *find_example(const char *name)
{
    struct stat status;
    if (stat(name, &status) == 0 && !S_ISDIR(status.st_mode))
        return NULL;
    for (size_t i = 0; i < EXAMPLE_COUNT; i++)
        if (strcmp(EXAMPLES[i].name, name) == 0)
            return &EXAMPLES[i];
    return NULL;
}

Scenario *load_scenario(const Options *options, char **warnings)
{
    const Example *example = find_example(options->operand);
    Scenario *scenario =
        example ? scenario_read(example->name, example->yaml, strlen(example->yaml), warnings)
                : read_file(options->operand, warnings);
    if (*warnings)
        fputs(*warnings, stderr);
    if (scenario && options->protocol && !scenario_allows(scenario, options->protocol)) {
        complain("the protocol", options->protocol->name,
                 " needs fixed priorities: under edf use srp");
        scenario_free(scenario);
        return NULL;
    }
    if (scenario && scenario->horizon_cut_short && !options->given[OPTION_UNTIL])
        fprintf(stderr, "lockstep: the horizon is cut short at %s, before the schedule repeats\n",
                time_text(scenario->horizon).text);
    return scenario;
}
