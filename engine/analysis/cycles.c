/*
 * A depth-first search over nested requests, for cycles of length 2, then 3, and so on. A table of
 * distances between resources drops the paths that cannot close in time. The question is hard in
 * general, so the search stops at a limit.
 */
#include "engine/analysis/cycles.h"
#include "engine/base/progress.h"

#include <stdlib.h>

enum {
    MAX_TRIES = 20000000,
    UNREACHABLE = 2 * MAX_RESOURCES,
};

typedef struct {
    const Section *section;
    int task;
    ResourceSet held;
    ResourceSet guards; /* those of them that no other job can hold as well */
} NestedRequest;

typedef struct {
    NestedRequest *requests; /* those that lie on some cycle of resources */
    size_t count;
    /* The fewest requests that lead from holding one resource to asking for another. */
    short hops[MAX_RESOURCES][MAX_RESOURCES];
    int64_t tries;
    bool cut; /* a longer cycle may exist */
    bool in_cycle[MAX_TASKS];
    size_t next[MAX_RESOURCES + 1];
    ResourceSet held[MAX_RESOURCES + 1];
    Cycle cycle;
} CycleFinder;

const Section *cycle_held(const Cycle *cycle, int link)
{
    int wanted = cycle->links[(link + cycle->length - 1) % cycle->length]->resource;
    const Section *section = cycle->links[link]->outer;
    while (section->resource != wanted)
        section = next_open(cycle->links[link], section);
    return section;
}

static void count_hops(CycleFinder *finder, const Sections *sections)
{
    int resources = sections->scenario->resource_count;
    for (int i = 0; i < resources * resources; i++)
        finder->hops[i / resources][i % resources] =
            i / resources == i % resources ? 0 : UNREACHABLE;
    for (size_t i = 0; i < sections->first[sections->scenario->task_count]; i++)
        for (const Section *outer = sections->all[i].outer; outer;
             outer = next_open(&sections->all[i], outer))
            finder->hops[outer->resource][sections->all[i].resource] = 1;
    for (int via = 0; via < resources; via++)
        for (int from = 0; from < resources; from++)
            for (int to = 0; to < resources; to++)
                if (finder->hops[from][via] + finder->hops[via][to] < finder->hops[from][to])
                    finder->hops[from][to] =
                        (short)(finder->hops[from][via] + finder->hops[via][to]);
}

/* How many more links it takes at least to get from that request to what `first` holds. */
static int hops_back(const CycleFinder *finder, const Section *request, const Section *first)
{
    int least = UNREACHABLE;
    for (const Section *outer = first->outer; outer; outer = next_open(first, outer))
        if (finder->hops[request->resource][outer->resource] < least)
            least = finder->hops[request->resource][outer->resource];
    return least;
}

static bool can_follow(CycleFinder *finder, const NestedRequest *request, int length)
{
    const Cycle *cycle = &finder->cycle;
    const Section *section = request->section;
    if (cycle->length == 0)
        return true;
    if (!set_has(&request->held, cycle->links[cycle->length - 1]->resource) ||
        finder->in_cycle[request->task] ||
        sets_meet(&request->guards, &finder->held[cycle->length]))
        return false;
    int hops = hops_back(finder, section, cycle->links[0]);
    bool fits = cycle->length + 1 + hops <= length;
    finder->cut |= !fits && hops < UNREACHABLE;
    return fits;
}

static void step_back(CycleFinder *finder)
{
    finder->in_cycle[finder->cycle.links[--finder->cycle.length]->task] = false;
}

/* Each cycle is met once, from its earliest request. */
static CycleSearch find_cycles_of_length(CycleFinder *finder, int length,
                                         bool (*take)(void *, const Cycle *), void *context)
{
    Cycle *cycle = &finder->cycle;
    finder->next[0] = 0;
    while (cycle->length > 0 || finder->next[0] < finder->count) {
        if (finder->next[cycle->length] >= finder->count) {
            step_back(finder);
            continue;
        }
        if (finder->tries++ > MAX_TRIES || (finder->tries % 1024 == 0 && !progress_goes_on()))
            return CYCLES_UNDECIDED;
        const NestedRequest *request = &finder->requests[finder->next[cycle->length]++];
        if (!can_follow(finder, request, length))
            continue;
        finder->held[cycle->length + 1] = set_union(finder->held[cycle->length], &request->guards);
        finder->in_cycle[request->task] = true;
        cycle->links[cycle->length++] = request->section;
        finder->next[cycle->length] = finder->next[0];
        if (cycle->length < length)
            continue;
        if (take(context, cycle))
            return CYCLES_TAKEN;
        step_back(finder);
    }
    return CYCLES_NONE;
}

static NestedRequest nested_request(const Scenario *scenario, const Section *section)
{
    NestedRequest request = {.section = section, .task = section->task};
    for (const Section *outer = section->outer; outer; outer = next_open(section, outer)) {
        set_add(&request.held, outer->resource);
        if (scenario->resources[outer->resource].units == 1)
            set_add(&request.guards, outer->resource);
    }
    return request;
}

CycleSearch find_cycles(const Sections *sections, bool (*take)(void *context, const Cycle *cycle),
                        void *context)
{
    size_t count = sections->first[sections->scenario->task_count];
    CycleFinder *finder = calloc(1, sizeof *finder);
    NestedRequest *requests = calloc(count + 1, sizeof(NestedRequest));
    CycleSearch result = finder && requests ? CYCLES_NONE : CYCLES_UNDECIDED;
    if (result == CYCLES_NONE) {
        count_hops(finder, sections);
        finder->requests = requests;
        for (const Section *section = sections->all; section < sections->all + count; section++)
            if (section->lock->wait == TIME_NEVER &&
                hops_back(finder, section, section) < UNREACHABLE)
                requests[finder->count++] = nested_request(sections->scenario, section);
        finder->cut = true;
    }
    for (int length = 2; result == CYCLES_NONE && finder->cut && length <= MAX_RESOURCES;
         length++) {
        finder->cut = false;
        result = find_cycles_of_length(finder, length, take, context);
    }
    free(requests);
    free(finder);
    return result;
}
