/* SimSo's configurations. Times are in milliseconds, and there are no resources. */
#include "engine/read/import/import.h"
#include "engine/read/import/simso_ties.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* From a module, simso.schedulers.RM, or a path, schedulers/RM.py. NULL after an error. */
static const char *read_scheduler(Import *import, const Node *sched)
{
    static const char *const known[][2] = {
        {"RM", "rm"},   {"RM_mono", "rm"},   {"DM", "dm"},      {"DM_mono", "dm"},
        {"EDF", "edf"}, {"EDF_mono", "edf"}, {"EDF2", "edf"},   {"FP", "fixed"},
        {"P_RM", "rm"}, {"P_EDF", "edf"},    {"P_EDF2", "edf"}, {"P_EDF_WF", "edf"}};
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
         "the scheduler '%.100s'%s is not modelled: use RM, DM, EDF or FP", name,
         strstr(name + start, "LLF") ? ", least laxity first," : "");
    return NULL;
}

static bool is_sporadic(const Node *task)
{
    return says(child(task, "task_type"), "Sporadic");
}

static void set_common(Import *import, Entry *entry, const Node *node, const char *priority)
{
    copy_time(import, entry, KEY_WCET, node, "WCET", TIME_NEVER);
    if (!says(child(node, "abort_on_miss"), "no"))
        set(import, entry, KEY_ON_MISS, node, "abort");
    if (*priority)
        set(import, entry, KEY_PRIORITY, node, "%.64s", priority);
}

typedef struct {
    char text[320];
} TaskName;

static bool is_taken(const Entry *document, const char *name)
{
    for (List list = LIST_JOBS; list <= LIST_TASKS; list++)
        for (uint32_t i = 0; i < document->counts[list]; i++) {
            const char *known = document->lists[list][i].text[KEY_NAME];
            if (known && strcasecmp(known, name) == 0)
                return true;
        }
    return false;
}

/* SimSo tells tasks apart by their ids, so two can have one name. `ending` is its first job's. */
static TaskName unique_name(Import *import, const Node *node, const char *ending)
{
    const char *written = text_of(child(node, "name"));
    TaskName name;
    char first[sizeof name.text + 8];
    const uint32_t *counts = import->document->counts;
    snprintf(name.text, sizeof name.text, "%.300s", written);
    /* Beginning at its own place in the list, the first number is nearly always free. */
    for (uint32_t number = 1 + counts[LIST_JOBS] + counts[LIST_TASKS];; number++) {
        snprintf(first, sizeof first, "%s%s", name.text, ending);
        if (import->reading->errors || !is_taken(import->document, first))
            break;
        snprintf(name.text, sizeof name.text, "%.300s_%u", written, number);
    }
    if (strncmp(name.text, written, 300) != 0)
        warn(import->reading, node->place,
             "an earlier task is also named '%.64s', so this one is called '%.80s'", written,
             name.text);
    return name;
}

static int by_time(const void *first, const void *second)
{
    Time a = *(const Time *)first;
    Time b = *(const Time *)second;
    return (a > b) - (a < b);
}

/* In the order of time, as SimSo sorts them. Returns how many; one past the limit is too many. */
static int read_dates(Import *import, const Node *dates, Time releases[MAX_TASKS + 1])
{
    const char *at = text_of(dates);
    int count = 0;
    while (*(at += strspn(at, ", ")) && !import->reading->errors && count <= MAX_TASKS) {
        char date[64];
        size_t length = strcspn(at, ", ");
        snprintf(date, sizeof date, "%.*s", (int)(length < sizeof date ? length : sizeof date), at);
        at += length;
        releases[count++] = number_of(import, dates, date);
    }
    qsort(releases, (size_t)count, sizeof(Time), by_time);
    return count;
}

