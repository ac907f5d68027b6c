/*
 * Random scenarios are drafted from the seed, and each is run, until one shows what was asked for.
 * Only integers decide, and each draw is a statement of its own, so every machine agrees.
 */
#include "engine/search/exercises/exercise.h"

#include "engine/base/progress.h"
#include "engine/base/random.h"
#include "engine/base/stream.h"
#include "engine/protocols/table.h"
#include "engine/read/reader.h"
#include "engine/search/anomalies/anomalies.h"
#include "engine/search/tally.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    MAX_DRAFTS = 100000,
    /* These first drafts must also pass has_enough_contention(). */
    STRICT_DRAFTS = 2000,
};

const Protocol *exercise_protocol(const ExerciseRequest *request)
{
    static const char *const names[BLOCKING_KIND_COUNT + 1] = {
        [BLOCKING_DIRECT] = "pip",         [BLOCKING_TRANSITIVE] = "pip",
        [BLOCKING_INHERITANCE] = "pip",    [BLOCKING_CEILING] = "pcp",
        [BLOCKING_NONPREEMPTIVE] = "npcs", [BLOCKING_UNCONTROLLED] = "none",
        [BLOCKING_DEADLOCK] = "none",      [BLOCKING_NONE] = "pip"};
    return protocol_find(request->anomaly ? "none" : names[request->kind]);
}

static const char *protocol_prevents(const Protocol *protocol, BlockingKind kind)
{
    Bounding bounding = protocol->bounding;
    if (kind == protocol->only_blocking)
        return NULL;
    if (bounding == BOUNDING_LIVELOCK)
        return "a denied job spins and keeps the processor, so the first conflict is a livelock";
    if (kind == BLOCKING_DEADLOCK && bounding > BOUNDING_EACH_JOB_AND_RESOURCE)
        return "the protocol prevents deadlock";
    if (protocol->only_blocking != BLOCKING_NONE)
        return "it denies no request, and all its blocking is of one other kind";
    if (kind == BLOCKING_NONPREEMPTIVE &&
        !(protocol->ready_queue && protocol->ready_queue->late_switch))
        return "its critical sections can be preempted";
    if (kind == BLOCKING_CEILING && !protocol->uses_ceilings)
        return "it has no ceilings";
    if (kind == BLOCKING_TRANSITIVE && protocol->uses_ceilings)
        return "the ceiling keeps chains from forming";
    if (kind == BLOCKING_INHERITANCE && bounding == BOUNDING_UNCONTROLLED)
        return "no job inherits a priority";
    if (kind == BLOCKING_UNCONTROLLED && bounding >= BOUNDING_EACH_JOB_AND_RESOURCE)
        return "inheritance keeps unrelated jobs from prolonging a wait";
    return NULL;
}

const char *exercise_impossible_because(const ExerciseRequest *request)
{
    BlockingKind kind = request->kind;
    const Protocol *protocol = request->protocol;
    if (kind == BLOCKING_NONE)
        return NULL;
    if (protocol_prevents(protocol, kind))
        return protocol_prevents(protocol, kind);
    /* What a kernel can do with few jobs or resources is left to the search. */
    if (protocol->ready_queue)
        return NULL;
    if (request->jobs < 3 && (kind == BLOCKING_TRANSITIVE || kind == BLOCKING_INHERITANCE ||
                              kind == BLOCKING_UNCONTROLLED))
        return "it takes at least three jobs";
    if (request->resources < 2 &&
        (kind == BLOCKING_TRANSITIVE || kind == BLOCKING_DEADLOCK ||
         (kind == BLOCKING_CEILING && protocol->only_blocking != kind) ||
         (kind == BLOCKING_UNCONTROLLED && protocol->bounding == BOUNDING_DROPS_PRIORITY)))
        return "it takes at least two resources";
    return NULL;
}

static void put_duration(FILE *out, uint64_t *seed, int least, int most)
{
    fprintf(out, " %d", least + random_below(seed, most - least + 1));
}

/* Takes a resource out of the set. */
static char draw_resource(uint64_t *seed, unsigned *set)
{
    int resource = 0;
    do
        resource = random_below(seed, MOST_EXERCISE_RESOURCES);
    while (!(*set & 1U << resource));
    *set &= ~(1U << resource);
    return (char)('A' + resource);
}

static void put_body(FILE *out, uint64_t *seed, unsigned uses)
{
    put_duration(out, seed, 1, uses ? 2 : 3);
    while (uses) {
        char outer = draw_resource(seed, &uses);
        fprintf(out, " L(%c)", outer);
        put_duration(out, seed, 1, 3);
        if (uses && random_below(seed, 2)) {
            char inner = draw_resource(seed, &uses);
            fprintf(out, " L(%c)", inner);
            put_duration(out, seed, 1, 2);
            fprintf(out, " U(%c)", inner);
            put_duration(out, seed, 0, 1);
        }
        fprintf(out, " U(%c) 1", outer);
    }
}

