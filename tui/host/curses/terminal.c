#include "tui/host/terminal.h"

#include "tui/host/curses/colors.h"
#include "tui/host/curses/descriptions.h"
#include "tui/host/curses/last_resort.h"
#include "tui/host/curses/lending.h"
#include "tui/host/signals.h"
#include "tui/host/tab.h"
#include "tui/present/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef HAVE_WHEEL
#define WHEEL_UP BUTTON4_PRESSED
#define WHEEL_DOWN BUTTON5_PRESSED
#else
#define WHEEL_UP 0
#define WHEEL_DOWN 0
#endif

enum {
    /* A closed terminal is always ready to be read, and never has a key. */
    MOST_EMPTY_READS = 100
};

const Tab *const TAB = NULL;

static SCREEN *screen;
static FILE *keyboard;
static bool mouse_on;
static sigset_t waiting_mask;
static volatile sig_atomic_t ending_signal, is_asked_to_stop;

static void note_signal(int number)
{
    if (number == SIGTSTP)
        is_asked_to_stop = true;
    else
        ending_signal = number;
}

/* Signals arrive only while waiting for a key, so none is missed just before the wait. */
static void catch_signals(void)
{
    waiting_mask = hold_ending_signals();
    for (size_t i = 0; i < ENDING_SIGNAL_COUNT; i++)
        sigaction(ENDING_SIGNALS[i], &(struct sigaction){.sa_handler = note_signal}, NULL);
    sigset_t held;
    sigemptyset(&held);
#ifdef SIGWINCH
    sigaddset(&held, SIGWINCH);
#endif
    sigaddset(&held, SIGTSTP);
    sigprocmask(SIG_BLOCK, &held, NULL);
}

/* ncurses would ignore it while it draws, and so lose one that is waiting. */
static void catch_stop_signal(void)
{
    if (signal(SIGTSTP, SIG_IGN) != SIG_IGN)
        sigaction(SIGTSTP, &(struct sigaction){.sa_handler = note_signal}, NULL);
}

static void stop_for_now(void)
{
    sigset_t mask;
    sigset_t stop;
    sigemptyset(&stop);
    sigaddset(&stop, SIGTSTP);
    is_asked_to_stop = false;
    terminal_set_mouse(false);
    endwin();
    signal(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    sigprocmask(SIG_UNBLOCK, &stop, &mask);
    sigprocmask(SIG_SETMASK, &mask, NULL);
    catch_stop_signal();
    refresh();
}

void terminal_close(void)
{
    if (screen) {
        terminal_set_mouse(false);
        endwin();
        last_resort_disarm();
        delscreen(screen);
    }
    screen = NULL;
}

/* TERM names one form of each key. Multiplexers send others, and so does a terminal that ncurses
 * has not yet put in keypad mode: at the start, after Ctrl-Z and after the editor. */
static void define_cursor_keys(void)
{
    static const struct {
        const char *sequence;
        int key;
    } keys[] = {{"\033[A", KEY_UP},    {"\033[B", KEY_DOWN}, {"\033[C", KEY_RIGHT},
                {"\033[D", KEY_LEFT},  {"\033[H", KEY_HOME}, {"\033[F", KEY_END},
                {"\033[1~", KEY_HOME}, {"\033[4~", KEY_END}};
    for (size_t i = 0; i < COUNT(keys); i++)
        define_key(keys[i].sequence, keys[i].key);
}

bool terminal_open(const DisplayOptions *options)
{
    /* Standard input may have carried the scenario. */
    keyboard = isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "r");
    if (keyboard) {
        catch_stop_signal();
        last_resort_remember_modes(fileno(keyboard));
        screen = open_described_terminal(stdout, keyboard);
    }
    if (!screen || !tigetstr("cup")) {
        terminal_close();
        fputs("lockstep: this terminal cannot show the screen: check TERM, or use 'lockstep run'\n",
              stderr);
        return false;
    }
    atexit(terminal_close);
    catch_signals();
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    set_escdelay(25);
    curs_set(0);
    mouseinterval(0);
    define_cursor_keys();
    colors_start(options);
    last_resort_arm();
    return true;
}

void terminal_pass_on_signal(void)
{
    if (!ending_signal)
        return;
    signal(ending_signal, SIG_DFL);
    sigprocmask(SIG_SETMASK, &waiting_mask, NULL);
    raise(ending_signal);
}

void terminal_size(int *width, int *height)
{
    getmaxyx(stdscr, *height, *width);
}

static void report_drags(bool on)
{
    if (has_mouse()) {
        fputs(on ? "\033[?1002h" : "\033[?1002l", stdout);
        fflush(stdout);
    }
}

void terminal_show(const Canvas *canvas)
{
    for (int y = 0; y < canvas->height; y++)
        for (int x = 0; x < canvas->width; x++) {
            const Cell *cell = &canvas->cells[y * canvas->width + x];
            wattrset(stdscr, (int)colors_attributes(cell->style));
            mvaddstr(y, x, cell->text);
        }
    refresh();
    /* ncurses asks only for clicks. */
    if (mouse_on)
        report_drags(true);
}

