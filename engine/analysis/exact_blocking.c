/*
 * After Faldella and Loreti. Lower jobs enter their sections from the lowest job up, and none can
 * get past a section on a resource that a job below it holds. So this goes up from the lowest job,
 * and keeps the best total for each set of held resources.
 */
#include "engine/analysis/exact_blocking.h"

#include "engine/base/progress.h"

#include <stdlib.h>

enum {
    MAX_SETS = 1 << 16,
    MAX_CHAINS = 1 << 20,
    FIRST_SLOTS = 16,
};

/* One section for each of some lower jobs, as a list from the highest of them down. */
typedef struct {
    ResourceSet held; /* as far as a job that is still to come cares */
    Time total;
    const Section *section;
    int rest;
} Chain;

typedef struct {
    const Sections *sections;
    ResourceSet counts;
    ResourceSet matters; /* the resources of the jobs above the level that is being added */
    Chain *chains;       /* the first is empty */
    int count, capacity;
    int first;  /* of those that include the level that is being added */
    int *slots; /* a hash table of those, by their sets */
    int slot_count;
    bool is_too_large, is_out_of_memory;
} ChainTable;

bool has_nesting(const Sections *sections)
{
    for (size_t i = 0; i < sections->first[sections->scenario->task_count]; i++)
        if (sections->all[i].outer)
            return true;
    return false;
}

static int *slot_for(const ChainTable *table, const ResourceSet *held)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < MAX_RESOURCES / 64; i++)
        hash = (hash ^ hash >> 29 ^ held->words[i]) * UINT64_C(0x9e3779b97f4a7c15);
    for (hash >>= 32;; hash++) {
        int *slot = &table->slots[hash & (uint64_t)(table->slot_count - 1)];
        if (*slot < table->first || sets_are_equal(&table->chains[*slot].held, held))
            return slot;
    }
}

static bool make_room(ChainTable *table)
{
    table->is_too_large |= table->count == MAX_CHAINS || table->count - table->first == MAX_SETS;
    if (table->is_too_large || table->is_out_of_memory)
        return false;
    if (table->count == table->capacity) {
        table->capacity *= 2;
        Chain *chains = realloc(table->chains, (size_t)table->capacity * sizeof(Chain));
        table->chains = chains ? chains : table->chains;
        table->is_out_of_memory = !chains;
    }
    if (!table->is_out_of_memory && 2 * (table->count - table->first) >= table->slot_count) {
        free(table->slots);
        table->slot_count *= 4;
        table->slots = calloc((size_t)table->slot_count, sizeof(int));
        table->is_out_of_memory = !table->slots;
        for (int i = table->first; table->slots && i < table->count; i++)
            *slot_for(table, &table->chains[i].held) = i;
    }
    return !table->is_out_of_memory;
}

static void offer(ChainTable *table, Chain chain)
{
    for (size_t i = 0; i < MAX_RESOURCES / 64; i++)
        chain.held.words[i] &= table->matters.words[i];
    if (!make_room(table))
        return;
    int *slot = slot_for(table, &chain.held);
    if (*slot < table->first)
        table->chains[ *slot = table->count++] = chain;
    else if (chain.total > table->chains[*slot].total)
        table->chains[*slot] = chain;
}

/* Returns the work. */
static int64_t offer_sections(ChainTable *table, int below, int task)
{
    const Sections *sections = table->sections;
    const Chain rest = table->chains[below];
    size_t i = sections->first[task];
    for (; i < sections->first[task + 1] && !set_has(&rest.held, sections->all[i].resource); i++) {
        const Section *section = &sections->all[i];
        if (section->length && set_has(&table->counts, section->resource))
            offer(table, (Chain){set_with_held(rest.held, section),
                                 time_sum(rest.total, section->length), section, below});
    }
    return (int64_t)(i - sections->first[task]) + 1;
}

/* Of equal jobs none preempts another, so only one of them can be in a section. */
static void add_level(ChainTable *table, const int *tasks, int count, int64_t *work)
{
    int from = table->first;
    int to = table->first = table->count;
    for (int below = from; below < to && !table->is_too_large; below++) {
        offer(table, table->chains[below]);
        for (int i = 0; i < count; i++)
            *work -= offer_sections(table, below, tasks[i]);
        table->is_too_large |= *work < 0 || (below % 256 == 0 && !progress_goes_on());
    }
}

static void add_all_levels(ChainTable *table, Priority level, int64_t *work)
{
    const Sections *sections = table->sections;
    const Task *tasks = sections->scenario->tasks;
    int lower[MAX_TASKS];
    int count = list_lower_tasks(sections->scenario, level, lower);
    for (int from = 0, to = 0; from < count && !table->is_too_large; from = to) {
        while (to < count && tasks[lower[to]].level == tasks[lower[from]].level)
            to++;
        table->matters = (ResourceSet){0};
        for (int i = to; i < count; i++)
            table->matters = set_union(table->matters, &sections->used_by[lower[i]]);
        *work -= (count - to) / 8;
        add_level(table, &lower[from], to - from, work);
    }
}

bool exact_blocking(const Sections *sections, Priority level, int64_t *work, Blocking *exact)
{
    ChainTable table = {.sections = sections,
                        .chains = calloc(FIRST_SLOTS, sizeof(Chain)),
                        .count = 2,
                        .capacity = FIRST_SLOTS,
                        .first = 1,
                        .slots = calloc(FIRST_SLOTS, sizeof(int)),
                        .slot_count = FIRST_SLOTS,
                        .is_too_large = *work < 0};
    /* A written ceiling makes nobody ask for the resource. */
    for (int i = 0; i < sections->scenario->resource_count; i++)
        if (sections->users[i] && sections->highest_user[i] <= level)
            set_add(&table.counts, i);
    table.is_out_of_memory = !table.chains || !table.slots;
    if (!table.is_out_of_memory)
        add_all_levels(&table, level, work);
    *exact = (Blocking){.total = table.is_too_large ? TIME_NEVER : 0};
    /* Nothing matters after the last level, so one chain is left. */
    for (int link = table.first;
         !table.is_too_large && !table.is_out_of_memory && table.chains[link].section;
         link = table.chains[link].rest)
        blocking_add(exact, table.chains[link].section);
    free(table.chains);
    free(table.slots);
    return !table.is_out_of_memory;
}
