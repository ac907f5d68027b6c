#include "engine/protocols/table.h"
#include "engine/read/import/cheddar.h"

#include <string.h>
#include <strings.h>

static Entry *entry_named(const Cheddar *cheddar, const Node *from, const char *name)
{
    Import *import = cheddar->import;
    for (List list = LIST_JOBS; !import->reading->errors && list <= LIST_TASKS; list++)
        for (uint32_t i = 0; i < import->document->counts[list]; i++)
            if (strcmp(import->document->lists[list][i].text[KEY_NAME],
                       cheddar_name(cheddar, name)) == 0)
                return &import->document->lists[list][i];
    if (!import->reading->errors)
        fail(import->reading, from->place, "there is no task named '%.100s'", name);
    return &import->spare;
}

/* Units count from 1, and both ends are inside the section. */
static void read_sections(const Cheddar *cheddar, const Node *resource, const char *name)
{
    Import *import = cheddar->import;
    Entry *task = NULL;
    EACH_ELEMENT (node, child(resource, "critical_sections"), NULL) {
        const Node *kind = child(node, "task_synchronization");
        if (strcasecmp(node->name, "task_name") == 0) {
            task = entry_named(cheddar, node, text_of(node));
        } else if (!task) {
            fail(import->reading, node->place, "a task_name must come before this %.64s",
                 node->name);
        } else if (kind && strncasecmp(text_of(kind), "mutex", strlen("mutex")) != 0) {
            ignore(import, kind,
                   "signalling between tasks (a task_synchronization other than a mutex)");
            pass_over(node);
        } else {
            Time begin = number_in(import, node, "task_begin", TIME_NEVER);
            add_section(import, task, node, name, begin - TIME_UNIT,
                        number_in(import, node, "task_end", TIME_NEVER));
        }
    }
}

/* Version 2 has each section as one text: the task, the first unit and the last. */
static void read_users(const Cheddar *cheddar, const Node *resource, const char *name)
{
    Import *import = cheddar->import;
    EACH_ELEMENT (node, child(resource, "resource_used_by"), "resource_user") {
        char task[256];
        char begin[32];
        char end[32];
        char more = 0;
        if (sscanf(text_of(node), "%255s %31s %31s %c", task, begin, end, &more) != 3) {
            fail(import->reading, node->place,
                 "a resource_user needs a task's name, and the first and last unit of its section");
            return;
        }
        Entry *entry = entry_named(cheddar, node, task);
        Time start = number_of(import, node, begin) - TIME_UNIT;
        add_section(import, entry, node, name, start, number_of(import, node, end));
    }
}

/* NULL if it is not known. */
static const Protocol *protocol_in(const Node *resource)
{
    static const char *const protocols[][2] = {{"NO_PROTOCOL", "none"},
                                               {"PRIORITY_INHERITANCE_PROTOCOL", "pip"},
                                               {"PRIORITY_CEILING_PROTOCOL", "pcp"},
                                               {"IMMEDIATE_PRIORITY_CEILING_PROTOCOL", "icpp"},
                                               {NULL, NULL}};
    const Node *written = child(resource, "protocol");
    const char *name = written ? translate_word(written, protocols) : "none";
    return name ? protocol_find(name) : NULL;
}

static void read_protocol_of(const Cheddar *cheddar, const Node *node, Entry *resource,
                             const Protocol *common)
{
    Import *import = cheddar->import;
    const Protocol *protocol = protocol_in(node);
    const Node *written = child(node, "protocol") ? child(node, "protocol") : node;
    if (!protocol) {
        fail(import->reading, written->place, "the protocol %.100s is not modelled",
             text_of(written));
        return;
    }
    if (!common && protocol->refuses & FEATURE_OWN_PROTOCOL)
        fail(import->reading, written->place,
             "the priority ceiling protocol cannot be mixed with others: give all resources that "
             "one, or none of them");
    set(import, common ? import->document : resource, KEY_PROTOCOL, written, "%s", protocol->name);
    const Node *assignment = child(node, "priority_assignment");
    bool manual = says(assignment, "MANUAL_ASSIGNMENT");
    if (manual && strcmp(cheddar->scheduler, "fixed") == 0 && protocol->uses_ceilings)
        copy_time(import, resource, KEY_CEILING, node, "priority", TIME_NEVER);
    else if (manual)
        ignore(import, assignment,
               "a manual ceiling without both written priorities and a ceiling protocol");
    pass_over(child(node, "priority"));
}

void cheddar_read_resources(const Cheddar *cheddar, const Node *root)
{
    Import *import = cheddar->import;
    const Node *list = child(root, "resources");
    const Protocol *common = protocol_in(first_element(list, NULL));
    EACH_ELEMENT (node, list, NULL)
        common = protocol_in(node) == common ? common : NULL;
    EACH_ELEMENT (node, list, NULL) {
        const char *name = cheddar_name(cheddar, text_of(child(node, "name")));
        Entry *resource = add_entry(import, import->document, LIST_RESOURCES, node);
        set(import, resource, KEY_NAME, node, "%s", name);
        if (number_in(import, node, "state", TIME_UNIT) == 0 && !import->reading->errors)
            fail(import->reading, child(node, "state")->place,
                 "a resource that begins at 0 is a signal, which sections cannot express: write "
                 "the scenario in YAML, with 'semaphores'");
        copy_time(import, resource, KEY_UNITS, node, "state", TIME_UNIT);
        read_protocol_of(cheddar, node, resource, common);
        read_sections(cheddar, node, name);
        read_users(cheddar, node, name);
    }
}
