#include "engine/search/exercises/series.h"

#include "engine/base/stream.h"
#include "engine/protocols/table.h"
#include "engine/read/reader.h"
#include "engine/search/exercises/exercise.h"
#include "engine/write/writer.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    HIGHEST_LEVEL = 7
};

static const struct {
    Topic topic;
    const char *protocol;
} PLAN[SERIES_ROUNDS] = {{TOPIC_SCHEDULE, "pip"},      {TOPIC_KINDS, "pip"},
                         {TOPIC_CEILINGS, "pcp"},      {TOPIC_SCHEDULE, "pcp"},
                         {TOPIC_BLOCKING_TIME, "pcp"}, {TOPIC_BOUND, "pcp"},
                         {TOPIC_SCHEDULE, "srp"},      {TOPIC_RESPONSE, "pcp"},
                         {TOPIC_KINDS, "pcp"},         {TOPIC_BOUND, "pip"}};

bool can_practise(const Protocol *protocol)
{
    return protocol->bounding != BOUNDING_LIVELOCK;
}

static bool suits(const Protocol *protocol, Topic topic)
{
    if (topic == TOPIC_CEILINGS)
        return protocol->uses_ceilings;
    if (topic == TOPIC_KINDS)
        return protocol->only_blocking == BLOCKING_NONE;
    return topic < TOPIC_BOUND || protocol->bounding >= BOUNDING_EACH_JOB_AND_RESOURCE;
}

/* A mistake comes back after one other round, so that it is understood and not only remembered. */
void series_plan_round(Series *series)
{
    if (series->repeated_count < series->missed_count - series->has_just_missed) {
        series->now = series->missed[series->repeated_count++];
        return;
    }
    do {
        int place = series->planned++ % SERIES_ROUNDS;
        series->now =
            (Round){PLAN[place].topic, series->only_protocol ? series->only_protocol
                                                             : protocol_find(PLAN[place].protocol)};
    } while (!suits(series->now.protocol, series->now.topic));
}

void series_end_round(Series *series, bool is_right)
{
    series->right += is_right;
    series->level += is_right && series->level < HIGHEST_LEVEL;
    series->has_just_missed = !is_right;
    if (!is_right && series->missed_count < SERIES_ROUNDS)
        series->missed[series->missed_count++] = series->now;
    series->done++;
}

/* The same bodies as tasks in rate-monotonic order, each with about an equal share of the load. */
static Scenario *as_tasks(const Scenario *jobs)
{
    Stream stream;
    FILE *out = stream_open(&stream);
    if (!out)
        return NULL;
    fprintf(out, "title: Tasks\nprotocol: %s\ntasks:\n", jobs->protocol->name);
    int period = 0;
    for (int i = 0; i < jobs->task_count; i++) {
        int least = (int)(task_work(&jobs->tasks[i]) / TIME_UNIT) * (jobs->task_count + i);
        for (period += 5; period < least;)
            period += 5;
        fprintf(out, "- {name: T%d, priority: %d, period: %d, body:", i + 1, i + 1, period);
        for (const Op *op = jobs->tasks[i].body; op->kind != OP_END; op++)
            fprintf(out, " %s", step_text(jobs, op).text);
        fputs("}\n", out);
    }
    char *messages = NULL;
    char *text = stream_close(&stream);
    Scenario *tasks = text ? scenario_read("exercise", text, stream.size, &messages) : NULL;
    free(messages);
    free(text);
    return tasks;
}

Scenario *series_exercise(const Series *series, int attempt)
{
    static const int sizes[HIGHEST_LEVEL + 1][2] = {{3, 1}, {3, 1}, {3, 2}, {3, 2},
                                                    {4, 2}, {4, 2}, {4, 3}, {5, 3}};
    ExerciseRequest request = {series->seed * 1009 + (uint64_t)series->done * 101 +
                                   (uint64_t)attempt,
                               sizes[series->level][0],
                               sizes[series->level][1],
                               series->now.protocol,
                               BLOCKING_NONE,
                               false};
    /* An exercise should need the rarest rule that its size allows. */
    static const BlockingKind kinds[] = {BLOCKING_CEILING, BLOCKING_TRANSITIVE,
                                         BLOCKING_INHERITANCE, BLOCKING_UNCONTROLLED,
                                         BLOCKING_NONE};
    for (const BlockingKind *kind = kinds; !request.protocol->ready_queue; kind++) {
        request.kind = *kind;
        if (!exercise_impossible_because(&request))
            break;
    }
    Scenario *jobs = exercise_new(&request);
    if (!jobs || series->now.topic != TOPIC_RESPONSE)
        return jobs;
    Scenario *tasks = as_tasks(jobs);
    scenario_free(jobs);
    return tasks;
}
