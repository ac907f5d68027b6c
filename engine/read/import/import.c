#include "engine/read/import/import.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const Node *child(const Node *node, const char *name)
{
    const Node *found = node ? node->first : NULL;
    while (found && strcasecmp(found->name, name) != 0)
        found = found->next;
    return found;
}

const Node *element_from(const Node *node, const char *name)
{
    while (node && (node->kind != NODE_ELEMENT || (name && strcasecmp(node->name, name) != 0)))
        node = node->next;
    return node;
}

const Node *first_element(const Node *parent, const char *name)
{
    return parent ? element_from(parent->first, name) : NULL;
}

const char *text_of(const Node *node)
{
    return node && node->text ? node->text : "";
}

bool says(const Node *node, const char *word)
{
    return strcasecmp(text_of(node), word) == 0;
}

/* Those tools write floating point: 1.0E-4, or 2.3000000000000003. */
Time number_of(Import *import, const Node *node, const char *text)
{
    Time time = 0;
    const char *fault = time_parse(text, &time);
    if (!fault)
        return time;
    char *end = NULL;
    double ticks = strtod(text, &end) * TIME_UNIT;
    if (!*text || *end || text[strspn(text, "0123456789.eE+-")] ||
        !(ticks >= 0 && ticks <= (double)TIME_INPUT_MAX)) {
        fail(import->reading, node->place, "%s '%.64s' %s", node->name, text, fault);
        return 0;
    }
    time = llround(ticks);
    if (fabs(ticks - (double)time) > 1e-3)
        warn(import->reading, node->place, "%s '%.64s' is rounded to six decimal places",
             node->name, text);
    return time;
}

Time number_in(Import *import, const Node *node, const char *name, Time otherwise)
{
    const Node *number = child(node, name);
    if (number)
        return number_of(import, number, text_of(number));
    if (otherwise != TIME_NEVER)
        return otherwise;
    fail(import->reading, node->place, "this %.64s has no %s", node->name, name);
    return 0;
}

void ignore(Import *import, const Node *node, const char *what)
{
    for (size_t i = 0; i < import->warned_count; i++)
        if (strcmp(import->warned[i], what) == 0)
            return;
    if (import->warned_count < sizeof import->warned / sizeof *import->warned)
        import->warned[import->warned_count++] = what;
    warn(import->reading, node->place,
         "%s is not modelled, and is left out here and wherever else it occurs", what);
}

void ignore_unless_zero(Import *import, const Node *node, const char *name, const char *what)
{
    const char *text = text_of(child(node, name));
    if (text[strspn(text, "0.")])
        ignore(import, child(node, name), what);
}

const Node *sole_processor(Import *import, const Node *parent, const char *name)
{
    const Node *first = first_element(parent, name);
    const Node *second = first ? element_from(first->next, name) : NULL;
    if (second)
        fail(import->reading, second->place,
             "several processors or cores are not modelled: keep one, and its tasks");
    else if (number_in(import, first, "speed", TIME_UNIT) != TIME_UNIT)
        fail(import->reading, child(first, "speed")->place,
             "a processor speed other than 1 is not modelled: scale the execution times instead");
    return first;
}

Entry *add_entry(Import *import, Entry *parent, List list, const Node *from)
{
    static const uint32_t limits[LIST_COUNT] = {MAX_RESOURCES, MAX_TASKS, MAX_TASKS, MAX_TASKS,
                                                MAX_BODY_STEPS / 2};
    static const char *const names[LIST_COUNT] = {"resources", "jobs", "tasks", "notes",
                                                  "sections"};
    if (import->reading->errors)
        return &import->spare;
    uint32_t count = parent->counts[list];
    Entry *entries =
        count < limits[list] ? realloc(parent->lists[list], (count + 1) * sizeof(Entry)) : NULL;
    if (!entries) {
        fail(import->reading, from->place, "past the limit of %u %s", limits[list], names[list]);
        return &import->spare;
    }
    parent->lists[list] = entries;
    parent->list_places[list] = from->place;
    entries[count] = (Entry){.start = from->place};
    return &entries[parent->counts[list]++];
}

void set(Import *import, Entry *entry, Key key, const Node *from, const char *format, ...)
{
    if (entry == &import->spare)
        return;
    va_list arguments;
    va_start(arguments, format);
    free(entry->text[key]);
    if (vasprintf(&entry->text[key], format, arguments) < 0) {
        entry->text[key] = NULL;
        fail(import->reading, from->place, "out of memory");
    }
    va_end(arguments);
    entry->places[key] = from->place;
}

void set_time(Import *import, Entry *entry, Key key, const Node *from, Time time)
{
    set(import, entry, key, from, "%s", time_text(time).text);
}

void copy_time(Import *import, Entry *entry, Key key, const Node *node, const char *name,
               Time otherwise)
{
    set_time(import, entry, key, child(node, name) ? child(node, name) : node,
             number_in(import, node, name, otherwise));
}

void add_section(Import *import, Entry *task, const Node *from, const char *resource, Time start,
                 Time end)
{
    if (!import->reading->errors && (start < 0 || end <= start))
        fail(import->reading, from->place,
             "this critical section must begin within the task, and end after it begins");
    Entry *section = add_entry(import, task, LIST_SECTIONS, from);
    set(import, section, KEY_RESOURCE, from, "%.300s", resource);
    set_time(import, section, KEY_AT, from, start);
    set_time(import, section, KEY_LENGTH, from, end - start);
}
