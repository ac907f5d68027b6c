/* The names of jobs and resources. */
#include "engine/base/spelling.h"
#include "engine/base/unicode.h"
#include "engine/read/reading.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    /* Shorter names, such as R1 and R2, are alike on purpose. */
    LEAST_SLIP_LENGTH = 3
};

/* The Latin letter that a Greek or Cyrillic one is drawn as; any other as it is. */
static uint32_t latin_twin(uint32_t code)
{
    static const char latin[] = "ABEZHIKMNOPTYXoABEKMHOPCTXaeopcyx";
    int index = code < 0x80 ? -1 : utf8_index("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοАВЕКМНОРСТХаеорсух", code);
    return index < 0 ? code : (uint32_t)latin[index];
}

/* Every pair of names comes here, so only characters that differ are looked up. */
static bool are_drawn_alike(const char *a, const char *b)
{
    for (; *a && (unsigned char)(*a | *b) < 0x80; a++, b++)
        if (*a != *b)
            return false;
    while (*a && *b) {
        uint32_t of_a = utf8_next(&a);
        uint32_t of_b = utf8_next(&b);
        if (of_a != of_b && latin_twin(of_a) != latin_twin(of_b))
            return false;
    }
    return !*a && !*b;
}

static bool have_same_normal_form(const char *a, const char *b)
{
    char *of_a = utf8_normalised(a, false);
    char *of_b = utf8_normalised(b, false);
    bool same = of_a && of_b && strcmp(of_a, of_b) == 0;
    free(of_a);
    free(of_b);
    return same;
}

/* Names that only look alike get a warning and no error, because released files have them. */
static void warn_if_alike(Reading *reading, Spot spot, const Name *name, const Name *known)
{
    bool folds_alike = strcmp(name->folded, known->folded) == 0;
    if (folds_alike && have_same_normal_form(name->text, known->text))
        warn(reading, place_of_spot(reading, spot),
             "'%s' and '%s' encode their accents differently, and are taken as two names: if "
             "they are one, type them alike",
             name->text, known->text);
    else if (folds_alike)
        warn(reading, place_of_spot(reading, spot),
             "'%s' differs from '%s' only in case, and is taken as another name", name->text,
             known->text);
    else if (are_drawn_alike(name->text, known->text))
        warn(reading, place_of_spot(reading, spot),
             "'%s' and '%s' look alike but use different alphabets, and are taken as two names",
             name->text, known->text);
}

void refuse_clash(Reading *reading, Place place, const char *name, const char *known)
{
    fail(reading, place,
         strcmp(name, known) ? "'%s' clashes with the name '%s': use the same capital letters in "
                               "both, or choose another name"
                             : "'%s' clashes with the name '%s': choose another name",
         name, known);
}

static bool is_usable(Reading *reading, Spot spot, const char *name)
{
    int before = reading->errors;
    size_t characters = 0;
    bool control = false;
    for (size_t i = 0, size = strlen(name); i < size; i++) {
        characters += (name[i] & 0xc0) != 0x80;
        control |= control_length(name + i, size - i) > 0;
    }
    if (characters == 0 || control)
        fail(reading, place_of_spot(reading, spot),
             "a name cannot be empty or hold control characters");
    else if (characters > MAX_NAME_CHARACTERS)
        fail(reading, place_of_spot(reading, spot), "a name is past the limit of %d characters",
             MAX_NAME_CHARACTERS);
    return reading->errors == before;
}

bool name_add(Reading *reading, NameList *list, Spot spot, const char *text)
{
    if (!is_usable(reading, spot, text))
        return false;
    for (int i = 0; i < list->count; i++)
        if (strcasecmp(text, list->names[i].text) == 0) {
            refuse_clash(reading, place_of_spot(reading, spot), text, list->names[i].text);
            return false;
        }
    Name name = {strdup(text), utf8_normalised(text, true)};
    if (!name.text || !name.folded) {
        fail(reading, spot.start, "out of memory");
        free(name.text);
        free(name.folded);
        return false;
    }
    for (int i = 0; i < list->count; i++)
        warn_if_alike(reading, spot, &name, &list->names[i]);
    list->names[list->count++] = name;
    return true;
}

void name_list_free(NameList *list)
{
    for (int i = 0; i < list->count; i++) {
        free(list->names[i].text);
        free(list->names[i].folded);
    }
}

/* Resources and semaphores share their names and their limit. False after an error. */
static bool name_resource(Reading *reading, Spot spot, const char *name, Resource *resource)
{
    bool has_room = reading->scenario->resource_count + reading->semaphore_count < MAX_RESOURCES;
    if (has_room && !name_add(reading, &reading->resource_names, spot, name))
        return false;
    char *copy = has_room ? strdup(name) : NULL;
    if (copy)
        *resource = (Resource){
            .name = copy, .ceiling = PRIORITY_OMEGA, .written_ceiling = PRIORITY_OMEGA, .units = 1};
    else
        fail(reading, place_of_spot(reading, spot), "past the limit of %d resources",
             MAX_RESOURCES);
    return copy != NULL;
}

