#include "engine/search/verify/samples.h"

#include <stdlib.h>

enum {
    CORNERS = 4,
    MOST_CHOICES = 1000000,
};

/* The finaliser of SplitMix64, so that a value does not depend on the order of asking. */
static uint64_t mix(uint64_t state, uint64_t more)
{
    state = (state ^ more) + UINT64_C(0x9e3779b97f4a7c15);
    state = (state ^ state >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    state = (state ^ state >> 27) * UINT64_C(0x94d049bb133111eb);
    return state ^ state >> 31;
}

/* Late finishes mostly need long durations, so half of the draws give the most. */
static Time draw(const Sample *sample, Choice which, Time least)
{
    Time most = which.value;
    if (least == most)
        return most;
    if (sample->number < CORNERS)
        return (which.op == CHOICE_OF_RELEASE ? sample->number & 1 : !(sample->number & 2)) ? most
                                                                                            : least;
    uint64_t number = mix(mix(mix(mix(0, (uint64_t)sample->number), (uint64_t)which.job.task),
                              (uint64_t)which.job.instance),
                          (uint64_t)which.op);
    bool only_ends = sample->number % 4 == 0;
    if (number % 8 < (which.op == CHOICE_OF_RELEASE && !only_ends ? 1 : 4))
        return most;
    if (number % 8 == 7 || only_ends)
        return least;
    Time step = sample->ranges->step;
    return least + (Time)(number / 8 % (uint64_t)((most - least) / step + 1)) * step;
}

static JobId id_of(const Sample *sample, const Task *task, int64_t instance)
{
    return (JobId){(int)(task - sample->ranges->setup.scenario->tasks), instance};
}

static Time release(void *context, const Task *task, int64_t instance)
{
    if (latest_release(task, instance) == TIME_NEVER)
        return TIME_NEVER;
    /* A task's jobs arrive in order, so with a jitter past the period all are equally late. */
    JobId job = id_of(context, task, task->jitter > task->period ? 1 : instance);
    return task_release(task, instance) +
           draw(context, (Choice){job, CHOICE_OF_RELEASE, task->jitter}, 0);
}

static Time duration(void *context, const Task *task, int64_t instance, int op)
{
    const Sample *sample = context;
    return draw(sample, (Choice){id_of(sample, task, instance), op, task->body[op].duration},
                shortest_duration(sample->ranges, &task->body[op]));
}

TimeSource source_of_sample(Sample *sample)
{
    return (TimeSource){sample, release, duration};
}

/* A loop's later rounds have no release of their own. */
static int first_choice(const Task *task, int64_t instance)
{
    return is_loop(task) && instance > 1 ? 0 : CHOICE_OF_RELEASE;
}

/* With `choices` NULL it only counts them. */
static size_t list_choices(Sample *sample, Time until, Choice *choices)
{
    const Scenario *scenario = sample->ranges->setup.scenario;
    size_t count = 0;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count; task++)
        for (JobId job = id_of(sample, task, 1);
             count <= MOST_CHOICES &&
             job.instance <= most_jobs_before(sample->ranges, task, until + 1);
             job.instance++)
            for (int op = first_choice(task, job.instance); op < 0 || task->body[op].kind != OP_END;
                 op++) {
                Time plain = op < 0 ? task_release(task, job.instance) : task->body[op].duration;
                Time value = op < 0 ? release(sample, task, job.instance)
                                    : duration(sample, task, job.instance, op);
                if (value != plain && choices)
                    choices[count] = (Choice){job, op, value};
                count += value != plain;
            }
    return count;
}

Choice *choices_of_sample(const Sample *sample, Time until, size_t *count)
{
    Sample own = *sample;
    until = time_min(until, sample->ranges->setup.scenario->horizon - 1);
    *count = list_choices(&own, until, NULL);
    Choice *choices = *count <= MOST_CHOICES ? malloc((*count + 1) * sizeof(Choice)) : NULL;
    if (choices)
        list_choices(&own, until, choices);
    return choices;
}
