/* Cheddar's XML, version 3. */
#include "engine/protocols/table.h"
#include "engine/read/import/import.h"

#include <string.h>
#include <strings.h>

typedef struct {
    Import *import;
    const char *scheduler;
    const char *protocol; /* of the resources so far, or NULL */
    /* The address space that qualifies every name, with its dot; or empty. */
    char prefix[4 * MAX_NAME_CHARACTERS];
} Cheddar;

/* Older files have no wrapper. */
static const Node *scheduling_of(const Node *node)
{
    const Node *scheduling = child(node, "scheduling");
    return child(scheduling, "scheduling_parameters") ? child(scheduling, "scheduling_parameters")
                                                      : scheduling;
}

static const char *translate(const Node *node, const char *const (*words)[2])
{
    while ((*words)[0] && !says(node, (*words)[0]))
        words++;
    return (*words)[1];
}

static const char *read_core(Import *import, const Node *root)
{
    static const char *const schedulers[][2] = {
        {"RATE_MONOTONIC_PROTOCOL", "rm"},
        {"DEADLINE_MONOTONIC_PROTOCOL", "dm"},
        {"EARLIEST_DEADLINE_FIRST_PROTOCOL", "edf"},
        {"POSIX_1003_HIGHEST_PRIORITY_FIRST_PROTOCOL", "fixed"},
        {NULL, NULL}};
    const Node *core = sole_processor(import, child(root, "core_units"), "core_unit");
    const Node *processor =
        import->reading->errors ? NULL : sole_processor(import, child(root, "processors"), NULL);
    if (!import->reading->errors)
        sole_processor(import, child(processor, "cores"), NULL);
    const Node *scheduling = scheduling_of(core);
    const Node *type = child(scheduling, "scheduler_type");
    if (!type) {
        fail(import->reading, root->place,
             "there is no core_unit with a scheduler_type: save the model as XML version 3");
        return NULL;
    }
    const char *scheduler = translate(type, schedulers);
    if (!scheduler)
        fail(import->reading, type->place,
             "the scheduler %.100s is not modelled: use rate monotonic, deadline monotonic, "
             "earliest deadline first or POSIX highest priority first",
             text_of(type));
    const Node *preemption = child(scheduling, "preemptive_type");
    if (preemption && !says(preemption, "PREEMPTIVE"))
        fail(import->reading, preemption->place,
             "non-preemptive scheduling is not modelled: write PREEMPTIVE, not '%.64s'",
             text_of(preemption));
    ignore_unless_zero(import, scheduling, "quantum", "round robin (quantum, SCHED_RR)");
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
        if (!says(child(node, "type_of_dependency"), "RESOURCE_DEPENDENCY"))
            ignore(import, node, "a precedence or communication dependency");
    const Node *spaces = child(root, "address_spaces");
    EACH_ELEMENT (node, spaces, NULL) {
        const Node *type = child(scheduling_of(node), "scheduler_type");
        if (type && !says(type, "NO_SCHEDULING_PROTOCOL"))
            ignore(import, type, "an address space's own scheduler (hierarchical scheduling)");
    }
    snprintf(cheddar->prefix, sizeof cheddar->prefix, "%.200s.",
             text_of(child(child(spaces, "address_space"), "name")));
    if (!all_qualified(child(root, "tasks"), cheddar->prefix) ||
        !all_qualified(child(root, "resources"), cheddar->prefix))
        *cheddar->prefix = '\0';
}

static const char *short_name(const Cheddar *cheddar, const Node *name)
{
    size_t length = strlen(cheddar->prefix);
    return text_of(name) + (strncmp(text_of(name), cheddar->prefix, length) == 0 ? length : 0);
}

static void ignore_extras(Import *import, const Node *node)
{
    ignore_unless_zero(import, node, "jitter", "release jitter");
    ignore_unless_zero(import, node, "context_switch_overhead", "context switch overhead");
    ignore_unless_zero(import, node, "blocking_time", "a written blocking_time");
    ignore_unless_zero(import, node, "every", "skipping of periods (every)");
    const Node *policy = child(node, "policy");
    if (policy && !says(policy, "SCHED_FIFO"))
        ignore(import, policy,
               says(policy, "SCHED_RR") ? "round robin (quantum, SCHED_RR)"
                                        : "a time-sharing policy (SCHED_OTHERS)");
    EACH_ELEMENT (offset, child(node, "offsets"), NULL)
        ignore(import, offset, "an offset of single activations");
}

