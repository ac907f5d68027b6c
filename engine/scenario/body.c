/* Bodies written as steps, and the resources that they name. */
#include "engine/scenario/reading.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define SPACES " \t\r\n"

bool name_check(Reading *reading, Place place, const char *name, const char *known)
{
    int before = reading->errors;
    if (known) {
        if (strcasecmp(name, known) == 0)
            fail(reading, place, "'%s' clashes with the name '%s': spell them %s", name, known,
                 strcmp(name, known) ? "alike, or apart by more than case" : "apart");
        return reading->errors == before;
    }
    size_t characters = 0;
    bool control = false;
    for (size_t i = 0, size = strlen(name); i < size; i++) {
        characters += (name[i] & 0xc0) != 0x80;
        control |= control_length(name + i, size - i) > 0;
    }
    if (characters == 0 || control)
        fail(reading, place, "a name cannot be empty or hold control characters");
    else if (characters > MAX_NAME_CHARACTERS)
        fail(reading, place, "a name is past the limit of %d characters", MAX_NAME_CHARACTERS);
    return reading->errors == before;
}

int resource_add(Reading *reading, Place place, const char *name)
{
    Scenario *scenario = reading->scenario;
    if (!name_check(reading, place, name, NULL))
        return -1;
    for (int i = 0; i < scenario->resource_count; i++)
        if (!name_check(reading, place, name, scenario->resources[i].name))
            return -1;
    char *copy = scenario->resource_count < MAX_RESOURCES ? strdup(name) : NULL;
    if (!copy) {
        fail(reading, place, "past the limit of %d resources", MAX_RESOURCES);
        return -1;
    }
    scenario->resources[scenario->resource_count] =
        (Resource){copy, PRIORITY_OMEGA, PRIORITY_OMEGA};
    return scenario->resource_count++;
}

static int find_resource(Reading *reading, Place place, const char *name)
{
    for (int i = 0; i < reading->scenario->resource_count; i++)
        if (strcmp(reading->scenario->resources[i].name, name) == 0)
            return i;
    if (!reading->scenario->resources_listed)
        return resource_add(reading, place, name);
    fail(reading, place, "'%.64s' is not under 'resources': mend the name, or list it", name);
    return -1;
}

static bool read_op(Reading *reading, Place place, char *word, Op *op)
{
    static const struct {
        const char *opening;
        OpKind kind;
    } forms[] = {{"L(", OP_LOCK},   {"P(", OP_LOCK},   {"lock(", OP_LOCK},     {"↑", OP_LOCK},
                 {"U(", OP_UNLOCK}, {"V(", OP_UNLOCK}, {"unlock(", OP_UNLOCK}, {"↓", OP_UNLOCK}};
    for (size_t i = 0; i < sizeof forms / sizeof forms[0]; i++) {
        size_t length = strlen(forms[i].opening);
        if (strncasecmp(word, forms[i].opening, length) != 0)
            continue;
        char *name = word + length;
        char *end = name + strcspn(name, "(),;");
        if (strcmp(end, name[-1] == '(' ? ")" : "") != 0 || strstr(name, "↑") || strstr(name, "↓"))
            break;
        *end = '\0';
        *op = (Op){.kind = forms[i].kind, .resource = find_resource(reading, place, name)};
        return op->resource >= 0;
    }
    *op = (Op){.kind = OP_RUN};
    const char *fault = time_parse(word, &op->duration);
    if (fault)
        fail(reading, place, "the step '%.64s' %s", word,
             strchr("0123456789.-", *word) ? fault
                                           : "is not a duration, L(name) or U(name): put spaces "
                                             "between steps, and none inside");
    return !fault;
}

static bool check_sections(Reading *reading, Place place, const Op *body)
{
    const Resource *resources = reading->scenario->resources;
    int open[MAX_NESTING];
    int depth = 0;
    int before = reading->errors;
    for (const Op *op = body; op->kind != OP_END && reading->errors == before; op++) {
        if (op->kind == OP_RUN)
            continue;
        const char *name = resources[op->resource].name;
        bool held = false;
        for (int i = 0; i < depth; i++)
            held |= open[i] == op->resource;
        if (op->kind == OP_LOCK && held)
            fail(reading, place, "%s is locked twice: unlock it first", name);
        else if (op->kind == OP_LOCK && depth == MAX_NESTING)
            fail(reading, place, "sections nest past the limit of %d", MAX_NESTING);
        else if (op->kind == OP_LOCK)
            open[depth++] = op->resource;
        else if (!held)
            fail(reading, place, "%s is unlocked but not held: put L(%s) before it", name, name);
        else if (open[--depth] != op->resource)
            fail(reading, place, "%s is unlocked out of order: unlock %s first", name,
                 resources[open[depth]].name);
        else if (op[-1].kind == OP_LOCK)
            fail(reading, place, "the section on %s has no time in it: add a duration", name);
    }
    if (reading->errors == before && depth > 0)
        fail(reading, place, "%s is never unlocked: add U(%s)", resources[open[depth - 1]].name,
             resources[open[depth - 1]].name);
    return reading->errors == before;
}

static bool read_ops(Reading *reading, Place place, char *words, Op *body)
{
    int count = 0;
    Time work = 0;
    char *rest = NULL;
    for (char *word = strtok_r(words, SPACES, &rest); word; word = strtok_r(NULL, SPACES, &rest)) {
        Op op;
        if (!read_op(reading, place, word, &op))
            return false;
        if (op.kind == OP_RUN && op.duration == 0)
            continue;
        work += op.duration;
        if (count == MAX_BODY_STEPS || work > TIME_RUN_MAX) {
            fail(reading, place, "the body is past the limit of %d steps or 8 * 10^12 of time",
                 MAX_BODY_STEPS);
            return false;
        }
        body[count++] = op;
    }
    body[count] = (Op){.kind = OP_END};
    if (work == 0)
        fail(reading, place, "the body has no time in it: add a duration");
    return work > 0 && check_sections(reading, place, body);
}

Op *body_read(Reading *reading, Place place, const char *text)
{
    size_t most = strlen(text) / 2 + 1;
    Op *body = calloc((most < MAX_BODY_STEPS ? most : MAX_BODY_STEPS) + 1, sizeof(Op));
    char *words = strdup(text);
    if (!body || !words)
        fail(reading, place, "out of memory");
    bool read = body && words && read_ops(reading, place, words, body);
    free(words);
    if (read)
        return body;
    free(body);
    return NULL;
}
