/*
 * A lower job runs ahead of a pending one only inside a section that it entered before the higher
 * job arrived. So each lower job blocks once at most, and each resource is held by only one.
 */
#include "engine/analysis/blocking.h"

#include "engine/analysis/assignment.h"

#include <stdlib.h>

/* What a lower job locks inside a section that counts can hold it up there, and so counts too. */
static void add_nested(const Sections *sections, Priority level, ResourceSet *set)
{
    const Scenario *scenario = sections->scenario;
    ResourceSet inside[MAX_RESOURCES] = {0};
    for (size_t i = 0; i < sections->first[scenario->task_count]; i++) {
        const Section *section = &sections->all[i];
        if (section->outer && scenario->tasks[section->task].level > level)
            set_add(&inside[section->outer->resource], section->resource);
    }
    int queue[MAX_RESOURCES];
    int count = 0;
    for (int resource = 0; resource < scenario->resource_count; resource++)
        if (set_has(set, resource))
            queue[count++] = resource;
    for (int i = 0; i < count; i++)
        for (int resource = 0; resource < scenario->resource_count; resource++)
            if (set_has(&inside[queue[i]], resource) && !set_has(set, resource)) {
                set_add(set, resource);
                queue[count++] = resource;
            }
}

ResourceSet blocking_resources(const Sections *sections, Bounding bounding, Priority level,
                               bool behind_others)
{
    const Scenario *scenario = sections->scenario;
    ResourceSet set = {0};
    for (int i = 0; i < scenario->resource_count; i++) {
        Priority ceiling = scenario->resources[i].ceiling;
        if (bounding == BOUNDING_ANY_SECTION || ceiling <= level ||
            (behind_others && ceiling < sections->lowest_user[i]))
            set_add(&set, i);
    }
    if (bounding != BOUNDING_ANY_SECTION && bounding != BOUNDING_ONE_SECTION)
        add_nested(sections, level, &set);
    return set;
}

/* The lower jobs and the resources between which there is a section that counts. */
typedef struct {
    int tasks[MAX_TASKS], resources[MAX_RESOURCES];
    int task_count, resource_count;
    const Section *longest;
} Candidates;

static void gather(const Sections *sections, Priority level, const ResourceSet *counts,
                   bool above_user_only, Candidates *candidates, Blocking *blocking)
{
    const Scenario *scenario = sections->scenario;
    Time by_resource[MAX_RESOURCES] = {0};
    for (int task = 0; task < scenario->task_count; task++) {
        Priority own = scenario->tasks[task].level;
        Time by_job = 0;
        bool counts_sections = own > level && !scenario->tasks[task].is_nonpreemptive;
        for (int resource = 0; counts_sections && resource < scenario->resource_count; resource++) {
            const Section *section = longest_section(sections, task, resource);
            if (!section || !set_has(counts, resource) ||
                (above_user_only && scenario->resources[resource].ceiling >= own))
                continue;
            by_job = time_max(by_job, section->length);
            by_resource[resource] = time_max(by_resource[resource], section->length);
            if (!candidates->longest || section->length > candidates->longest->length)
                candidates->longest = section;
        }
        if (by_job)
            candidates->tasks[candidates->task_count++] = task;
        blocking->sum_by_job = time_sum(blocking->sum_by_job, by_job);
    }
    for (int resource = 0; resource < scenario->resource_count; resource++) {
        if (by_resource[resource])
            candidates->resources[candidates->resource_count++] = resource;
        blocking->sum_by_resource = time_sum(blocking->sum_by_resource, by_resource[resource]);
    }
}

/* The rows are whichever there are fewer of. */
static const Section *section_at(const Sections *sections, const Candidates *candidates, int row,
                                 int column)
{
    bool by_task = candidates->task_count <= candidates->resource_count;
    return longest_section(sections, candidates->tasks[by_task ? row : column],
                           candidates->resources[by_task ? column : row]);
}

void blocking_add(Blocking *blocking, const Section *section)
{
    int place = blocking->count++;
    for (; place > 0 && blocking->sections[place - 1]->task > section->task; place--)
        blocking->sections[place] = blocking->sections[place - 1];
    blocking->sections[place] = section;
    blocking->total = time_sum(blocking->total, section->length);
}

