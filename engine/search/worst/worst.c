/*
 * The search for the releases that block one job, the victim, for as long as possible.
 *
 * 1. A chain is a list of sections of lower jobs, from the lowest job up. Each job is released just
 *    after the job before it has entered its section, and so preempts it there. The victim is
 *    released last, and finds all these resources held.
 * 2. A job can reach its section only if it locks nothing on the way that the jobs before it hold.
 *    This is why the bound of the analysis cannot always be reached.
 * 3. The chain behind the exact blocking time, or else that bound, is tried first. Then branch and
 *    bound goes through the others, longest sections first, and drops a branch whose total length
 *    cannot beat the best so far.
 * 4. Each chain is simulated with several sets of companions: the jobs released with the victim.
 *    Only the simulated blocking counts, so the result is always a real run.
 * 5. Random releases (random_releases.c) then look for what no chain foresees. Under edf,
 *    small changes to them follow (nearby_releases.c).
 *
 * For a deadlock, the chain is made of the sections in a cycle of lock orders.
 */
#include "engine/search/worst/nearby_releases.h"
#include "engine/search/worst/random_releases.h"

enum {
    /* A visit to a node costs about as much as this many steps of a run. */
    NODE_WORK = 2
};

/* Who arrives with the victim. */
typedef enum {
    WITH_NOBODY,
    WITH_REQUESTERS, /* higher jobs that ask for a held resource */
    WITH_HIGHER,     /* all higher jobs that lock anything */
    WITH_MIDDLE,     /* the requesters, and the lower jobs that are not in the chain */
    COMPANIONS_COUNT,
} Companions;

typedef struct {
    Candidates *candidates;
    const Sections *sections;
    ResourceSet counts;
    bool bounded;
    int most;             /* sections in a chain */
    int lower[MAX_TASKS]; /* from the lowest up */
    int lower_count;
    Time rest[MAX_TASKS + 1]; /* the most that those from each one on can add */
    const Section *chain[MAX_RESOURCES];
    int length;
    Time goal;
} ChainSearch;

static bool requests_held(const ChainSearch *search, int task)
{
    for (int i = 0; i < search->length; i++)
        for (const Section *held = search->chain[i]; held; held = next_open(search->chain[i], held))
            if (longest_section(search->sections, task, held->resource))
                return true;
    return false;
}

static bool is_companion(const ChainSearch *search, Companions companions, int task)
{
    const Task *tasks = search->sections->scenario->tasks;
    if (companions == WITH_NOBODY || search->candidates->releases[task] != TIME_NEVER)
        return false;
    if (tasks[task].level > tasks[search->candidates->victim].level)
        return companions == WITH_MIDDLE;
    if (companions == WITH_HIGHER)
        return search->sections->first[task + 1] > search->sections->first[task];
    return requests_held(search, task);
}

static void try_companions(const ChainSearch *search, Companions companions)
{
    Candidates *candidates = search->candidates;
    const Task *tasks = candidates->scenario->tasks;
    int victim = candidates->victim;
    candidate_from_chain(candidates, search->chain, search->length, 0);
    candidates->releases[victim] = 0;
    /* A job that ties with the victim has to arrive before it, to ask first. */
    bool ties = false;
    for (int i = victim; i < candidates->scenario->task_count; i++)
        ties |= is_companion(search, companions, i) && tasks[i].level == tasks[victim].level;
    Time margin = candidate_margin(candidates, search->length + ties);
    Time now = candidate_from_chain(candidates, search->chain, search->length, margin);
    candidates->releases[victim] = ties ? now + margin : now;
    for (int i = 0; i < candidates->scenario->task_count; i++)
        if (is_companion(search, companions, i))
            candidates->releases[i] =
                tasks[i].level > tasks[victim].level ? candidates->releases[victim] : now;
    simulate_candidate(candidates, 0);
}

/* Whether a chain of that total length could beat the best, which has lost its margins. */
static bool could_beat_best(const ChainSearch *search, Time total)
{
    const Candidates *candidates = search->candidates;
    if (candidates_at_work_limit(candidates) || candidates->best >= search->goal)
        return false;
    return !search->bounded ||
           total > (candidates->best ? candidates->best + candidates->shortest / 10 : 0);
}

/* The longest section after `previous` in that order, among those before `end` that count. */
static const Section *next_longest(const ChainSearch *search, const Section *begin,
                                   const Section *end, const Section *previous)
{
    const Section *next = NULL;
    search->candidates->work += (end - begin) / 8;
    for (const Section *section = begin; section < end; section++) {
        bool is_after = !previous || section->length < previous->length ||
                        (section->length == previous->length && section > previous);
        if (is_after && set_has(&search->counts, section->resource) &&
            (!next || section->length > next->length))
            next = section;
    }
    return next;
}

static Time most_by_resource(const ChainSearch *search, int from, const ResourceSet *held)
{
    Time total = 0;
    for (int resource = 0; resource < search->sections->scenario->resource_count; resource++) {
        Time longest = 0;
        for (int i = from; set_has(&search->counts, resource) && !set_has(held, resource) &&
                           i < search->lower_count;
             i++) {
            const Section *section = longest_section(search->sections, search->lower[i], resource);
            longest = section ? time_max(longest, section->length) : longest;
        }
        search->candidates->work += (search->lower_count - from) / 16;
        total = time_sum(total, longest);
    }
    return total;
}

