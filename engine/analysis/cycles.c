/* Deciding this is hard in general, so it is a pruned search with a limit. */
#include "engine/analysis/cycles.h"

#include <stdlib.h>

enum {
    MAX_TRIES = 20000000,
    UNREACHABLE = 2 * MAX_RESOURCES,
};

typedef struct {
    const Section *section;
    int task;
    ResourceSet held;
} Request;

typedef struct {
    Request *requests; /* those that lie on some cycle of resources */
    size_t count;
    /* The fewest requests that lead from holding one resource to asking for another. */
    short hops[MAX_RESOURCES][MAX_RESOURCES];
    int64_t tries;
    bool cut; /* a longer cycle may exist */
    bool in_cycle[MAX_TASKS];
    size_t next[MAX_RESOURCES + 1];
    ResourceSet held[MAX_RESOURCES + 1];
    Cycle cycle;
} Walk;

const Section *cycle_held(const Cycle *cycle, int link)
{
    int wanted = cycle->links[(link + cycle->length - 1) % cycle->length]->resource;
    const Section *section = cycle->links[link]->outer;
    while (section->resource != wanted)
        section = section->outer;
    return section;
}

static void count_hops(Walk *walk, const Sections *sections)
{
    int resources = sections->scenario->resource_count;
    for (int i = 0; i < resources * resources; i++)
        walk->hops[i / resources][i % resources] = i / resources == i % resources ? 0 : UNREACHABLE;
    for (size_t i = 0; i < sections->first[sections->scenario->task_count]; i++)
        for (const Section *outer = sections->all[i].outer; outer; outer = outer->outer)
            walk->hops[outer->resource][sections->all[i].resource] = 1;
    for (int via = 0; via < resources; via++)
        for (int from = 0; from < resources; from++)
            for (int to = 0; to < resources; to++)
                if (walk->hops[from][via] + walk->hops[via][to] < walk->hops[from][to])
                    walk->hops[from][to] = (short)(walk->hops[from][via] + walk->hops[via][to]);
}

/* How many more links it takes at least to get from that request to what `first` holds. */
static int hops_back(const Walk *walk, const Section *request, const Section *first)
{
    int least = UNREACHABLE;
    for (const Section *outer = first->outer; outer; outer = outer->outer)
        if (walk->hops[request->resource][outer->resource] < least)
            least = walk->hops[request->resource][outer->resource];
    return least;
}

static bool can_follow(Walk *walk, const Request *request, int length)
{
    const Cycle *cycle = &walk->cycle;
    const Section *section = request->section;
    if (cycle->length == 0)
        return true;
    if (!set_has(&request->held, cycle->links[cycle->length - 1]->resource) ||
        walk->in_cycle[request->task] || sets_meet(&request->held, &walk->held[cycle->length]))
        return false;
    int hops = hops_back(walk, section, cycle->links[0]);
    bool fits = cycle->length + 1 + hops <= length;
    walk->cut |= !fits && hops < UNREACHABLE;
    return fits;
}

static void step_back(Walk *walk)
{
    walk->in_cycle[walk->cycle.links[--walk->cycle.length]->task] = false;
}

/* Each cycle is met once, from its earliest request. */
static CycleSearch walk_cycles(Walk *walk, int length, bool (*take)(void *, const Cycle *),
                               void *context)
{
    Cycle *cycle = &walk->cycle;
    walk->next[0] = 0;
    while (cycle->length > 0 || walk->next[0] < walk->count) {
        if (walk->next[cycle->length] >= walk->count) {
            step_back(walk);
            continue;
        }
        if (walk->tries++ > MAX_TRIES)
            return CYCLES_UNDECIDED;
        const Request *request = &walk->requests[walk->next[cycle->length]++];
        if (!can_follow(walk, request, length))
            continue;
        walk->held[cycle->length + 1] =
            set_with_held(walk->held[cycle->length], request->section->outer);
        walk->in_cycle[request->task] = true;
        cycle->links[cycle->length++] = request->section;
        walk->next[cycle->length] = walk->next[0];
        if (cycle->length < length)
            continue;
        if (take(context, cycle))
            return CYCLES_TAKEN;
        step_back(walk);
    }
    return CYCLES_NONE;
}

CycleSearch find_cycles(const Sections *sections, bool (*take)(void *context, const Cycle *cycle),
                        void *context)
{
    size_t count = sections->first[sections->scenario->task_count];
    Walk *walk = calloc(1, sizeof *walk);
    Request *requests = calloc(count + 1, sizeof(Request));
    CycleSearch result = walk && requests ? CYCLES_NONE : CYCLES_UNDECIDED;
    if (result == CYCLES_NONE) {
        count_hops(walk, sections);
        walk->requests = requests;
        for (const Section *section = sections->all; section < sections->all + count; section++)
            if (hops_back(walk, section, section) < UNREACHABLE)
                requests[walk->count++] = (Request){
                    section, section->task, set_with_held((ResourceSet){{0}}, section->outer)};
        walk->cut = true;
    }
    for (int length = 2; result == CYCLES_NONE && walk->cut && length <= MAX_RESOURCES; length++) {
        walk->cut = false;
        result = walk_cycles(walk, length, take, context);
    }
    free(requests);
    free(walk);
    return result;
}