static bool assign(const Sections *sections, const Candidates *candidates, Blocking *blocking)
{
    int rows = candidates->task_count < candidates->resource_count ? candidates->task_count
                                                                   : candidates->resource_count;
    int columns = candidates->task_count + candidates->resource_count - rows;
    Time *weights = calloc((size_t)rows * (size_t)columns + 1, sizeof(Time));
    if (!weights)
        return false;
    for (int i = 0; i < rows * columns; i++) {
        const Section *section = section_at(sections, candidates, i / columns, i % columns);
        weights[i] = section ? section->length : 0;
    }
    int column_of[MAX_RESOURCES] = {0};
    best_assignment(weights, rows, columns, column_of);
    for (int row = 0; row < rows; row++)
        if (weights[row * columns + column_of[row]])
            blocking_add(blocking, section_at(sections, candidates, row, column_of[row]));
    free(weights);
    return true;
}

bool blocking_bound(const Sections *sections, Bounding bounding, Priority level, bool behind_others,
                    Blocking *blocking)
{
    ResourceSet counts = blocking_resources(sections, bounding, level, behind_others);
    Candidates candidates = {0};
    *blocking = (Blocking){0};
    gather(sections, level, &counts, bounding == BOUNDING_ONE_SECTION, &candidates, blocking);
    if (bounding == BOUNDING_EACH_JOB_AND_RESOURCE)
        return assign(sections, &candidates, blocking);
    if (candidates.longest)
        blocking_add(blocking, candidates.longest);
    return true;
}

/*
 * One of them can be running when the job arrives. Where a holder is raised only once somebody
 * waits for it, that one can have preempted a holder, whose section then blocks the job as well.
 */
void blocking_add_bodies(const Sections *sections, Setup setup, Priority level, Blocking *blocking)
{
    Time longest = 0;
    Time first = 0;
    Time returning = 0;
    for (int i = 0; i < setup.scenario->task_count; i++) {
        const Task *task = &setup.scenario->tasks[i];
        if (task->level <= level || !(task->is_nonpreemptive || is_cooperative(setup, task->level)))
            continue;
        Time work = sections->work[i];
        blocking->longest_body = work > longest ? i : blocking->longest_body;
        longest = time_max(longest, work);
        /* One that is blocked while it holds a resource is chosen again, by inheritance. */
        if (sections->nests[i] && sections->has_preemptible_holder &&
            setup.protocol->bounding == BOUNDING_EACH_JOB_AND_RESOURCE)
            returning = time_sum(returning, work);
        else
            first = time_max(first, work);
    }
    Time bodies = time_sum(first, returning);
    if (!setup.protocol->lends && bodies <= blocking->total)
        return;
    if (!setup.protocol->lends)
        *blocking = (Blocking){.longest_body = blocking->longest_body};
    blocking->bodies = bodies;
    blocking->total = time_sum(blocking->total, bodies);
    blocking->sum_by_job = time_sum(blocking->sum_by_job, bodies);
    blocking->sum_by_resource = time_sum(blocking->sum_by_resource, bodies);
}

void blocking_table_row(const Sections *sections, int task, TableCell *row)
{
    const Scenario *scenario = sections->scenario;
    Priority level = scenario->tasks[task].level;
    bool locks = sections->first[task + 1] > sections->first[task];
    for (int lower = 0; lower < scenario->task_count; lower++) {
        TableCell cell = {0};
        for (size_t i = sections->first[lower];
             scenario->tasks[lower].level > level && i < sections->first[lower + 1]; i++) {
            const Section *section = &sections->all[i];
            if (longest_section(sections, task, section->resource))
                cell.direct = time_max(cell.direct, section->length);
            if (sections->highest_user[section->resource] < level)
                cell.inheritance = time_max(cell.inheritance, section->length);
        }
        cell.ceiling = locks ? cell.inheritance : 0;
        row[lower] = cell;
    }
}

int list_lower_tasks(const Scenario *scenario, Priority level, int *lower)
{
    const Task *tasks = scenario->tasks;
    int count = 0;
    /* From the end, since a file mostly has the lowest last. */
    for (int task = scenario->task_count; task-- > 0;) {
        if (tasks[task].level <= level)
            continue;
        int place = count++;
        for (; place > 0 && tasks[lower[place - 1]].level <= tasks[task].level; place--)
            lower[place] = lower[place - 1];
        lower[place] = task;
    }
    return count;
}
