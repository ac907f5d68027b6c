/* The names of jobs and resources. */
#include "engine/base/spelling.h"
#include "engine/base/unicode.h"
#include "engine/read/reading.h"

#include <string.h>
#include <strings.h>

enum {
    /* Shorter names, such as R1 and R2, are alike on purpose. */
    LEAST_SLIP_LENGTH = 3
};

/* Latin-1, Greek and Cyrillic capitals, by where Unicode puts them. */
static uint32_t fold(uint32_t code)
{
    if ((code >= 'A' && code <= 'Z') || (code >= 0xc0 && code <= 0xde && code != 0xd7) ||
        (code >= 0x391 && code <= 0x3a9) || (code >= 0x410 && code <= 0x42f))
        return code + 0x20;
    return code;
}

/* The Latin letter that a Greek or Cyrillic one is drawn as; any other as it is. */
static uint32_t latin_twin(uint32_t code)
{
    static const char latin[] = "ABEZHIKMNOPTYXoABEKMHOPCTXaeopcyx";
    int index = code < 0x80 ? -1 : utf8_index("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοАВЕКМНОРСТХаеорсух", code);
    return index < 0 ? code : (uint32_t)latin[index];
}

/* Every pair of names comes here, so only characters that differ are looked up. */
static bool are_alike_under(uint32_t (*map)(uint32_t), const char *a, const char *b)
{
    while (*a && *b) {
        uint32_t of_a = utf8_next(&a);
        uint32_t of_b = utf8_next(&b);
        if (of_a != of_b && map(of_a) != map(of_b))
            return false;
    }
    return !*a && !*b;
}

/* Takes a character and its combining accents off the text, and is true if it has any. */
static bool next_letter(const char **text)
{
    utf8_next(text);
    const char *bare = *text;
    for (const char *ahead = *text; *ahead;) {
        uint32_t code = utf8_next(&ahead);
        if ((code < 0x300 || code > 0x36f) && code != 0x3099 && code != 0x309a)
            break;
        *text = ahead;
    }
    return *text != bare;
}

/* An accented letter can be one character, or a plain one with a combining accent. */
static bool may_look_the_same(const char *a, const char *b)
{
    while (*a && *b) {
        const char *from_a = a;
        const char *from_b = b;
        bool combines = next_letter(&a);
        bool composed =
            combines != next_letter(&b) && (unsigned char)*(combines ? from_b : from_a) >= 0x80;
        if (!composed &&
            (a - from_a != b - from_b || memcmp(from_a, from_b, (size_t)(a - from_a)) != 0))
            return false;
    }
    return !*a && !*b;
}

bool name_check(Reading *reading, Spot spot, const char *name, const char *known)
{
    int before = reading->errors;
    if (known) {
        if (strcasecmp(name, known) == 0)
            fail(reading, place_of_spot(reading, spot),
                 "'%s' clashes with the name '%s': spell them %s", name, known,
                 strcmp(name, known) ? "alike, or apart by more than case" : "apart");
        else if (are_alike_under(fold, name, known)) /* not refused: such files have been read */
            warn(reading, place_of_spot(reading, spot),
                 "'%s' differs from '%s' only in case, and is taken as another name", name, known);
        else if (are_alike_under(latin_twin, name, known))
            warn(reading, place_of_spot(reading, spot),
                 "'%s' and '%s' look alike but use different alphabets, and are taken as two names",
                 name, known);
        else if (may_look_the_same(name, known))
            warn(reading, place_of_spot(reading, spot),
                 "'%s' and '%s' encode their accents differently, and are taken as two names: if "
                 "they are one, type them alike",
                 name, known);
        return reading->errors == before;
    }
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

int resource_add(Reading *reading, Spot spot, const char *name)
{
    Scenario *scenario = reading->scenario;
    if (!name_check(reading, spot, name, NULL))
        return -1;
    for (int i = 0; i < scenario->resource_count; i++)
        if (!name_check(reading, spot, name, scenario->resources[i].name))
            return -1;
    char *copy = scenario->resource_count < MAX_RESOURCES ? strdup(name) : NULL;
    if (!copy) {
        fail(reading, place_of_spot(reading, spot), "past the limit of %d resources",
             MAX_RESOURCES);
        return -1;
    }
    scenario->resources[scenario->resource_count] =
        (Resource){copy, PRIORITY_OMEGA, PRIORITY_OMEGA};
    reading->first_uses[scenario->resource_count] = spot;
    return scenario->resource_count++;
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
    if (!scenario->resources_listed)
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
