#include "engine/search/verify/verification.h"
#include "tui/cli/commands.h"
#include "tui/host/load.h"
#include "tui/host/signals.h"
#include "tui/screen/screen.h"
#include "tui/screen/state/practice.h"

#include <locale.h>
#include <unistd.h>

/* Prints the messages too. NULL for bad input. */
static Scenario *load(const Options *options, Text *messages)
{
    Scenario *scenario = load_source(options->operand, messages);
    if (scenario && scenario->horizon_cut_short && !options->given[OPTION_UNTIL])
        text_add(messages,
                 "lockstep: the horizon is cut short at %s, before the schedule repeats\n",
                 time_text(scenario->horizon).text);
    if (scenario && shows_a_few_rounds(scenario) && !options->given[OPTION_UNTIL])
        text_add(messages,
                 "lockstep: the run ends at %s, after a few rounds: for another end, write a "
                 "'horizon'\n",
                 time_text(scenario->horizon).text);
    if (scenario && hides_overload(scenario) && !options->given[OPTION_UNTIL])
        text_add(messages,
                 "lockstep: the utilisation is %.4g, so work piles up beyond the default horizon "
                 "of %s\n",
                 scenario_utilisation(scenario), time_text(scenario->horizon).text);
    print_messages(text_string(messages));
    if (scenario && options->protocol && !check_allowed(scenario, options->protocol)) {
        scenario_free(scenario);
        return NULL;
    }
    return scenario;
}

/* Takes over the scenario, which may be NULL. */
static int show_screen(const Options *options, Scenario *scenario, const char *warnings)
{
    App app;
    screen_init(&app);
    if (scenario)
        app_open(&app, scenario, options->protocol, options->operand,
                 lesson_find(options->operand));
    text_add(&app.notice, "%s", warnings);
    bool shown = scenario || !options->operand ||
                 course_from_folder(&app.course, options->operand, &app.notice);
    if (shown)
        shown = screen_run(&app, &options->display);
    else
        print_messages(text_string(&app.notice));
    app_free(&app);
    terminal_pass_on_signal();
    return shown ? STATUS_OK : STATUS_ERROR;
}

static int practise(const Options *options)
{
    uint64_t seed = 0;
    if (!option_seed(options, &seed))
        return STATUS_ERROR;
    if (options->protocol && !can_practise(options->protocol)) {
        complain("there is nothing to practise under", options->protocol->name,
                 ": its first conflict is a livelock");
        return STATUS_ERROR;
    }
    if (!isatty(STDOUT_FILENO)) {
        complain("the command", "practice",
                 " needs a terminal: for paper, use generate and run --worksheet --questions");
        return STATUS_ERROR;
    }
    App app;
    screen_init(&app);
    begin_series(&app, seed, options->protocol);
    bool shown = screen_run(&app, &options->display);
    app_free(&app);
    terminal_pass_on_signal();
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
    show_progress_on_terminal();
    if (command && !command->carry_out)
        return practise(options);
    if (command && command->operand != TAKES_SCENARIO)
        return command->carry_out(options, (Setup){NULL, options->protocol});
    if (!options->operand ||
        (!command && is_folder(options->operand) && !lesson_find(options->operand)))
        return show_screen(options, NULL, "");

    Text warnings = {0};
    Scenario *scenario = load(options, &warnings);
    int status = STATUS_ERROR;
    if (scenario && command) {
        status = command->carry_out(
            options, (Setup){scenario, options->protocol ? options->protocol : scenario->protocol});
        scenario_free(scenario);
    } else if (scenario) {
        status = show_screen(options, scenario, text_string(&warnings));
    }
    text_free(&warnings);
    return status;
}

int main(int count, char **arguments)
{
    setlocale(LC_CTYPE, "");
    survive_failed_writes();
    Options options;
    if (!options_parse(&options, COMMANDS, count, arguments, isatty(STDOUT_FILENO)))
        return STATUS_ERROR;
    int status = carry_out(&options);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        if (!reader_has_left())
            perror("lockstep: cannot write the output");
        return STATUS_ERROR;
    }
    return status;
}
