#include "engine/analysis/sections.h"

#include <stdlib.h>

static void note_section(Sections *sections, const Section *section)
{
    const Scenario *scenario = sections->scenario;
    int resource = section->resource;
    const Section **longest =
        &sections->longest[section->task * scenario->resource_count + resource];
    Priority level = scenario->tasks[section->task].level;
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
    const Section *open = NULL;
    Time executed = 0;
    for (const Op *op = sections->scenario->tasks[task].body; op->kind != OP_END; op++) {
        executed += op->duration;
        if (op->kind == OP_LOCK) {
            *next = (Section){task, op->resource, executed, 0, open};
            open = next++;
        } else if (op->kind == OP_UNLOCK && open) {
            sections->all[open - sections->all].length = executed - open->start;
            note_section(sections, open);
            open = open->outer;
        }
    }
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

bool sets_meet(const ResourceSet *a, const ResourceSet *b)
{
    uint64_t common = 0;
    for (int i = 0; i < MAX_RESOURCES / 64; i++)
        common |= a->words[i] & b->words[i];
    return common != 0;
}

ResourceSet set_with_held(ResourceSet set, const Section *section)
{
    for (; section; section = section->outer)
        set_add(&set, section->resource);
    return set;
}
