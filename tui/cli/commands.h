/* The command line. */
#pragma once

#include "engine/protocols/table.h"
#include "tui/host/terminal.h"

enum {
    STATUS_OK = 0,
    STATUS_CHECK_FAILED = 1,
    STATUS_ERROR = 2,
};

typedef enum {
    OPTION_PROTOCOL,
    OPTION_FORMAT,
    OPTION_UNTIL,
    OPTION_CHECK,
    OPTION_OUTPUT,
    OPTION_FROM,
    OPTION_TO,
    OPTION_STEPS,
    OPTION_WORKSHEET,
    OPTION_QUESTIONS,
    OPTION_TABLE,
    OPTION_SEED,
    OPTION_JOBS,
    OPTION_RESOURCES,
    OPTION_SHOW,
    OPTION_JOB,
    OPTION_DEADLOCK,
    OPTION_WAITS,
    OPTION_PROTOCOLS,
    OPTION_STEP,
    OPTION_SHORTER,
    OPTION_EXACT,
    OPTION_WITNESS,
    OPTION_OF,
    /* These go with every command. */
    OPTION_ASCII,
    OPTION_NO_COLOR,
    OPTION_NO_MOUSE,
    OPTION_THEME,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT,
} Option;

typedef struct Options Options;

typedef enum {
    TAKES_NOTHING,
    TAKES_SCENARIO,
    TAKES_FILE,
    TAKES_ANY_NUMBER,
} Operand;

typedef struct {
    const char *name;
    const char *usage, *does;
    Operand operand;
    unsigned options; /* one bit for each that it takes */
    /* Returns the exit status. The scenario is NULL unless it takes one. NULL for `practice`, which
     * the screen carries out. */
    int (*carry_out)(const Options *options, Setup setup);
} Command;

extern const Command COMMANDS[]; /* up to one without a name */

struct Options {
    const Command *command; /* NULL for the screen */
    const char *operand;    /* the first, or NULL */
    char **operands;
    int operand_count;
    const char *given[OPTION_COUNT]; /* as written; empty for a flag; NULL if absent */
    const Protocol *protocol;        /* or NULL */
    DisplayOptions display;
};

/* Prints "lockstep: BEFORE 'QUOTED'AFTER" with the user's text made harmless, and is false. */
bool complain(const char *before, const char *quoted, const char *after);
/* The same, ending with the word that was meant if there is one, else with the advice. */
bool refuse_unknown(const char *what, const char *word, const char *meant, const char *advice);

/* The same for a file that cannot be written. */
bool refuse_write(const char *path, const char *reason);
/* Lines that may hold users' text, on standard error. */
void print_messages(const char *lines);
/* Complains and is false if the scenario cannot run under the protocol. */
bool check_allowed(const Scenario *scenario, const Protocol *protocol);
/* NULL, after a complaint, if there is none of that name. */
const Protocol *protocol_named(const char *name);

/* NOBODY, after a complaint, if there is none of that name. */
int choose_task(const Scenario *scenario, const char *name);
/* From now on, if standard error is a terminal. */
void show_progress_on_terminal(void);

/* Without a command it is `run` or `list`, unless standard output is a terminal. */
bool options_parse(Options *options, const Command *commands, int count, char **arguments,
                   bool on_terminal);
void print_usage(void);
const char *option_name(Option option);

/* Each complains and is false if the value is bad. A number or a time stays if it is absent. */
bool option_number(const Options *options, Option option, uint64_t least, uint64_t most,
                   uint64_t *number);
bool option_seed(const Options *options, uint64_t *seed); /* makes one up if it is absent */
bool option_time(const Options *options, Option option, Time *time);
bool option_json(const Options *options, bool *json);
/* Whether running to the horizon would end in a bearable time. */
bool run_is_within_limit(const Scenario *scenario, Time horizon);

int command_list(const Options *options, Setup setup);
int command_protocols(const Options *options, Setup setup);
int command_properties(const Options *options, Setup setup);
int command_run(const Options *options, Setup setup);
int command_compare(const Options *options, Setup setup);
int command_anomalies(const Options *options, Setup setup);
int command_verify(const Options *options, Setup setup);
int command_analyze(const Options *options, Setup setup);
int command_worst(const Options *options, Setup setup);
int command_generate(const Options *options, Setup setup);
int command_convert(const Options *options, Setup setup);
int command_pages(const Options *options, Setup setup);
int command_new(const Options *options, Setup setup);

/* As YAML that opens with the setup's protocol. */
void print_scenario(Setup setup);
