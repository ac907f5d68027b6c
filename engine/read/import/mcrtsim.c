/* MCRTsim's workloads, in both of its spellings. They name no scheduler and no protocol. */
#include "engine/read/import/import.h"

/* The name that this node has for a value. */
static const char *either(const Node *node, const char *newer, const char *older)
{
    return !child(node, newer) && child(node, older) ? older : newer;
}

static void read_sections(Import *import, Entry *task, const Node *node)
{
    const Entry *document = import->document;
    const Node *list = child(node, "criticalSections") ? child(node, "criticalSections") : node;
    EACH_ELEMENT (section, list, "criticalSection") {
        const char *name = either(section, "resourceID", either(section, "Resource", "Resources"));
        Time position = number_in(import, section, name, TIME_NEVER);
        Time start = number_in(import, section, "startTime", TIME_NEVER);
        Time end = number_in(import, section, "endTime", TIME_NEVER);
        if (import->reading->errors)
            continue;
        if (position % TIME_UNIT || position == 0 ||
            position / TIME_UNIT > document->counts[LIST_RESOURCES])
            fail(import->reading, section->place,
                 "resourceID %s is no position in the list of %u resources",
                 time_text(position).text, document->counts[LIST_RESOURCES]);
        else
            add_section(import, task, section,
                        document->lists[LIST_RESOURCES][position / TIME_UNIT - 1].text[KEY_NAME],
                        start, end);
    }
}

static void read_task(Import *import, const Node *node)
{
    Entry *task = add_entry(import, import->document, LIST_TASKS, node);
    set(import, task, KEY_NAME, node, "T%s", text_of(child(node, "ID")));
    copy_time(import, task, KEY_OFFSET, node, either(node, "arrivalTime", "EnterTime"), 0);
    copy_time(import, task, KEY_PERIOD, node, "period", TIME_NEVER);
    if (child(node, "relativeDeadline"))
        copy_time(import, task, KEY_DEADLINE, node, "relativeDeadline", 0);
    copy_time(import, task, KEY_WCET, node, "computationAmount", TIME_NEVER);
    read_sections(import, task, node);
}

void import_mcrtsim(Import *import, const Node *root)
{
    Entry *document = import->document;
    set(import, document, KEY_SCHEDULER, root, "rm");
    set(import, document, KEY_DESCRIPTION, root,
        "An MCRTsim workload. It names no scheduler, so it runs rate monotonic, at its base "
        "speed.");
    EACH_ELEMENT (node, root, "resources") {
        Entry *resource = add_entry(import, document, LIST_RESOURCES, node);
        set(import, resource, KEY_NAME, node, "R%s", text_of(child(node, "ID")));
        copy_time(import, resource, KEY_UNITS, node, either(node, "quantity", "ResourceAmount"),
                  TIME_UNIT);
    }
    EACH_ELEMENT (node, root, "task")
        read_task(import, node);
    const char *number = either(root, "numTask", "TaskNumber");
    Time count = document->counts[LIST_TASKS] * TIME_UNIT;
    if (!import->reading->errors && number_in(import, root, number, count) != count)
        warn(import->reading, root->place, "%s is %.20s, but the number of tasks in the file is %u",
             number, text_of(child(root, number)), document->counts[LIST_TASKS]);
    warn_of_unread(import, root, " numResource ResourceNumber baseSpeed Frequency ");
}