/* Every resource has two or three users, and lower jobs mostly arrive first. */
static void put_jobs(FILE *out, uint64_t *seed, const ExerciseRequest *request)
{
    int jobs = request->jobs;
    unsigned uses[MOST_EXERCISE_JOBS] = {0};
    for (int resource = 0; resource < request->resources; resource++) {
        int first = random_below(seed, jobs);
        int second = (first + 1 + random_below(seed, jobs - 1)) % jobs;
        int third = random_below(seed, 2 * jobs);
        uses[first] |= 1U << resource;
        uses[second] |= 1U << resource;
        uses[third < jobs ? third : first] |= 1U << resource;
    }
    int releases[MOST_EXERCISE_JOBS] = {0};
    for (int i = jobs - 1; i-- > 0;)
        releases[i] = releases[i + 1] + 1 + random_below(seed, 3);
    int swapped = random_below(seed, 2 * jobs);
    if (swapped + 2 < jobs) {
        int release = releases[swapped];
        releases[swapped] = releases[swapped + 1];
        releases[swapped + 1] = release;
    }
    for (int i = 0; i < jobs; i++) {
        fprintf(out, "- {name: J%d, priority: %d, release: %d, body:", i + 1, i + 1, releases[i]);
        put_body(out, seed, uses[i]);
        fputs("}\n", out);
    }
}

static const char *question(const ExerciseRequest *request)
{
    if (request->anomaly)
        return "Then find a duration that, made shorter, makes a job finish later.";
    if (request->kind == BLOCKING_DEADLOCK)
        return "Does every job finish? If not, who waits for whom, and from when?";
    return "Mark where a job waits while a lower one runs, and name the kind of blocking.";
}

static Scenario *draft(const ExerciseRequest *request, uint64_t *seed)
{
    Stream stream;
    FILE *out = stream_open(&stream);
    if (!out)
        return NULL;
    fprintf(out,
            "title: Exercise %" PRIu64
            "\ndescription: Draw the schedule under %s. %s\nprotocol: %s\njobs:\n",
            request->seed, request->protocol->title, question(request), request->protocol->name);
    put_jobs(out, seed, request);
    char *messages = NULL;
    char *text = stream_close(&stream);
    Scenario *scenario = text ? scenario_read("exercise", text, stream.size, &messages) : NULL;
    free(messages);
    free(text);
    return scenario;
}

static bool has_anomaly(Setup setup)
{
    AnomalySearch *search = search_new(setup);
    while (search && !search_is_done(search) && search_advance(search))
        continue;
    bool found = search && search->count;
    search_free(search);
    return found;
}

/* Half the jobs of a large exercise should meet blocking, and none should run all alone. */
static bool has_enough_contention(const Tally *tally)
{
    int blocked = 0;
    for (int i = 0; i < tally->job_count; i++) {
        const JobResult *job = &tally->jobs[i];
        bool meets = false;
        for (int j = 0; j < tally->job_count; j++)
            meets |= j != i && tally->jobs[j].release < job->finish &&
                     job->release < tally->jobs[j].finish;
        if (!meets)
            return false;
        blocked += job->blocked > 0 || job->spun > 0;
    }
    return blocked >= tally->job_count / 2;
}

static bool shows(const ExerciseRequest *request, Setup setup, bool needs_contention)
{
    Tally *tally = tally_new(sim_start(setup), false);
    if (!tally)
        return false;
    tally_advance(tally, INT64_MAX);
    Outcome outcome = tally->sim->outcome;
    bool blocked = false;
    for (int i = 0; i < request->jobs; i++)
        blocked |= (request->kind == BLOCKING_NONE ? tally->jobs[i].blocked
                                                   : tally->jobs[i].blocking[request->kind]) > 0;
    bool too_simple = needs_contention && !request->anomaly && !has_enough_contention(tally);
    tally_free(tally);
    if (too_simple)
        return false;
    if (request->anomaly)
        return outcome == OUTCOME_COMPLETED && has_anomaly(setup);
    /* Time is charged to a deadlock only while a third job runs. */
    if (request->kind == BLOCKING_DEADLOCK)
        return outcome == OUTCOME_DEADLOCK && (blocked || request->jobs == 2);
    return outcome == OUTCOME_LIVELOCK || (outcome == OUTCOME_COMPLETED && blocked);
}

Scenario *exercise_new(const ExerciseRequest *request)
{
    /* Neighbouring seeds would otherwise begin alike. */
    uint64_t seed = (request->seed ^ request->seed >> 31) * 0x9e3779b97f4a7c15U;
    for (int i = 0; i < MAX_DRAFTS && progress_report((double)i / MAX_DRAFTS); i++) {
        Scenario *scenario = draft(request, &seed);
        if (!scenario || shows(request, (Setup){scenario, request->protocol}, i < STRICT_DRAFTS))
            return scenario;
        scenario_free(scenario);
    }
    return NULL;
}