/* Each listed release becomes a job of its own. */
static void read_sporadic(Import *import, const Node *node, const char *priority)
{
    Time deadline = number_in(import, node, "deadline", TIME_NEVER);
    Time releases[MAX_TASKS + 1];
    int count = read_dates(import, child(node, "list_activation_dates"), releases);
    TaskName name = count ? unique_name(import, node, ".1") : (TaskName){""};
    for (int i = 0; i < count; i++) {
        Entry *job = add_entry(import, import->document, LIST_JOBS, node);
        set(import, job, KEY_NAME, node, "%s.%d", name.text, i + 1);
        set_time(import, job, KEY_RELEASE, node, releases[i]);
        set_time(import, job, KEY_DEADLINE, node, releases[i] + deadline);
        set_common(import, job, node, priority);
    }
    if (!count)
        warn(import->reading, node->place,
             "the sporadic task '%.64s' lists no activation dates, so it never runs",
             text_of(child(node, "name")));
}

static void read_task(Import *import, const Node *node, const char *priority)
{
    if (number_in(import, node, "WCET", TIME_NEVER) == 0) {
        if (!import->reading->errors)
            warn(import->reading, node->place, "the task '%.64s' has a WCET of 0, and is left out",
                 text_of(child(node, "name")));
        pass_over(node);
        return;
    }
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
        TaskName name = unique_name(import, node, "");
        Entry *task = add_entry(import, import->document, LIST_TASKS, node);
        set(import, task, KEY_NAME, node, "%s", name.text);
        copy_time(import, task, KEY_PERIOD, node, "period", TIME_NEVER);
        copy_time(import, task, KEY_OFFSET, node, "activationDate", 0);
        if (child(node, "deadline"))
            copy_time(import, task, KEY_DEADLINE, node, "deadline", 0);
        set_common(import, task, node, priority);
    }
}

static void read_tasks(Import *import, const Node *tasks, const char *scheduler)
{
    /* Our rm and dm rank equal periods apart, and have no rank for the jobs of a sporadic task. */
    bool monotonic = strcmp(scheduler, "rm") == 0 || strcmp(scheduler, "dm") == 0;
    const char *by = *scheduler == 'r' ? "period" : "deadline";
    bool ranked = false;
    Time keys[MAX_TASKS];
    int count = 0;
    EACH_ELEMENT (node, monotonic ? tasks : NULL, "task") {
        if (count == MAX_TASKS)
            break;
        keys[count] = number_in(import, node, child(node, by) ? by : "period", TIME_NEVER);
        ranked |= is_sporadic(node);
        for (int i = 0; i < count; i++)
            ranked |= keys[i] == keys[count];
        count++;
    }
    bool fixed = strcmp(scheduler, "fixed") == 0;
    set(import, import->document, KEY_SCHEDULER, tasks, "%s", ranked ? "fixed" : scheduler);
    if (fixed)
        set(import, import->document, KEY_HIGHEST_PRIORITY, tasks, "largest");
    int index = 0;
    EACH_ELEMENT (node, tasks, "task") {
        int rank = 1;
        for (int i = 0; index < count && i < count; i++)
            rank += keys[i] < keys[index];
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
    const Node *processor = first_element(child(root, "processors"), "processor");
    if (processor && element_from(processor->next, "processor"))
        refuse_several_processors(import, element_from(processor->next, "processor"));
    check_speed(import, processor, false);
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
        ignore(import, &(Node){.place = root->place},
               "an execution time model other than wcet (etm)");
    set(import, import->document, KEY_DESCRIPTION, root,
        "A SimSo configuration, in milliseconds. To add resources, turn it into YAML with lockstep "
        "convert.");
    set(import, import->document, KEY_TIME_UNIT, root, "ms");
    read_horizon(import, root);
    const char *scheduler = read_scheduler(import, sched);
    if (scheduler)
        read_tasks(import, tasks, scheduler);
    import->reading->review = warn_of_simso_ties;
    import->reading->review_place = sched->place;
    /* Labels, and what only the other execution time models read. */
    warn_of_unread(import, root,
                   " id name caches cache field ACET et_stddev base_cpi instructions mix stack "
                   "period priority activationDate "
                   "list_activation_dates periodic use_wcet className cycles_per_ms ");
}
