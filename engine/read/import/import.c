#include "engine/read/import/import.h"

#include "engine/base/spelling.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* The tree is the importer's own, and only its marks ever change. */
static const Node *mark_as_read(const Node *node)
{
    if (node)
        ((Node *)node)->is_read = true;
    return node;
}

// NOLINTNEXTLINE(misc-no-recursion): the tree's depth bounds it
void pass_over(const Node *node)
{
    for (const Node *inner = mark_as_read(node) ? node->first : NULL; inner; inner = inner->next)
        pass_over(inner);
}

const Node *child(const Node *node, const char *name)
{
    const Node *found = node ? node->first : NULL;
    while (found && strcasecmp(found->name, name) != 0)
        found = found->next;
    return mark_as_read(found);
}

const Node *element_from(const Node *node, const char *name)
{
    while (node && (node->kind != NODE_ELEMENT || (name && strcasecmp(node->name, name) != 0)))
        node = node->next;
    return mark_as_read(node);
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
    if (fabs(ticks - (double)time) > 1e-3 && !node->is_rounded) {
        ((Node *)node)->is_rounded = true;
        warn(import->reading, node->place, "%s '%.64s' is rounded to six decimal places",
             node->name, text);
    }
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

static bool is_first_warning(Import *import, const char *what)
{
    for (size_t i = 0; i < import->warned_count; i++)
        if (strcmp(import->warned[i], what) == 0)
            return false;
    if (import->warned_count < sizeof import->warned / sizeof *import->warned)
        import->warned[import->warned_count++] = what;
    return true;
}

// NOLINTNEXTLINE(misc-no-recursion): the tree's depth bounds it
void warn_of_unread(Import *import, const Node *parent, const char *harmless)
{
    for (const Node *node = parent->first; node && !import->reading->errors; node = node->next) {
        bool is_empty = !node->first && !text_of(node)[strspn(text_of(node), "0.")];
        if (node->is_read)
            warn_of_unread(import, node, harmless);
        else if (!is_empty && !is_listed(harmless, node->name, strlen(node->name)) &&
                 strncmp(node->name, "xml", 3) != 0 && is_first_warning(import, node->name))
            add_caveat(import->reading, node->place, "",
                       "'%.64s' is not known, and is left out here and wherever else it occurs",
                       node->name);
    }
}

void ignore(Import *import, const Node *node, const char *what)
{
    pass_over(node);
    if (is_first_warning(import, what))
        add_caveat(import->reading, node->place, "",
                   "%s is not modelled, and is left out here and wherever else it occurs", what);
}

void ignore_unless_zero(Import *import, const Node *node, const char *name, const char *what)
{
    const char *text = text_of(child(node, name));
    if (text[strspn(text, "0.")])
        ignore(import, child(node, name), what);
}

void refuse_several_processors(Import *import, const Node *second)
{
    fail(import->reading, second->place,
         "several processors or cores are not modelled: keep one, and its tasks");
}

void check_speed(Import *import, const Node *processor, bool zero_is_default)
{
    Time speed = number_in(import, processor, "speed", TIME_UNIT);
    if (speed != TIME_UNIT && !(speed == 0 && zero_is_default) && !import->reading->errors)
        fail(import->reading, child(processor, "speed")->place,
             "a processor speed other than 1 is not modelled: scale the execution times instead");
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
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *text = malloc(size);
    va_start(arguments, format);
    if (text)
        vsnprintf(text, size, format, arguments);
    else
        fail(import->reading, from->place, "out of memory");
    va_end(arguments);
    free(entry->text[key]);
    entry->text[key] = text;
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

void add_length(Import *import, Entry *task, const Node *from, const char *resource,
                const char *length, const char *unit)
{
    if (task == &import->spare)
        return;
    char *before = task->text[KEY_SECTIONS];
    Place place = before ? task->places[KEY_SECTIONS] : from->place;
    task->text[KEY_SECTIONS] = NULL;
    set(import, task, KEY_SECTIONS, from, "%s[%s; %s %s] ", before ? before : "", resource, length,
        unit);
    task->places[KEY_SECTIONS] = place;
    task->has_lengths_by_resource = true;
    free(before);
}

const char *translate_word(const Node *node, const char *const (*words)[2])
{
    while ((*words)[0] && !says(node, (*words)[0]))
        words++;
    return (*words)[1];
}
