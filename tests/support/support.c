#include "tests/support/support.h"

#include "engine/sim/invariants.h"
#include "engine/write/writer.h"
#include "examples/examples.h"
#include "tui/present/format/export.h"

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

char folder[] = "/tmp/lockstep-XXXXXX";
Text output;

int shell(Text *printed, const char *format, ...)
{
    char buffer[8192];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(buffer, sizeof buffer, format, arguments);
    va_end(arguments);
    FILE *pipe = must(popen(buffer, "r")); // NOLINT(cert-env33-c): the tests' own commands
    text_clear(printed);
    while (fgets(buffer, sizeof buffer, pipe))
        text_add(printed, "%s", buffer);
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

void skip_unless_required(const char *reason)
{
    if (getenv("LOCKSTEP_SKIP_NOTHING"))
        fail_msg("%s", reason);
    print_message("Skipped: %s\n", reason);
    skip();
}

Scenario *lesson_named(const char *name)
{
    size_t i = 0;
    while (i + 1 < LESSON_COUNT && strcmp(LESSONS[i].name, name) != 0)
        i++;
    assert_string_equal(LESSONS[i].name, name);
    char *messages = NULL;
    Scenario *scenario = scenario_read(name, LESSONS[i].yaml, strlen(LESSONS[i].yaml), &messages);
    if (messages)
        fail_msg("%s", messages);
    return must(scenario);
}

json_t *json_of(const char *format, ...)
{
    Text command = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&command, format, arguments);
    va_end(arguments);
    assert_int_equal(shell(&command, "\"$LOCKSTEP\" --format json %s", command.bytes), 0);
    json_t *document = json_loads(text_string(&command), 0, NULL);
    if (!document)
        fail_msg("not JSON: %s", command.bytes);
    text_free(&command);
    return document;
}

double number(const json_t *object, const char *key)
{
    return json_number_value(json_object_get(object, key));
}

const char *string(const json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}

void run_checked(Sim *sim)
{
    while (sim_step(sim))
        if (sim_broken_invariant(sim))
            fail_msg("under %s at %s, this is not true: %s\n%s", sim->protocol->name,
                     time_text(sim->now).text, sim_broken_invariant(sim),
                     scenario_text(sim->scenario));
}

typedef struct {
    const Scenario *scenario;
    Text text;
    Slice last;
    size_t last_begins; /* in the text */
} Schedule;

static void add_slice(void *context, const Slice *slice)
{
    Schedule *schedule = context;
    bool joins = schedule->text.length && is_loop(&schedule->scenario->tasks[slice->job.task]) &&
                 schedule->last.job.task == slice->job.task && schedule->last.to == slice->from;
    schedule->last =
        (Slice){joins ? schedule->last.from : slice->from, slice->to, slice->job, false};
    schedule->last_begins = schedule->text.length =
        joins ? schedule->last_begins : schedule->text.length;
    text_add(&schedule->text, "%s%s %s-%s", schedule->text.length ? ", " : "",
             schedule->scenario->tasks[slice->job.task].name, time_text(schedule->last.from).text,
             time_text(slice->to).text);
}

char *schedule_of(Setup setup)
{
    Schedule schedule = {.scenario = setup.scenario};
    Export export = export_of(setup);
    text_add(&schedule.text, "%s", "");
    run_slices(&export, add_slice, &schedule);
    sim_free(export.sim);
    return schedule.text.bytes;
}

int make_folder(void **state)
{
    (void)state;
    return setenv("T", must(mkdtemp(folder)), 1);
}

int remove_folder(void **state)
{
    (void)state;
    int status = shell(&output, "rm -r %s", folder);
    text_free(&output);
    return status;
}

void put_file(const char *name, const char *text)
{
    char path[256];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    FILE *file = must(fopen(path, "w"));
    fputs(text, file);
    assert_int_equal(fclose(file), 0);
}
