#include "engine/read/values.h"
#include "engine/base/spelling.h"
#include "engine/protocols/table.h"

#include <string.h>
#include <strings.h>

bool require(Reading *reading, const Entry *entry, Key key, const char *what)
{
    if (!entry->text[key] && !entry->doubtful)
        fail(reading, entry->start, "this entry needs %s", what);
    return entry->text[key] != NULL;
}

Time read_time(Reading *reading, const Entry *entry, Key key, Time otherwise)
{
    const char *fault = entry->text[key] ? time_parse(entry->text[key], &otherwise) : NULL;
    if (fault)
        fail(reading, entry->places[key], "'%.64s' %s", entry->text[key], fault);
    return otherwise;
}

Time read_positive_time(Reading *reading, const Entry *entry, Key key, Time otherwise)
{
    Time time = read_time(reading, entry, key, otherwise);
    if (time == 0 && entry->text[key])
        fail(reading, entry->places[key], "this time must be above 0");
    return time;
}

Priority read_priority(Reading *reading, const Entry *entry, Key key)
{
    int64_t written = 0;
    const char *fault = priority_parse(entry->text[key], &written);
    if (fault)
        fail(reading, entry->places[key], "'%.64s' %s", entry->text[key], fault);
    return reading->scenario->largest_is_highest ? -written : written;
}

char *copy_text(Reading *reading, const char *text)
{
    char *copied = strdup(text);
    if (!copied)
        fail(reading, (Place){1, 1}, "out of memory");
    return copied;
}

/* `all` lists the choices in words. */
static void refuse_word(Reading *reading, Place place, const char *what, const Nearest *nearest,
                        const char *all)
{
    if (nearest->best)
        fail(reading, place, "unknown %s '%.64s': did you mean '%s'?", what, nearest->word,
             nearest->best);
    else
        fail(reading, place, "unknown %s '%.64s': use %s", what, nearest->word, all);
}

const Protocol *read_protocol(Reading *reading, const Entry *entry, Key key,
                              const Protocol *otherwise)
{
    const char *name = entry->text[key];
    const Protocol *protocol = name ? protocol_find(name) : otherwise;
    Place place = entry->places[key];
    if (name && !protocol)
        refuse_word(reading, place, "protocol", &(Nearest){name, protocol_meant(name), 0},
                    protocol_names().text);
    else if (name && !scenario_allows(reading->scenario, protocol))
        fail(reading, place, "%s needs fixed priorities: under edf use srp", name);
    return protocol;
}

int read_choice(Reading *reading, const Entry *entry, Key key, const char *const *words,
                const char *what, const char *all)
{
    Nearest nearest = {.word = entry->text[key]};
    for (int i = 0; nearest.word && words[i]; i++) {
        if (strcasecmp(nearest.word, words[i]) == 0)
            return i;
        nearest_offer(&nearest, words[i]);
    }
    if (nearest.word)
        refuse_word(reading, entry->places[key], what, &nearest, all);
    return 0;
}

int read_count(Reading *reading, const Entry *entry, Key key, int most, int otherwise)
{
    int64_t number = otherwise;
    if (!entry->text[key] ||
        (!priority_parse(entry->text[key], &number) && number >= 1 && number <= most))
        return (int)number;
    fail(reading, entry->places[key], "'%.64s' is not a whole number from 1 to %d",
         entry->text[key], most);
    return otherwise;
}
