/* SimSo's configurations. Times are in milliseconds, and there are no resources. */
#include "engine/read/import/import.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* From a module, simso.schedulers.RM, or a path, schedulers/RM.py. NULL after an error. */
static const char *read_scheduler(Import *import, const Node *sched)
{
    static const char *const known[][2] = {
        {"RM", "rm"},   {"RM_mono", "rm"},   {"DM", "dm"},    {"DM_mono", "dm"},
        {"EDF", "edf"}, {"EDF_mono", "edf"}, {"EDF2", "edf"}, {"FP", "fixed"}};
    const char *name = text_of(child(sched, "class"));
    name = *name ? name : text_of(child(sched, "className"));
    size_t end = strlen(name);
    end -= end > 3 && strcmp(name + end - 3, ".py") == 0 ? 3 : 0;
    size_t start = end;
    while (start > 0 && !strchr("./\\", name[start - 1]))
        start--;
    for (size_t i = 0; i < sizeof known / sizeof *known; i++)
        if (strlen(known[i][0]) == end - start &&
            strncasecmp(known[i][0], name + start, end - start) == 0)
            return known[i][1];
    fail(import->reading, sched->place,
         "the scheduler '%.100s' is not modelled: use RM, DM, EDF or FP", name);
    return NULL;
}

static bool is_sporadic(const Node *task)
{
    return says(child(task, "task_type"), "Sporadic");
}

static void set_common(Import *import, Entry *entry, const Node *node, const char *priority)
{
    copy_time(import, entry, KEY_WCET, node, "WCET", TIME_NEVER);
    if (*priority)
        set(import, entry, KEY_PRIORITY, node, "%.64s", priority);
}

/* Each listed release becomes a job of its own. */
static void read_sporadic(Import *import, const Node *node, const char *priority)
{
    const Node *dates = child(node, "list_activation_dates");
    Time deadline = number_in(import, node, "deadline", TIME_NEVER);
    const char *at = text_of(dates);
    int count = 0;
    while (*(at += strspn(at, ", ")) && !import->reading->errors) {
        char date[64];
        size_t length = strcspn(at, ", ");
        snprintf(date, sizeof date, "%.*s", (int)(length < sizeof date ? length : sizeof date), at);
        at += length;
        Time release = number_of(import, dates, date);
        Entry *job = add_entry(import, import->document, LIST_JOBS, node);
        set(import, job, KEY_NAME, node, "%.300s.%d", text_of(child(node, "name")), ++count);
        set_time(import, job, KEY_RELEASE, node, release);
        set_time(import, job, KEY_DEADLINE, node, release + deadline);
        set_common(import, job, node, priority);
    }
    if (!count)
        warn(import->reading, node->place,
             "the sporadic task '%.64s' lists no activation dates, so it never runs",
             text_of(child(node, "name")));
}

static void read_task(Import *import, const Node *node, const char *priority)
{
    if (!says(child(node, "abort_on_miss"), "no"))
        ignore(import, node, "abort on miss (abort_on_miss; a late job runs on)");
    ignore_unless_zero(import, node, "preemption_cost", "preemption overhead (preemption_cost)");
    bool periodic = child(node, "task_type") ? says(child(node, "task_type"), "Periodic")
                                             : !says(child(node, "periodic"), "no");
    if (*text_of(child(node, "followed_by")) || (!periodic && !is_sporadic(node))) {
        fail(import->reading, node->place,
             "a task that another activates (APeriodic, followed_by) is not modelled: make it "
             "Sporadic, with its dates");
    } else if (is_sporadic(node)) {
        read_sporadic(import, node, priority);
    } else {
        Entry *task = add_entry(import, import->document, LIST_TASKS, node);
        set(import, task, KEY_NAME, node, "%s", text_of(child(node, "name")));
        copy_time(import, task, KEY_PERIOD, node, "period", TIME_NEVER);
        copy_time(import, task, KEY_OFFSET, node, "activationDate", 0);
        if (child(node, "deadline"))
            copy_time(import, task, KEY_DEADLINE, node, "deadline", 0);
        set_common(import, task, node, priority);
    }
}