int resource_add(Reading *reading, Spot spot, const char *name)
{
    Scenario *scenario = reading->scenario;
    if (!name_resource(reading, spot, name, &scenario->resources[scenario->resource_count]))
        return -1;
    reading->first_uses[scenario->resource_count] = spot;
    return scenario->resource_count++;
}

int semaphore_add(Reading *reading, Spot spot, const char *name)
{
    if (reading->semaphore_count == MAX_SEMAPHORES) {
        fail(reading, place_of_spot(reading, spot), "past the limit of %d semaphores",
             MAX_SEMAPHORES);
        return -1;
    }
    if (!name_resource(reading, spot, name, &reading->semaphores[reading->semaphore_count]))
        return -1;
    reading->semaphores[reading->semaphore_count].max = 1;
    return reading->semaphore_count++;
}

int semaphore_known(const Reading *reading, const char *name)
{
    for (int i = 0; i < reading->semaphore_count; i++)
        if (strcmp(reading->semaphores[i].name, name) == 0)
            return i;
    return -1;
}

int semaphore_for(Reading *reading, Spot spot, const char *name)
{
    int known = semaphore_known(reading, name);
    bool is_resource = resource_known(reading->scenario, name) >= 0;
    if (known >= 0 || (reading->adds_resources && !is_resource))
        return known >= 0 ? known : semaphore_add(reading, spot, name);
    Nearest nearest = {.word = name};
    for (int i = 0; i < reading->semaphore_count; i++)
        nearest_offer(&nearest, reading->semaphores[i].name);
    Place place = place_of_spot(reading, spot);
    if (is_resource)
        fail(reading, place, "%s is a resource, and not a semaphore: write L(%s) and U(%s)", name,
             name, name);
    else if (nearest.best)
        fail(reading, place, "'%.64s' is not under 'semaphores': did you mean '%s'?", name,
             nearest.best);
    else if (reading->scenario->is_from_table)
        fail(reading, place, "a table has no semaphores: write the scenario in YAML");
    else
        fail(reading, place,
             "'%.64s' is not under 'semaphores': list it, as in semaphores: [{name: %.64s, "
             "initial: 0}]",
             name, name);
    return -1;
}

int resource_known(const Scenario *scenario, const char *name)
{
    for (int i = 0; i < scenario->resource_count; i++)
        if (*scenario->resources[i].name == *name && strcmp(scenario->resources[i].name, name) == 0)
            return i;
    return -1;
}

int resource_for(Reading *reading, Spot spot, const char *name)
{
    const Scenario *scenario = reading->scenario;
    int known = resource_known(scenario, name);
    if (known >= 0)
        return known;
    if (!scenario->resources_listed || reading->adds_resources)
        return resource_add(reading, spot, name);
    Nearest nearest = {.word = name};
    for (int i = 0; i < scenario->resource_count; i++)
        nearest_offer(&nearest, scenario->resources[i].name);
    if (nearest.best)
        fail(reading, place_of_spot(reading, spot),
             "'%.64s' is not under 'resources': did you mean '%s'?", name, nearest.best);
    else
        fail(reading, place_of_spot(reading, spot),
             "'%.64s' is not under 'resources': mend the name, or list it", name);
    return -1;
}

/* BufferA and BufferB, Bus1 and Bus12. */
static bool are_numbered_alike(const char *a, const char *b)
{
    while (*a && *a == *b) {
        a++;
        b++;
    }
    const char *const tags = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    return (!*a || strchr(tags, *a)) && (!*b || strchr(tags, *b));
}

void warn_of_slips(Reading *reading)
{
    const Scenario *scenario = reading->scenario;
    int users[MAX_RESOURCES] = {0};
    int last_user[MAX_RESOURCES] = {0};
    for (int task = 0; task < scenario->task_count; task++)
        for (const Op *op = scenario->tasks[task].body; op->kind != OP_END; op++)
            if (op->kind == OP_LOCK && last_user[op->resource] != task + 1) {
                last_user[op->resource] = task + 1;
                users[op->resource]++;
            }
    for (int i = 0; !scenario->resources_listed && i < scenario->resource_count; i++) {
        Nearest nearest = {.word = scenario->resources[i].name};
        for (int other = 0; users[i] == 1 && other < scenario->resource_count; other++) {
            const char *name = scenario->resources[other].name;
            if ((other < i || users[other] > 1) && strlen(name) >= LEAST_SLIP_LENGTH &&
                !are_numbered_alike(name, nearest.word))
                nearest_offer(&nearest, name);
        }
        if (nearest.best && nearest.distance == 1)
            warn(reading, place_of_spot(reading, reading->first_uses[i]),
                 "only one job uses '%s': did you mean '%s'? If not, list both under 'resources'",
                 nearest.word, nearest.best);
    }
}
