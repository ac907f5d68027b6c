#include "engine/analysis/sections.h"

#include <stdlib.h>
#include <string.h>

static void note_section(Sections *sections, const Section *section)
{
    const Scenario *scenario = sections->scenario;
    int resource = section->resource;
    const Section **longest =
        &sections->longest[section->task * scenario->resource_count + resource];
    Priority level = scenario->tasks[section->task].level;
    set_add(&sections->used_by[section->task], resource);
    if (!*longest) {
        bool first = sections->users[resource]++ == 0;
        if (first || level < sections->highest_user[resource])
            sections->highest_user[resource] = level;
        if (first || level > sections->lowest_user[resource])
            sections->lowest_user[resource] = level;
    }
    if (!*longest || section->length > (*longest)->length)
        *longest = section;
}

static void read_body(Sections *sections, int task)
{
    Section *next = &sections->all[sections->first[task]];
    Section *open[MAX_NESTING] = {0};
    int depth = 0;
    Time executed = 0;
    for (const Op *op = sections->scenario->tasks[task].body; op->kind != OP_END; op++) {
        executed += op->duration;
        if (op->kind == OP_LOCK) {
            *next = (Section){task, op->resource, executed, 0, depth ? open[depth - 1] : NULL,
                              op,   NULL};
            sections->nests[task] |= depth > 0;
            sections->has_preemptible_holder |= !sections->scenario->tasks[task].is_nonpreemptive;
            open[depth++] = next++;
        }
        if (op->kind != OP_UNLOCK)
            continue;
        int kept = 0;
        for (int i = 0; i < depth; i++) {
            if (open[i]->resource != op->resource) {
                open[kept++] = open[i];
                continue;
            }
            open[i]->length = executed - open[i]->start;
            open[i]->unlock = op;
            note_section(sections, open[i]);
        }
        depth = kept;
    }
    sections->work[task] = executed;
}

Sections *sections_new(const Scenario *scenario)
{
    Sections *sections = calloc(1, sizeof *sections);
    if (!sections)
        return NULL;
    sections->scenario = scenario;
    int tasks = scenario->task_count;
    for (int i = 0; i < tasks; i++) {
        sections->first[i + 1] = sections->first[i];
        for (const Op *op = scenario->tasks[i].body; op->kind != OP_END; op++)
            sections->first[i + 1] += op->kind == OP_LOCK;
    }
    sections->all = calloc(sections->first[tasks] + 1, sizeof(Section));
    sections->longest =
        calloc((size_t)tasks * (size_t)scenario->resource_count + 1, sizeof(Section *));
    if (!sections->all || !sections->longest) {
        sections_free(sections);
        return NULL;
    }
    for (int i = 0; i < scenario->resource_count; i++)
        sections->highest_user[i] = sections->lowest_user[i] = PRIORITY_OMEGA;
    for (int i = 0; i < tasks; i++)
        read_body(sections, i);
    return sections;
}

void sections_free(Sections *sections)
{
    if (!sections)
        return;
    free(sections->all);
    free(sections->longest);
    free(sections);
}

ResourceSet set_union(ResourceSet set, const ResourceSet *more)
{
    for (int i = 0; i < MAX_RESOURCES / 64; i++)
        set.words[i] |= more->words[i];
    return set;
}

bool sets_are_equal(const ResourceSet *a, const ResourceSet *b)
{
    return memcmp(a, b, sizeof *a) == 0;
}

bool sets_meet(const ResourceSet *a, const ResourceSet *b)
{
    uint64_t common = 0;
    for (int i = 0; i < MAX_RESOURCES / 64; i++)
        common |= a->words[i] & b->words[i];
    return common != 0;
}

/* Where sections cross, an outer one can have ended by then. */
const Section *next_open(const Section *section, const Section *after)
{
    do
        after = after->outer;
    while (after && after->unlock < section->lock);
    return after;
}

ResourceSet set_with_held(ResourceSet set, const Section *section)
{
    for (const Section *open = section; open; open = next_open(section, open))
        set_add(&set, open->resource);
    return set;
}