static void read_tasks(Import *import, const Node *tasks, const char *scheduler)
{
    /* One-shot jobs have no period and a rank each, so sporadic tasks are ranked here. */
    bool ranked = false;
    Time keys[MAX_TASKS];
    int count = 0;
    EACH_ELEMENT (node, tasks, "task")
        ranked |=
            is_sporadic(node) && (strcmp(scheduler, "rm") == 0 || strcmp(scheduler, "dm") == 0);
    EACH_ELEMENT (node, ranked ? tasks : NULL, "task")
        if (count < MAX_TASKS)
            keys[count++] =
                number_in(import, node, *scheduler == 'r' ? "period" : "deadline", TIME_NEVER);
    bool fixed = strcmp(scheduler, "fixed") == 0;
    set(import, import->document, KEY_SCHEDULER, tasks, "%s", ranked ? "fixed" : scheduler);
    if (fixed)
        set(import, import->document, KEY_HIGHEST_PRIORITY, tasks, "largest");
    int index = 0;
    EACH_ELEMENT (node, tasks, "task") {
        int rank = 1;
        for (int i = 0; index < count && i < count; i++)
            rank += keys[i] < keys[index] || (keys[i] == keys[index] && i < index);
        char number[16];
        snprintf(number, sizeof number, "%d", rank);
        const char *priority = fixed ? text_of(child(node, "priority")) : "";
        if (index++ == MAX_TASKS || (fixed && !*priority))
            fail(import->reading, node->place,
                 index > MAX_TASKS ? "past the limit of 1024 tasks"
                                   : "under FP this task needs a priority");
        read_task(import, node, ranked ? number : priority);
    }
}

static void read_horizon(Import *import, const Node *root)
{
    if (!child(root, "duration"))
        return;
    char *rest = NULL;
    const char *rate =
        child(root, "cycles_per_ms") ? text_of(child(root, "cycles_per_ms")) : "1000000";
    long double ticks = strtold(text_of(child(root, "duration")), &rest) * TIME_UNIT;
    bool clean = !*rest;
    ticks /= strtold(rate, &rest);
    if (clean && !*rest && ticks >= 1 && ticks <= TIME_INPUT_MAX)
        set_time(import, import->document, KEY_HORIZON, root, llroundl(ticks));
    else
        fail(import->reading, root->place,
             "duration and cycles_per_ms must be numbers that give a time above 0, up to 10^12");
}

void import_simso(Import *import, const Node *root)
{
    const Node *sched = child(root, "sched");
    const Node *tasks = child(root, "tasks");
    if (!sched || !tasks) {
        fail(import->reading, root->place, "a SimSo configuration needs sched and tasks");
        return;
    }
    const Node *processor = sole_processor(import, child(root, "processors"), "processor");
    ignore_unless_zero(import, processor, "cs_overhead",
                       "context switch overhead (cs_overhead, cl_overhead)");
    ignore_unless_zero(import, processor, "cl_overhead",
                       "context switch overhead (cs_overhead, cl_overhead)");
    ignore_unless_zero(import, sched, "overhead", "scheduler overhead");
    ignore_unless_zero(import, sched, "overhead_activate", "scheduler overhead");
    ignore_unless_zero(import, sched, "overhead_terminate", "scheduler overhead");
    if (child(root, "etm")
            ? !says(child(root, "etm"), "wcet")
            : says(child(root, "use_wcet"), "no") || says(child(root, "use_wcet"), "false"))
        ignore(import, root, "an execution time model other than wcet (etm)");
    set(import, import->document, KEY_DESCRIPTION, root,
        "A SimSo configuration, in milliseconds. To add resources, turn it into YAML with lockstep "
        "convert.");
    read_horizon(import, root);
    const char *scheduler = read_scheduler(import, sched);
    if (scheduler)
        read_tasks(import, tasks, scheduler);
}
