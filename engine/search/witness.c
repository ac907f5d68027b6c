/*
 * Lower jobs arrive from the lowest up, each preempted just inside a section. A job can reach its
 * section only if nothing that it locks on the way is held by those before it: this is the
 * constraint of order that can put the assignment bound out of reach. Branch and bound picks the
 * sections, and a run decides what each choice is worth.
 */
#include "engine/search/random_releases.h"

enum {
    /* A visit to a node costs about as much as this many steps of a run. */
    NODE_WORK = 2
};

/* Who arrives with the victim. */
typedef enum {
    CAST_ALONE,
    CAST_REQUESTERS, /* higher jobs that ask for a held resource */
    CAST_HIGHER,     /* all higher jobs that lock anything */
    CAST_MIDDLE,     /* the requesters, and the lower jobs that are not in the chain */
    CAST_COUNT,
} Cast;

typedef struct {
    Stage *stage;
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
} Plan;

static bool requests_held(const Plan *plan, int task)
{
    for (int i = 0; i < plan->length; i++)
        for (const Section *held = plan->chain[i]; held; held = held->outer)
            if (longest_section(plan->sections, task, held->resource))
                return true;
    return false;
}

static bool is_cast(const Plan *plan, Cast cast, int task)
{
    const Task *tasks = plan->sections->scenario->tasks;
    if (cast == CAST_ALONE || plan->stage->releases[task] != TIME_NEVER)
        return false;
    if (tasks[task].level > tasks[plan->stage->victim].level)
        return cast == CAST_MIDDLE;
    if (cast == CAST_HIGHER)
        return plan->sections->first[task + 1] > plan->sections->first[task];
    return requests_held(plan, task);
}

static void try_cast(const Plan *plan, Cast cast)
{
    Stage *stage = plan->stage;
    const Task *tasks = stage->scenario->tasks;
    int victim = stage->victim;
    stage_chain(stage, plan->chain, plan->length, 0);
    stage->releases[victim] = 0;
    /* A job that ties with the victim has to arrive before it, to ask first. */
    bool ties = false;
    for (int i = victim; i < stage->scenario->task_count; i++)
        ties |= is_cast(plan, cast, i) && tasks[i].level == tasks[victim].level;
    Time margin = stage_margin(stage, plan->length + ties);
    Time now = stage_chain(stage, plan->chain, plan->length, margin);
    stage->releases[victim] = ties ? now + margin : now;
    for (int i = 0; i < stage->scenario->task_count; i++)
        if (is_cast(plan, cast, i))
            stage->releases[i] =
                tasks[i].level > tasks[victim].level ? stage->releases[victim] : now;
    stage_try(stage, 0);
}

/* Whether a chain of that total length could beat the best, which has lost its margins. */
static bool is_promising(const Plan *plan, Time total)
{
    const Stage *stage = plan->stage;
    if (stage_is_spent(stage) || stage->best >= plan->goal)
        return false;
    return !plan->bounded || total > (stage->best ? stage->best + stage->shortest / 10 : 0);
}

/* The longest section after `previous` in that order, among those before `end` that count. */
static const Section *next_longest(const Plan *plan, const Section *begin, const Section *end,
                                   const Section *previous)
{
    const Section *next = NULL;
    plan->stage->work += (end - begin) / 8;
    for (const Section *section = begin; section < end; section++) {
        bool is_after = !previous || section->length < previous->length ||
                        (section->length == previous->length && section > previous);
        if (is_after && set_has(&plan->counts, section->resource) &&
            (!next || section->length > next->length))
            next = section;
    }
    return next;
}

static Time most_by_resource(const Plan *plan, int from, const ResourceSet *held)
{
    Time total = 0;
    for (int resource = 0; resource < plan->sections->scenario->resource_count; resource++) {
        Time longest = 0;
        for (int i = from;
             set_has(&plan->counts, resource) && !set_has(held, resource) && i < plan->lower_count;
             i++) {
            const Section *section = longest_section(plan->sections, plan->lower[i], resource);
            longest = section ? time_max(longest, section->length) : longest;
        }
        plan->stage->work += (plan->lower_count - from) / 16;
        total = time_sum(total, longest);
    }
    return total;
}

