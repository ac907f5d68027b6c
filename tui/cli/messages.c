/* What the commands say on standard error. */
#include "engine/base/spelling.h"
#include "engine/scenario/outside.h"
#include "tui/cli/commands.h"
#include "tui/host/signals.h"
#include "tui/present/cells/glyphs.h"
#include "tui/present/text.h"

#include <string.h>

bool complain(const char *before, const char *quoted, const char *after)
{
    Text line = {0};
    text_add(&line, "lockstep: %s '%s'%s", before, quoted, after);
    write_line(stderr, line.bytes, false);
    text_free(&line);
    return false;
}

bool refuse_unknown(const char *what, const char *word, const char *meant, const char *advice)
{
    char mend[128];
    snprintf(mend, sizeof mend, ": did you mean '%s'?", meant ? meant : "");
    return complain(what, word, meant ? mend : advice);
}

bool refuse_write(const char *path, const char *reason)
{
    if (reader_has_left())
        return false;
    char after[160];
    snprintf(after, sizeof after, ": %s", reason);
    return complain("cannot write", path, after);
}

void print_messages(const char *lines)
{
    Text line = {0};
    while (*lines) {
        size_t length = strcspn(lines, "\n");
        text_clear(&line);
        text_put_part(&line, lines, length);
        write_line(stderr, line.bytes, false);
        lines += length + (lines[length] != '\0');
    }
    text_free(&line);
}

bool check_allowed(const Scenario *scenario, const Protocol *protocol)
{
    if (!scenario_allows(scenario, protocol))
        fprintf(stderr, "lockstep: %s\n", protocol_refusal(scenario, protocol).text);
    return scenario_allows(scenario, protocol);
}

const Protocol *protocol_named(const char *name)
{
    char advice[sizeof(ProtocolNames) + 8];
    snprintf(advice, sizeof advice, ": use %s", protocol_names().text);
    if (outside_the_model(AS_PROTOCOL, name))
        fprintf(stderr, "lockstep: %s\n", outside_the_model(AS_PROTOCOL, name));
    else if (!protocol_find(name))
        refuse_unknown("unknown protocol", name, protocol_meant(name), advice);
    return protocol_find(name);
}

int choose_task(const Scenario *scenario, const char *name)
{
    Nearest nearest = {.word = name};
    for (int i = 0; i < scenario->task_count; i++)
        nearest_offer(&nearest, scenario->tasks[i].name);
    if (task_named(scenario, name) < 0)
        refuse_unknown("there is no job or task named", name, nearest.best, "");
    return task_named(scenario, name);
}
