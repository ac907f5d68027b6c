#include "tui/commands/commands.h"
#include "tui/screen.h"

#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

static int carry_out(const Options *options)
{
    if (options->help || options->version) {
        if (options->help)
            print_usage();
        else
            puts("lockstep " LOCKSTEP_VERSION);
        return STATUS_OK;
    }
    bool interactive = !options->run && !options->list && isatty(STDOUT_FILENO);
    if (!options->scenario)
        return interactive ? screen_run(NULL, NULL, NULL, &options->display) : command_list();

    char *warnings = NULL;
    Scenario *scenario = load_scenario(options, &warnings);
    int status = STATUS_ERROR;
    if (scenario && interactive) {
        status = screen_run(scenario, options->protocol, warnings, &options->display);
    } else if (scenario) {
        status = command_run(options, scenario);
        scenario_free(scenario);
    }
    free(warnings);
    return status;
}

int main(int count, char **arguments)
{
    setlocale(LC_CTYPE, "");
    /* A closed pipe is a failed write like any other. */
    signal(SIGPIPE, SIG_IGN);
    Options options;
    if (!options_parse(&options, count, arguments))
        return STATUS_ERROR;
    int status = carry_out(&options);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("lockstep: cannot write the output");
        return STATUS_ERROR;
    }
    return status;
}