/* As deep as there are resources, since each link holds another. */
// NOLINTNEXTLINE(misc-no-recursion)
static void extend(Plan *plan, int from, ResourceSet held, Time total)
{
    const Sections *sections = plan->sections;
    const Task *tasks = sections->scenario->tasks;
    Time reach =
        plan->length < plan->most ? time_sum(total, most_by_resource(plan, from, &held)) : 0;
    for (int i = from;
         plan->length < plan->most && i < plan->lower_count && is_promising(plan, reach) &&
         is_promising(plan, time_sum(total, plan->rest[i]));
         i++) {
        int task = plan->lower[i];
        plan->stage->work += NODE_WORK;
        /* A job cannot preempt its equal. */
        if (plan->length && tasks[task].level == tasks[plan->chain[plan->length - 1]->task].level)
            continue;
        const Section *begin = &sections->all[sections->first[task]];
        const Section *end = begin;
        while (end < &sections->all[sections->first[task + 1]] && !set_has(&held, end->resource))
            end++;
        for (const Section *section = NULL;
             (section = next_longest(plan, begin, end, section)) &&
             is_promising(plan, time_sum(time_sum(total, section->length), plan->rest[i + 1]));) {
            plan->chain[plan->length++] = section;
            extend(plan, i + 1, set_with_held(held, section), time_sum(total, section->length));
            plan->length--;
        }
    }
    for (Cast cast = 0; plan->length && cast < CAST_COUNT && is_promising(plan, total); cast++)
        try_cast(plan, cast);
}

static void order_lower_jobs(Plan *plan)
{
    const Sections *sections = plan->sections;
    const Task *tasks = sections->scenario->tasks;
    for (int task = 0; task < sections->scenario->task_count; task++) {
        if (tasks[task].level <= tasks[plan->stage->victim].level)
            continue;
        int place = plan->lower_count++;
        for (; place > 0 && tasks[plan->lower[place - 1]].level < tasks[task].level; place--)
            plan->lower[place] = plan->lower[place - 1];
        plan->lower[place] = task;
    }
    for (int i = plan->lower_count; i-- > 0;) {
        const Section *longest =
            next_longest(plan, &sections->all[sections->first[plan->lower[i]]],
                         &sections->all[sections->first[plan->lower[i] + 1]], NULL);
        plan->rest[i] = time_sum(plan->rest[i + 1], longest ? longest->length : 0);
    }
}

/* The sections behind the bound are the likeliest chain, and on a large set the only one in reach.
 */
static void try_bound(Plan *plan, const Blocking *bound)
{
    for (int i = 0; i < plan->lower_count; i++)
        for (int k = 0; k < bound->count; k++)
            if (bound->sections[k]->task == plan->lower[i])
                plan->chain[plan->length++] = bound->sections[k];
    for (Cast cast = 0; plan->length && cast < CAST_COUNT && is_promising(plan, bound->total);
         cast++)
        try_cast(plan, cast);
    plan->length = 0;
}

static void block_longest(Stage *stage)
{
    const Analysis *analysis = stage->analysis;
    int victim = stage->victim;
    const Scenario *scenario = analysis->setup.scenario;
    Bounding bounding = analysis->setup.protocol->bounding;
    Time bound = analysis->of[victim].blocking;
    Plan plan = {.stage = stage,
                 .sections = analysis->sections,
                 .counts =
                     blocking_resources(analysis->sections, bounding, scenario->tasks[victim].level,
                                        scenario->scheduler == SCHEDULER_EDF),
                 .bounded = bound != TIME_NEVER,
                 .most = bounding > BOUNDING_EACH_JOB_AND_RESOURCE ? 1 : MAX_RESOURCES,
                 .goal = bound == TIME_NEVER ? TIME_NEVER : bound - stage->shortest / 10};
    order_lower_jobs(&plan);
    try_bound(&plan, &analysis->of[victim].sections);
    extend(&plan, 0, (ResourceSet){0}, 0);
    improvise(stage, plan.goal);
}

/* Each job but the last is preempted just after taking what the cycle needs of it. */
static bool try_cycle(void *context, const Cycle *cycle)
{
    Stage *stage = context;
    const Task *tasks = stage->scenario->tasks;
    const Section *chain[MAX_RESOURCES];
    for (int i = 0; i < cycle->length; i++) {
        const Section *held = cycle_held(cycle, i);
        int place = i;
        for (; place > 0 && tasks[chain[place - 1]->task].level < tasks[held->task].level; place--)
            chain[place] = chain[place - 1];
        chain[place] = held;
    }
    stage_chain(stage, chain, cycle->length, stage_margin(stage, 1));
    stage_try(stage, 0);
    return stage->best || stage_is_spent(stage);
}

bool witness_find(const Analysis *analysis, int victim, Witness *witness)
{
    Stage *stage = stage_new(analysis, victim);
    if (!stage)
        return false;
    if (victim != NOBODY) {
        block_longest(stage);
    } else if (analysis->deadlock_possible) {
        find_cycles(analysis->sections, try_cycle, stage);
        improvise(stage, 1);
    }
    stage_finish(stage, witness);
    return true;
}
