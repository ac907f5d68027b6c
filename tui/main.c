#include "tui/commands/commands.h"
#include "tui/screen.h"

#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

/* Takes over the scenario, which may be NULL. */
static int show_screen(const Options *options, Scenario *scenario, const char *warnings)
{
    App app = {.view = &EXAMPLES_VIEW};
    if (scenario)
        app_open(&app, scenario, options->protocol, options->operand);
    text_add(&app.notice, "%s", warnings ? warnings : "");
    bool shown = screen_run(&app, &options->display);
    app_free(&app);
    if (shown)
        terminal_close();
    return shown ? STATUS_OK : STATUS_ERROR;
}

static int carry_out(const Options *options)
{
    if (options->given[OPTION_HELP]) {
        print_usage();
        return STATUS_OK;
    }
    if (options->given[OPTION_VERSION]) {
        puts("lockstep " LOCKSTEP_VERSION);
        return STATUS_OK;
    }
    const Command *command = options->command;
    if (command && command->operand != TAKES_SCENARIO)
        return command->carry_out(options, (Setup){NULL, options->protocol});
    if (!options->operand)
        return show_screen(options, NULL, NULL);

    char *warnings = NULL;
    Scenario *scenario = load_scenario(options, &warnings);
    int status = STATUS_ERROR;
    if (scenario && command) {
        status = command->carry_out(
            options, (Setup){scenario, options->protocol ? options->protocol : scenario->protocol});
        scenario_free(scenario);
    } else if (scenario) {
        status = show_screen(options, scenario, warnings);
    }
    free(warnings);
    return status;
}

int main(int count, char **arguments)
{
    setlocale(LC_CTYPE, "");
    /* A closed pipe and a limit on file size are failed writes like any other. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    Options options;
    if (!options_parse(&options, count, arguments, isatty(STDOUT_FILENO)))
        return STATUS_ERROR;
    int status = carry_out(&options);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("lockstep: cannot write the output");
        return STATUS_ERROR;
    }
    return status;
}