static void read_task(const Cheddar *cheddar, const Node *node)
{
    Import *import = cheddar->import;
    bool once = strcasecmp(node->name, "aperiodic_task") == 0;
    if (strcasecmp(node->name, "sporadic_task") == 0)
        ignore(import, node,
               "the variation of a sporadic task's arrivals (it runs at its highest rate)");
    else if (!once && strcasecmp(node->name, "periodic_task") != 0)
        fail(import->reading, node->place,
             "a %.64s is not modelled: use periodic, sporadic and aperiodic tasks", node->name);
    ignore_extras(import, node);
    Entry *task = add_entry(import, import->document, once ? LIST_JOBS : LIST_TASKS, node);
    set(import, task, KEY_NAME, node, "%s", short_name(cheddar, child(node, "name")));
    copy_time(import, task, KEY_WCET, node, "capacity", TIME_NEVER);
    Time start = number_in(import, node, "start_time", 0);
    Time deadline = number_in(import, node, "deadline", 0);
    set_time(import, task, once ? KEY_RELEASE : KEY_OFFSET, node, start);
    if (deadline)
        set_time(import, task, KEY_DEADLINE, child(node, "deadline"),
                 once ? start + deadline : deadline);
    if (!once)
        copy_time(import, task, KEY_PERIOD, node, "period", TIME_NEVER);
    if (strcmp(cheddar->scheduler, "fixed") == 0)
        copy_time(import, task, KEY_PRIORITY, node, "priority", TIME_NEVER);
}

static Entry *entry_named(const Cheddar *cheddar, const Node *name)
{
    Import *import = cheddar->import;
    for (List list = LIST_JOBS; !import->reading->errors && list <= LIST_TASKS; list++)
        for (uint32_t i = 0; i < import->document->counts[list]; i++)
            if (strcmp(import->document->lists[list][i].text[KEY_NAME],
                       short_name(cheddar, name)) == 0)
                return &import->document->lists[list][i];
    if (!import->reading->errors)
        fail(import->reading, name->place, "there is no task named '%.100s'", text_of(name));
    return &import->spare;
}

/* Units count from 1, and both ends are inside the section. */
static void read_sections(const Cheddar *cheddar, const Node *resource)
{
    Import *import = cheddar->import;
    const char *name = short_name(cheddar, child(resource, "name"));
    Entry *task = NULL;
    EACH_ELEMENT (node, child(resource, "critical_sections"), NULL) {
        if (strcasecmp(node->name, "task_name") == 0) {
            task = entry_named(cheddar, node);
        } else if (!task) {
            fail(import->reading, node->place, "a task_name must come before this %.64s",
                 node->name);
        } else {
            Time begin = number_in(import, node, "task_begin", TIME_NEVER);
            add_section(import, task, node, name, begin - TIME_UNIT,
                        number_in(import, node, "task_end", TIME_NEVER));
        }
    }
}

static void read_resource(Cheddar *cheddar, const Node *node)
{
    static const char *const protocols[][2] = {{"NO_PROTOCOL", "none"},
                                               {"PRIORITY_INHERITANCE_PROTOCOL", "pip"},
                                               {"PRIORITY_CEILING_PROTOCOL", "pcp"},
                                               {"IMMEDIATE_PRIORITY_CEILING_PROTOCOL", "icpp"},
                                               {NULL, NULL}};
    Import *import = cheddar->import;
    const Node *written = child(node, "protocol");
    const char *protocol = written ? translate(written, protocols) : "none";
    written = written ? written : node;
    if (!protocol) {
        fail(import->reading, written->place, "the protocol %.100s is not modelled",
             text_of(written));
        return;
    }
    if (cheddar->protocol && strcmp(protocol, cheddar->protocol) != 0)
        fail(import->reading, written->place,
             "mixed protocols are not modelled: this resource has %s, and an earlier one %s",
             protocol, cheddar->protocol);
    if (number_in(import, node, "state", TIME_UNIT) != TIME_UNIT)
        fail(import->reading, child(node, "state")->place,
             "multi-unit resources are not modelled: the state must be 1");
    cheddar->protocol = protocol;
    set(import, import->document, KEY_PROTOCOL, written, "%s", protocol);
    Entry *resource = add_entry(import, import->document, LIST_RESOURCES, node);
    set(import, resource, KEY_NAME, node, "%s", short_name(cheddar, child(node, "name")));
    const Node *assignment = child(node, "priority_assignment");
    bool manual = says(assignment, "MANUAL_ASSIGNMENT");
    if (manual && strcmp(cheddar->scheduler, "fixed") == 0 &&
        protocol_find(protocol)->uses_ceilings)
        copy_time(import, resource, KEY_CEILING, node, "priority", TIME_NEVER);
    else if (manual)
        ignore(import, assignment,
               "a manual ceiling without both written priorities and a ceiling protocol");
    read_sections(cheddar, node);
}

void import_cheddar(Import *import, const Node *root)
{
    Cheddar cheddar = {.import = import, .scheduler = read_core(import, root)};
    if (!cheddar.scheduler)
        return;
    set(import, import->document, KEY_SCHEDULER, root, "%s", cheddar.scheduler);
    set(import, import->document, KEY_HIGHEST_PRIORITY, root, "largest");
    read_surroundings(&cheddar, root);
    EACH_ELEMENT (node, child(root, "tasks"), NULL)
        read_task(&cheddar, node);
    EACH_ELEMENT (node, child(root, "resources"), NULL)
        read_resource(&cheddar, node);
}
