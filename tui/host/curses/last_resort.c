#include "tui/host/curses/last_resort.h"

#include "tui/present/memory.h"

#include <curses.h>
#include <fcntl.h>
#include <signal.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

enum {
    MAX_SIGNAL = 128,
    STACK_BYTES = 1 << 16,
};

/* All is worked out in advance, since a handler may do very little. */
static int descriptor;
static struct termios modes;
static char sequence[512];
static size_t sequence_length;
static volatile sig_atomic_t is_armed;
static struct sigaction earlier[MAX_SIGNAL];

/* While messages are held, standard error is a pipe. Else these are -1. */
static volatile sig_atomic_t held_messages = -1, real_errors = -1;

void last_resort_hold_messages(void)
{
    int ends[2];
    if (held_messages >= 0 || !isatty(STDERR_FILENO) || pipe(ends) != 0)
        return;
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    fcntl(ends[1], F_SETFL, O_NONBLOCK);
    real_errors = dup(STDERR_FILENO);
    held_messages = ends[0];
    dup2(ends[1], STDERR_FILENO);
    close(ends[1]);
}

void last_resort_release_messages(void)
{
    if (held_messages < 0)
        return;
    dup2(real_errors, STDERR_FILENO);
    char bytes[512];
    for (ssize_t size; (size = read(held_messages, bytes, sizeof bytes)) > 0;)
        if (write(STDERR_FILENO, bytes, (size_t)size) < 0)
            break;
    close(held_messages);
    close(real_errors);
    held_messages = real_errors = -1;
}

static void restore_and_die(int number)
{
    if (is_armed) {
        ssize_t ignored = write(STDOUT_FILENO, sequence, sequence_length);
        (void)ignored;
        tcsetattr(descriptor, TCSANOW, &modes);
    }
    is_armed = false;
    last_resort_release_messages();
    sigaction(number, &earlier[number], NULL);
    raise(number);
}

void last_resort_remember_modes(int terminal)
{
    descriptor = terminal;
    tcgetattr(descriptor, &modes);
}

static void catch_signal(int number)
{
    if (number < MAX_SIGNAL && sigaction(number, NULL, &earlier[number]) == 0 &&
        earlier[number].sa_handler != SIG_IGN)
        sigaction(number,
                  &(struct sigaction){.sa_handler = restore_and_die, .sa_flags = SA_ONSTACK}, NULL);
}

static int add_to_sequence(int character)
{
    if (sequence_length < sizeof sequence)
        sequence[sequence_length++] = (char)character;
    return character;
}

void last_resort_arm(void)
{
    static const int fatal[] = {SIGABRT, SIGBUS, SIGFPE,  SIGILL,    SIGPROF,
                                SIGSEGV, SIGSYS, SIGTRAP, SIGVTALRM, SIGXCPU,
#ifdef __linux__
                                SIGPOLL, SIGPWR
#endif
    };
    static char capabilities[][8] = {"sgr0", "cnorm", "rmkx", "rmcup"};
    static char mouse[] = "kmous";
    static char stack[STACK_BYTES];
    if (tigetstr(mouse))
        tputs("\033[?1002l\033[?1006l\033[?1000l", 1, add_to_sequence);
    for (size_t i = 0; i < COUNT(capabilities); i++)
        if (tigetstr(capabilities[i]))
            tputs(tigetstr(capabilities[i]), 1, add_to_sequence);
    /* So that the handler can run even if the stack is what has run out. */
    stack_t present;
    if (sigaltstack(NULL, &present) == 0 && present.ss_flags & SS_DISABLE)
        sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
    for (size_t i = 0; i < COUNT(fatal); i++)
        catch_signal(fatal[i]);
#ifdef SIGRTMIN
    for (int number = SIGRTMIN; number <= SIGRTMAX; number++)
        catch_signal(number);
#endif
    is_armed = true;
    last_resort_hold_messages();
}

void last_resort_disarm(void)
{
    is_armed = false;
    last_resort_release_messages();
}
