/* The program itself on long runs: jobs a processor second, and peak memory. */
#include "tests/benchmark/measure.h"

#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define TEN_TASKS "cases/ten-tasks.yaml"

typedef struct {
    double seconds, mebibytes;
} Cost;

static Cost cost_of(const char *path, const char *protocol, const char *format, const char *until)
{
    pid_t child = fork();
    if (child == 0) {
        dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
        execl(must(getenv("LOCKSTEP")), "lockstep", "run", path, "-p", protocol, "--format", format,
              "--until", until, NULL);
        _exit(127);
    }
    int status = 0;
    struct rusage usage;
    if (wait4(child, &status, 0, &usage) < 0 || status != 0)
        exit(1);
    return (Cost){(double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                      (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6,
                  (double)usage.ru_maxrss / 1024};
}

/* In millions. */
static double jobs_a_second(const char *path, const char *protocol)
{
    double seconds[RUNS];
    for (int run = 0; run < RUNS; run++)
        seconds[run] = cost_of(path, protocol, "summary", "1000000000").seconds;
    shell(&output, "cat %s", path);
    Scenario *scenario = scenario_of(output.bytes);
    double jobs = scenario_jobs(scenario, 1000000000 * TIME_UNIT);
    scenario_free(scenario);
    return jobs / median(seconds) / 1e6;
}

static const char *task_set_file(int tasks, const char *scheduler, double load, bool repeats)
{
    static char path[64];
    Text yaml = task_set(tasks, scheduler, load, repeats);
    put_file("set.yaml", yaml.bytes);
    text_free(&yaml);
    snprintf(path, sizeof path, "%s/set.yaml", folder);
    return path;
}

static void measure_speed(void)
{
    print_figure("ten-tasks under pip", jobs_a_second(TEN_TASKS, "pip"), "M jobs/s",
                 "at least 8.3");
    double slowest = INFINITY;
    for (int i = 0; i < PROTOCOL_COUNT; i++)
        if (PROTOCOLS[i]->bounding != BOUNDING_LIVELOCK)
            slowest = fmin(slowest, jobs_a_second(TEN_TASKS, PROTOCOLS[i]->name));
    print_figure("ten-tasks, slowest protocol that completes it", slowest, "M jobs/s",
                 "at least 4.15");
    print_figure("ten tasks whose periods never repeat",
                 jobs_a_second(task_set_file(10, "rm", 0.7, false), "pip"), "M jobs/s",
                 "at least 4.15");
    static const char *const kinds[] = {"cost of a job, 1,000 tasks against 10: rm, no repeat",
                                        "the same under edf",
                                        "the same under rm, with many releases at once"};
    for (int kind = 0; kind < 3; kind++) {
        const char *scheduler = kind == 1 ? "edf" : "rm";
        double few = jobs_a_second(task_set_file(10, scheduler, 0.7, kind == 2), "pip");
        print_figure(kinds[kind],
                     few / jobs_a_second(task_set_file(1000, scheduler, 0.7, kind == 2), "pip"),
                     "times", "at most 3");
    }
}

static void measure_ticks(void)
{
    char path[64];
    put_file("busy.yaml", "tick: 1000 Hz\ntime_slicing: true\njobs:\n"
                          "- {name: Busy, loop: true, body: 3600 s}");
    snprintf(path, sizeof path, "%s/busy.yaml", folder);
    print_figure("an hour at 1,000 Hz with one busy thread",
                 1000 * cost_of(path, "freertos", "summary", "3600000").seconds, "ms", "under 100");
}

static void measure_memory(void)
{
    static const char *const formats[] = {"summary", "log", "csv"};
    const char *overloaded = task_set_file(10, "rm", 1.5, true);
    double peaks[3] = {0};
    for (size_t i = 0; i < COUNT(formats); i++) {
        peaks[0] = fmax(peaks[0], cost_of(TEN_TASKS, "pip", formats[i], "1000000000").mebibytes);
        peaks[1] = fmax(peaks[1], cost_of(TEN_TASKS, "pip", formats[i], "10000000000").mebibytes);
        peaks[2] = fmax(peaks[2], cost_of(overloaded, "pip", formats[i], "1000000000").mebibytes);
    }
    print_figure("peak memory of summary, log and csv", peaks[0], "MiB", "under 8");
    print_figure("the same at ten times the horizon", peaks[1], "MiB", "under 8");
    print_figure("the same under overload", peaks[2], "MiB", "under 8");
    print_figure("peak memory of json, a million jobs",
                 cost_of(TEN_TASKS, "pip", "json", "365000000").mebibytes, "MiB", "under 16");
}

int main(void)
{
    make_folder(NULL);
    measure_speed();
    measure_ticks();
    measure_memory();
    return remove_folder(NULL);
}
