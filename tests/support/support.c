#include "tests/support/support.h"

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

int shell(Text *output, const char *format, ...)
{
    char buffer[8192];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(buffer, sizeof buffer, format, arguments);
    va_end(arguments);
    FILE *pipe = must(popen(buffer, "r")); // NOLINT(cert-env33-c): the tests' own commands
    text_clear(output);
    while (fgets(buffer, sizeof buffer, pipe))
        text_add(output, "%s", buffer);
    int status = pclose(pipe);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

Scenario *scenario_of(const char *yaml)
{
    char *messages = NULL;
    Scenario *scenario = scenario_read("test", yaml, strlen(yaml), &messages);
    if (!scenario)
        fail_msg("%s", messages);
    free(messages);
    return must(scenario);
}

void assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        fail_msg("'%s' is not in:\n%s", part, text);
}

int random_below(uint64_t *seed, int limit)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (int)((*seed >> 33) % (uint64_t)limit);
}
