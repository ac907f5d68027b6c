/* The screen on a pseudo-terminal of 160x45. A frame runs from the key to ncurses' last write. */
#include "tui/screen/screen.h"
#include "tests/benchmark/measure.h"
#include "tui/screen/playback.h"

#include <locale.h>
#include <math.h>
#include <pty.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum {
    WIDTH = 160,
    HEIGHT = 45,
    PLACES = 20,
    PAUSE_SECONDS = 5,
};

static pid_t fork_on_terminal(int *terminal)
{
    setenv("TERM", "xterm-256color", 1);
    return forkpty(terminal, NULL, NULL, &(struct winsize){.ws_row = HEIGHT, .ws_col = WIDTH});
}

/* Up to that text, or with NULL until the terminal closes. */
static void drain(int terminal, const char *until)
{
    char bytes[4096];
    text_clear(&output);
    for (ssize_t count; (count = read(terminal, bytes, sizeof bytes)) > 0;) {
        if (until)
            text_add(&output, "%.*s", (int)count, bytes);
        if (until && strstr(output.bytes, until))
            return;
    }
}

static void finish(pid_t child, int terminal)
{
    drain(terminal, NULL);
    close(terminal);
    int status = 0;
    if (waitpid(child, &status, 0) < 0 || status != 0)
        exit(1);
}

static double processor_milliseconds(pid_t process)
{
    clockid_t clock;
    struct timespec used = {0};
    if (clock_getcpuclockid(process, &clock) == 0)
        clock_gettime(clock, &used);
    return (double)used.tv_sec * 1e3 + (double)used.tv_nsec / 1e6;
}

/* Returns the time to the first frame. */
static double open_and_quit(const char *source, double *paused)
{
    int terminal = -1;
    double began = milliseconds();
    pid_t child = fork_on_terminal(&terminal);
    if (child == 0) {
        execl(must(getenv("LOCKSTEP")), "lockstep", source, NULL);
        _exit(127);
    }
    drain(terminal, "all keys");
    double taken = milliseconds() - began;
    if (paused) {
        *paused = -processor_milliseconds(child);
        sleep(PAUSE_SECONDS);
        *paused += processor_milliseconds(child);
    }
    if (write(terminal, "q", 1) != 1)
        exit(1);
    finish(child, terminal);
    return taken;
}

static void measure_start(void)
{
    double slowest = 0;
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        double taken[RUNS];
        for (int run = 0; run < RUNS; run++)
            taken[run] = open_and_quit(LESSONS[i].name, NULL);
        slowest = fmax(slowest, median(taken));
    }
    print_figure("start to first frame, slowest lesson", slowest, "ms", "under 20");
    double paused = 0;
    open_and_quit("five-jobs", &paused);
    print_figure("processor use while paused", paused / PAUSE_SECONDS / 10, "%", "none");
    open_and_quit("cases/ten-tasks.yaml", &paused);
    print_figure("processor use while paused, watching a file", paused / PAUSE_SECONDS / 10, "%",
                 "none measurable");
}

/* Presses each key and draws until its work is done. Returns the slowest. */
static double slowest_of(App *app, const char *keys)
{
    double slowest = 0;
    for (; *keys; keys++) {
        double began = milliseconds();
        for (int key = (unsigned char)*keys; key != INPUT_TIMEOUT || app->seeking;
             key = INPUT_TIMEOUT) {
            screen_handle(app, (Input){.key = key});
            screen_draw(app, WIDTH, HEIGHT);
            terminal_show(&app->canvas);
        }
        slowest = fmax(slowest, milliseconds() - began);
    }
    return slowest;
}

static double slowest_frame_of_play(App *app)
{
    enum {
        FRAMES = 40
    };
    double slowest = slowest_of(app, " ");
    for (int frame = 0; frame < FRAMES && app->playing; frame++) {
        double began = milliseconds();
        screen_handle(app, (Input){.key = INPUT_TIMEOUT});
        playback_delay(app);
        screen_draw(app, WIDTH, HEIGHT);
        terminal_show(&app->canvas);
        slowest = fmax(slowest, milliseconds() - began);
    }
    app->playing = false;
    return slowest;
}

static void drive(Scenario *scenario, int real_output, const char *what)
{
    static App app;
    double frame = 0;
    double play = 0;
    if (!terminal_open(&(DisplayOptions){0}))
        exit(1);
    screen_init(&app);
    app_open(&app, scenario, protocol_find("pip"), "-", NULL);
    slowest_of(&app, "f");
    double jump = slowest_of(&app, "G674");
    for (int place = 1; place <= PLACES; place++) {
        for (app_seek(&app, scenario->horizon / PLACES * place - 1, false); app.seeking;)
            app_go_on_seeking(&app);
        frame = fmax(frame, slowest_of(&app, "llhhh]][[------------lh[]++++++++++++++++l--"));
        slowest_of(&app, "f");
        play = fmax(play, slowest_frame_of_play(&app));
        slowest_of(&app, "f");
    }
    terminal_close();
    dup2(real_output, STDOUT_FILENO);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    printf("A million jobs of %s:\n", what);
    print_figure("  slowest step, step back, scroll or zoom", frame, "ms", "under 16");
    print_figure("  slowest frame of play", play, "ms", "under 16");
    print_figure("  slowest jump to the end or switch of protocol", jump, "ms", "under 250");
    print_figure("  peak memory", (double)usage.ru_maxrss / 1024, "MiB", "under 64");
}

static void measure_long_run(const char *yaml, const char *what)
{
    Scenario *scenario = scenario_of(yaml);
    scenario->horizon =
        (Time)(1e6 / scenario_jobs(scenario, 1000000000 * TIME_UNIT) * 1e9) * TIME_UNIT;
    scenario->horizon_written = true;
    int real_output = dup(STDOUT_FILENO);
    int terminal = -1;
    pid_t child = fork_on_terminal(&terminal);
    if (child == 0) {
        drive(scenario, real_output, what);
        _exit(0);
    }
    finish(child, terminal);
    close(real_output);
    scenario_free(scenario);
}

int main(void)
{
    setlocale(LC_CTYPE, "");
    measure_start();
    shell(&output, "cat cases/ten-tasks.yaml");
    measure_long_run(output.bytes, "ten-tasks");
    Text many = task_set(1000, "rm", 0.7, false);
    measure_long_run(many.bytes, "1,000 tasks");
    text_free(&many);
    return 0;
}