void terminal_set_mouse(bool on)
{
    if (mouse_on && !on)
        report_drags(false);
    if (on != mouse_on)
        mousemask(on ? BUTTON1_PRESSED | BUTTON1_RELEASED | REPORT_MOUSE_POSITION | WHEEL_UP |
                           WHEEL_DOWN
                     : 0,
                  NULL);
    mouse_on = on;
}

/* One key can stand for several events, the newest first. A release counts only if it is alone. */
static Input mouse_input(void)
{
    bool released = false;
    for (MEVENT event; getmouse(&event) == OK;) {
        released |= (event.bstate & BUTTON1_RELEASED) != 0;
        if (event.bstate & (BUTTON1_PRESSED | REPORT_MOUSE_POSITION))
            return (Input){event.bstate & BUTTON1_PRESSED ? INPUT_CLICK : INPUT_DRAG, event.x,
                           event.y, 0};
        if (event.bstate & (WHEEL_UP | WHEEL_DOWN))
            return (Input){.key = event.bstate & WHEEL_UP ? INPUT_WHEEL_UP : INPUT_WHEEL_DOWN};
    }
    return (Input){.key = released ? INPUT_RELEASE : INPUT_REDRAW};
}

static Input translate(int key)
{
    static const int keys[][2] = {
        {KEY_LEFT, INPUT_LEFT},     {KEY_RIGHT, INPUT_RIGHT},      {KEY_UP, INPUT_UP},
        {KEY_DOWN, INPUT_DOWN},     {KEY_SLEFT, INPUT_SHIFT_LEFT}, {KEY_SRIGHT, INPUT_SHIFT_RIGHT},
        {KEY_PPAGE, INPUT_PAGE_UP}, {KEY_NPAGE, INPUT_PAGE_DOWN},  {KEY_HOME, INPUT_HOME},
        {KEY_END, INPUT_END},       {KEY_ENTER, INPUT_ENTER},      {KEY_BACKSPACE, INPUT_BACKSPACE},
        {'\b', INPUT_BACKSPACE},    {KEY_BTAB, INPUT_BACK_TAB},    {KEY_DC, INPUT_DELETE}};
    if (key != ERR && key != KEY_RESIZE && colors_take_report(key))
        return (Input){.key = INPUT_REDRAW};
    if (key == KEY_MOUSE)
        return mouse_input();
    for (size_t i = 0; i < COUNT(keys); i++)
        if (keys[i][0] == key)
            return (Input){.key = keys[i][1]};
    return (Input){.key = key > 0 && key <= 0xff ? key : INPUT_REDRAW};
}

Input terminal_read(int milliseconds)
{
    static int empty_reads;
    if (ending_signal)
        return (Input){.key = INPUT_CLOSED};
    int key = getch();
    empty_reads = key == ERR ? empty_reads : 0;
    if (key != ERR)
        return translate(key);

    int descriptor = fileno(keyboard);
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(descriptor, &readable);
    struct timespec delay = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
    int ready = pselect(descriptor + 1, &readable, NULL, NULL, milliseconds < 0 ? NULL : &delay,
                        &waiting_mask);
    bool is_broken = ready < 0 && errno != EINTR;
    if (is_asked_to_stop && !ending_signal) {
        stop_for_now();
        return (Input){.key = INPUT_REDRAW};
    }
    key = ready == 0 ? ERR : getch();
    empty_reads = ready > 0 && key == ERR ? empty_reads + 1 : 0;
    if (ending_signal || is_broken || empty_reads > MOST_EMPTY_READS)
        return (Input){.key = INPUT_CLOSED};
    return ready == 0 ? (Input){.key = INPUT_TIMEOUT} : translate(key);
}

static void become(const char *program, char *const *arguments)
{
    static const int ignored[] = {SIGPIPE, SIGXFSZ, SIGQUIT, SIGTSTP, SIGINT};
    for (size_t i = 0; i < COUNT(ignored); i++)
        signal(ignored[i], SIG_DFL);
    sigprocmask(SIG_SETMASK, &waiting_mask, NULL);
    dup2(fileno(keyboard), STDIN_FILENO);
    execv(program, arguments);
    _exit(127);
}

int terminal_lend(const char *program, char *const *arguments)
{
    /* Ctrl-C is the other program's, and Ctrl-Z stops both without ncurses redrawing. */
    static const int lent[] = {SIGINT, SIGQUIT, SIGTSTP};
    struct sigaction usual[COUNT(lent)];
    sigset_t mask;
    terminal_set_mouse(false);
    endwin();
    last_resort_release_messages();
    for (size_t i = 0; i < COUNT(lent); i++)
        sigaction(lent[i],
                  &(struct sigaction){.sa_handler = lent[i] == SIGTSTP ? SIG_DFL : SIG_IGN},
                  &usual[i]);
    pid_t child = fork();
    if (child == 0)
        become(program, arguments);
    sigprocmask(SIG_SETMASK, &waiting_mask, &mask);
    int status = 0;
    pid_t ended = -1;
    while (child > 0 && (ended = waitpid(child, &status, 0)) < 0 && errno == EINTR)
        continue;
    sigprocmask(SIG_SETMASK, &mask, NULL);
    for (size_t i = 0; i < COUNT(lent); i++)
        sigaction(lent[i], &usual[i], NULL);
    last_resort_hold_messages();
    refresh();
    if (ended < 0)
        return 127;
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
