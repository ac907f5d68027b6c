/* Cheddar's XML, versions 2 and 3. */
#include "engine/read/import/cheddar.h"

#include <string.h>
#include <strings.h>

/* Older files have no wrapper. */
static const Node *scheduling_of(const Node *node)
{
    const Node *scheduling = child(node, "scheduling");
    return child(scheduling, "scheduling_parameters") ? child(scheduling, "scheduling_parameters")
                                                      : scheduling;
}

/* The one that the tasks run on. NULL after an error. */
static const Node *find_processor(Import *import, const Node *root)
{
    const Node *first = first_element(child(root, "processors"), NULL);
    const char *used = NULL;
    EACH_ELEMENT (task, child(root, "tasks"), NULL) {
        const Node *name = child(task, "cpu_name");
        if (used && name && strcmp(used, text_of(name)) != 0) {
            refuse_several_processors(import, name);
            return NULL;
        }
        used = name ? text_of(name) : used;
    }
    const Node *found = NULL;
    EACH_ELEMENT (node, child(root, "processors"), NULL) {
        if (used ? strcmp(text_of(child(node, "name")), used) == 0 : node == first)
            found = node;
        else if (!used)
            refuse_several_processors(import, node);
        else
            pass_over(node);
    }
    return found ? found : first;
}

/* Cheddar keeps cores that no processor uses. */
static const Node *find_core(Import *import, const Node *root, const Node *processor)
{
    const Node *cores = child(processor, "cores");
    const Node *reference = cores ? first_element(cores, NULL) : child(processor, "core");
    const char *id = text_of(child(reference, "ref"));
    const Node *found = NULL;
    if (cores && reference && element_from(reference->next, NULL))
        refuse_several_processors(import, element_from(reference->next, NULL));
    EACH_ELEMENT (node, child(root, "core_units"), "core_unit") {
        bool fits = !*id || strcmp(text_of(child(node, "id")), id) == 0;
        if (fits && found && !import->reading->errors)
            refuse_several_processors(import, node);
        else if (fits)
            found = node;
        else
            pass_over(node);
    }
    return found;
}

static const char *read_scheduler(Import *import, const Node *root, bool *preempts)
{
    static const char *const schedulers[][2] = {
        {"RATE_MONOTONIC_PROTOCOL", "rm"},
        {"DEADLINE_MONOTONIC_PROTOCOL", "dm"},
        {"EARLIEST_DEADLINE_FIRST_PROTOCOL", "edf"},
        {"POSIX_1003_HIGHEST_PRIORITY_FIRST_PROTOCOL", "fixed"},
        {"HIGHEST_PRIORITY_FIRST_PROTOCOL", "fixed"},
        {NULL, NULL}};
    const Node *processor = find_processor(import, root);
    const Node *core = find_core(import, root, processor);
    /* In version 2 the processor has the scheduler, and that has its settings as attributes. */
    const Node *type =
        core ? child(scheduling_of(core), "scheduler_type") : child(processor, "scheduler");
    const Node *settings = core ? scheduling_of(core) : type;
    if (!type && !import->reading->errors)
        fail(import->reading, root->place,
             "no processor or core has a scheduler: add one in Cheddar");
    if (!type || import->reading->errors)
        return NULL;
    check_speed(import, core, true);
    const char *scheduler = translate_word(type, schedulers);
    if (!scheduler)
        fail(import->reading, type->place,
             "the scheduler %.100s is not modelled: use rate monotonic, deadline monotonic, "
             "earliest deadline first or POSIX highest priority first",
             text_of(type));
    const Node *preemption = child(settings, core ? "preemptive_type" : "is_preemptive");
    *preempts = !says(preemption, "NOT_PREEMPTIVE");
    if (preemption && *preempts && !says(preemption, "PREEMPTIVE"))
        fail(import->reading, preemption->place, "write PREEMPTIVE or NOT_PREEMPTIVE, not '%.64s'",
             text_of(preemption));
    ignore_unless_zero(import, settings, "quantum", "round robin (quantum, SCHED_RR)");
    return scheduler;
}

static bool all_qualified(const Node *list, const char *prefix)
{
    EACH_ELEMENT (node, list, NULL) {
        const char *name = text_of(child(node, "name"));
        if (strncmp(name, prefix, strlen(prefix)) != 0 || !name[strlen(prefix)])
            return false;
    }
    return true;
}

static void read_surroundings(Cheddar *cheddar, const Node *root)
{
    static const char *const others[][2] = {{"buffers", "communication through buffers"},
                                            {"messages", "communication by messages"},
                                            {"networks", "a network"},
                                            {"task_groups", "a task group"},
                                            {"caches", "a cache"}};
    Import *import = cheddar->import;
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        EACH_ELEMENT (node, child(root, others[i][0]), NULL)
            ignore(import, node, others[i][1]);
    EACH_ELEMENT (node, child(root, "dependencies"), NULL)
        if (says(child(node, "type_of_dependency"), "RESOURCE_DEPENDENCY"))
            pass_over(node);
        else
            ignore(import, node, "a precedence or communication dependency");
    const Node *spaces = child(root, "address_spaces");
    EACH_ELEMENT (node, spaces, NULL) {
        const Node *type = child(scheduling_of(node), "scheduler_type");
        if (type && !says(type, "NO_SCHEDULING_PROTOCOL"))
            ignore(import, type, "an address space's own scheduler (hierarchical scheduling)");
        pass_over(child(node, "scheduling"));
        pass_over(child(node, "scheduler")); /* version 2 repeats the processor's */
    }
    snprintf(cheddar->prefix, sizeof cheddar->prefix, "%.200s.",
             text_of(child(child(spaces, "address_space"), "name")));
    if (!all_qualified(child(root, "tasks"), cheddar->prefix) ||
        !all_qualified(child(root, "resources"), cheddar->prefix))
        *cheddar->prefix = '\0';
}