/* As deep as there are resources, since each link holds another. */
// NOLINTNEXTLINE(misc-no-recursion)
static void extend(ChainSearch *search, int from, ResourceSet held, Time total)
{
    const Sections *sections = search->sections;
    const Task *tasks = sections->scenario->tasks;
    Time reach =
        search->length < search->most ? time_sum(total, most_by_resource(search, from, &held)) : 0;
    for (int i = from; search->length < search->most && i < search->lower_count &&
                       could_beat_best(search, reach) &&
                       could_beat_best(search, time_sum(total, search->rest[i]));
         i++) {
        int task = search->lower[i];
        search->candidates->work += NODE_WORK;
        /* A job cannot preempt its equal. */
        if (search->length &&
            tasks[task].level == tasks[search->chain[search->length - 1]->task].level)
            continue;
        const Section *begin = &sections->all[sections->first[task]];
        const Section *end = begin;
        while (end < &sections->all[sections->first[task + 1]] && !set_has(&held, end->resource))
            end++;
        for (const Section *section = NULL;
             (section = next_longest(search, begin, end, section)) &&
             could_beat_best(search,
                             time_sum(time_sum(total, section->length), search->rest[i + 1]));) {
            search->chain[search->length++] = section;
            extend(search, i + 1, set_with_held(held, section), time_sum(total, section->length));
            search->length--;
        }
    }
    for (Companions companions = 0;
         search->length && companions < COMPANIONS_COUNT && could_beat_best(search, total);
         companions++)
        try_companions(search, companions);
}

static void order_lower_jobs(ChainSearch *search)
{
    const Sections *sections = search->sections;
    search->lower_count = list_lower_tasks(
        sections->scenario, sections->scenario->tasks[search->candidates->victim].level,
        search->lower);
    for (int i = search->lower_count; i-- > 0;) {
        const Section *longest =
            next_longest(search, &sections->all[sections->first[search->lower[i]]],
                         &sections->all[sections->first[search->lower[i] + 1]], NULL);
        search->rest[i] = time_sum(search->rest[i + 1], longest ? longest->length : 0);
    }
}

/* The sections behind the bound are the likeliest chain. A large set has no time for others. */
static void try_bound(ChainSearch *search, const Blocking *bound)
{
    for (int i = 0; i < search->lower_count; i++)
        for (int k = 0; k < bound->count; k++)
            if (bound->sections[k]->task == search->lower[i])
                search->chain[search->length++] = bound->sections[k];
    for (Companions companions = 0;
         search->length && companions < COMPANIONS_COUNT && could_beat_best(search, bound->total);
         companions++)
        try_companions(search, companions);
    search->length = 0;
}

static void block_longest(Candidates *candidates)
{
    const Analysis *analysis = candidates->analysis;
    int victim = candidates->victim;
    const Scenario *scenario = analysis->setup.scenario;
    Bounding bounding = analysis->setup.protocol->bounding;
    /* A written blocking term is nothing that a run could reach. */
    const Bounds *bounds = &analysis->of[victim];
    const Blocking *longest =
        bounds->exact.total == TIME_NEVER ? &bounds->sections : &bounds->exact;
    Time bound = bounds->blocking == TIME_NEVER ? TIME_NEVER : longest->total;
    ChainSearch search = {
        .candidates = candidates,
        .sections = analysis->sections,
        .counts = blocking_resources(analysis->sections, bounding, scenario->tasks[victim].level,
                                     scenario->scheduler == SCHEDULER_EDF),
        .bounded = bound != TIME_NEVER,
        .most =
            bounding > BOUNDING_EACH_JOB_AND_RESOURCE && bound != TIME_NEVER ? 1 : MAX_RESOURCES,
        .goal = bound == TIME_NEVER ? TIME_NEVER : bound - candidates->shortest / 10};
    order_lower_jobs(&search);
    try_bound(&search, longest);
    extend(&search, 0, (ResourceSet){0}, 0);
    try_random_releases(candidates, search.goal);
    if (scenario->scheduler == SCHEDULER_EDF && scenario->resource_count)
        try_nearby_releases(candidates, search.goal);
}

/* Each job but the last is preempted just after taking what the cycle needs of it. */
static bool try_cycle(void *context, const Cycle *cycle)
{
    Candidates *candidates = context;
    const Task *tasks = candidates->scenario->tasks;
    const Section *chain[MAX_RESOURCES];
    for (int i = 0; i < cycle->length; i++) {
        const Section *held = cycle_held(cycle, i);
        int place = i;
        for (; place > 0 && tasks[chain[place - 1]->task].level < tasks[held->task].level; place--)
            chain[place] = chain[place - 1];
        chain[place] = held;
    }
    candidate_from_chain(candidates, chain, cycle->length, candidate_margin(candidates, 1));
    simulate_candidate(candidates, 0);
    return candidates->best || candidates_at_work_limit(candidates);
}

bool witness_find(const Analysis *analysis, int victim, Witness *witness)
{
    Candidates *candidates = candidates_new(analysis, victim);
    if (!candidates)
        return false;
    if (victim != NOBODY) {
        block_longest(candidates);
    } else if (analysis->deadlock_possible) {
        find_cycles(analysis->sections, try_cycle, candidates);
        try_random_releases(candidates, 1);
    }
    candidates_finish(candidates, witness);
    return true;
}

Time deadlock_time(const Analysis *analysis)
{
    Witness witness;
    if (!analysis->deadlock_possible || !witness_find(analysis, NOBODY, &witness) ||
        !witness.scenario)
        return TIME_NEVER;
    scenario_free(witness.scenario);
    return witness.at;
}