static void ignore_extras(Import *import, const Node *node)
{
    ignore_unless_zero(import, node, "context_switch_overhead", "context switch overhead");
    ignore_unless_zero(import, node, "every", "skipping of periods (every)");
    const Node *policy = child(node, "policy");
    if (policy && !says(policy, "SCHED_FIFO"))
        ignore(import, policy,
               says(policy, "SCHED_RR") ? "round robin (quantum, SCHED_RR)"
                                        : "a time-sharing policy (SCHED_OTHERS)");
    EACH_ELEMENT (offset, child(node, "offsets"), NULL)
        ignore(import, offset, "an offset of single activations");
}

static void read_times(Import *import, Entry *task, const Node *node, bool once)
{
    Time start = number_in(import, node, "start_time", 0);
    Time deadline = number_in(import, node, "deadline", 0);
    Time period = number_in(import, node, "period", once ? 0 : TIME_NEVER);
    Time jitter = number_in(import, node, "jitter", 0);
    if (jitter && (deadline || period) && jitter >= (deadline ? deadline : period)) {
        ignore(import, child(node, "jitter"), "jitter that is as long as the deadline");
        jitter = 0;
    }
    copy_time(import, task, KEY_WCET, node, "capacity", TIME_NEVER);
    copy_time(import, task, KEY_BLOCKING, node, "blocking_time", 0);
    if (deadline)
        set_time(import, task, KEY_DEADLINE, child(node, "deadline"),
                 once ? start + deadline : deadline);
    if (once) {
        set(import, task, KEY_RELEASE, node, "%s..%s", time_text(start).text,
            time_text(start + jitter).text);
        return;
    }
    set_time(import, task, KEY_OFFSET, node, start);
    set_time(import, task, KEY_JITTER, node, jitter);
    set_time(import, task, KEY_PERIOD, child(node, "period") ? child(node, "period") : node,
             period);
}

static void read_task(const Cheddar *cheddar, const Node *node)
{
    Import *import = cheddar->import;
    /* periodic_task in version 3, and task_type="PERIODIC_TYPE" in version 2. */
    const char *kind = node->name;
    if (strcasecmp(kind, "task") == 0)
        kind = child(node, "task_type") ? text_of(child(node, "task_type")) : "aperiodic_";
    bool once = strncasecmp(kind, "aperiodic_", strlen("aperiodic_")) == 0;
    if (strncasecmp(kind, "sporadic_", strlen("sporadic_")) == 0)
        ignore(import, &(Node){.place = node->place},
               "the variation of a sporadic task's arrivals (it runs at its highest rate)");
    else if (!once && strncasecmp(kind, "periodic_t", strlen("periodic_t")) != 0)
        fail(import->reading, node->place,
             "a %.64s is not modelled: use periodic, sporadic and aperiodic tasks", kind);
    ignore_extras(import, node);
    Entry *task = add_entry(import, import->document, once ? LIST_JOBS : LIST_TASKS, node);
    set(import, task, KEY_NAME, node, "%s", cheddar_name(cheddar, text_of(child(node, "name"))));
    read_times(import, task, node, once);
    if (!cheddar->preempts)
        set(import, task, KEY_PREEMPTIBLE, node, "false");
    if (strcmp(cheddar->scheduler, "fixed") == 0)
        copy_time(import, task, KEY_PRIORITY, node, "priority", TIME_NEVER);
    pass_over(child(node, "priority"));
}

void import_cheddar(Import *import, const Node *root)
{
    /* Labels, memory, security, and what only the schedulers that are refused would read. */
    static const char *const harmless =
        " id x y name object_type task_type processor_type migration_type cpu_name "
        "address_space_name network_link isa "
        "text_memory_size stack_memory_size data_memory_size heap_memory_size "
        "text_memory_start_address size address "
        "mils_compliant mils_component mils_confidentiality_level mils_integrity_level "
        "mils_partition mils_task "
        "cfg_relocatable criticality energy_consumption seed predictable predictable_seed "
        "event_analyzers ";
    Cheddar cheddar = {.import = import};
    cheddar.scheduler = read_scheduler(import, root, &cheddar.preempts);
    if (!cheddar.scheduler)
        return;
    set(import, import->document, KEY_SCHEDULER, root, "%s", cheddar.scheduler);
    set(import, import->document, KEY_HIGHEST_PRIORITY, root, "largest");
    read_surroundings(&cheddar, root);
    EACH_ELEMENT (node, child(root, "tasks"), NULL)
        read_task(&cheddar, node);
    cheddar_read_resources(&cheddar, root);
    warn_of_unread(import, root, harmless);
}
