#include "engine/read/values.h"
#include "engine/base/spelling.h"
#include "engine/protocols/table.h"
#include "engine/scenario/outside.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool require(Reading *reading, const Entry *entry, Key key, const char *what)
{
    if (!entry->text[key] && !entry->doubtful)
        fail(reading, entry->start, "this %s needs %s",
             reading->scenario->is_from_table ? "row" : "entry", what);
    return entry->text[key] != NULL;
}

static bool read_quantity(Reading *reading, Spot spot, const char *text, bool is_period, Time *time)
{
    const TimeUnit *in = reading->scenario->unit ? reading->scenario->unit : MILLISECONDS;
    const TimeUnit *unit = NULL;
    Time value = 0;
    const char *fault = strstr(text, "..")
                            ? "is a range, but only a duration or a job's release can be one"
                            : quantity_parse(text, in, &value, &unit);
    if (!fault && unit && unit->is_frequency && !is_period)
        fault = "is a frequency, but only a period or the tick can be one";
    if (fault) {
        fail(reading, place_of_spot(reading, spot), "'%.64s' %s", text, fault);
        return false;
    }
    Spot *first = unit ? &reading->first_time_with_unit : &reading->first_plain_time;
    if (!first->start.line && (unit || value))
        *first = spot;
    *time = value;
    return true;
}

bool read_time_at(Reading *reading, Spot spot, const char *text, Time *time)
{
    return read_quantity(reading, spot, text, false, time);
}

void settle_time_unit(Reading *reading)
{
    if (reading->scenario->unit || !reading->first_time_with_unit.start.line)
        return;
    reading->scenario->unit = MILLISECONDS;
    if (reading->first_plain_time.start.line && reading->scenario->is_from_table)
        fail(reading, place_of_spot(reading, reading->first_plain_time),
             "this time has no unit, but others in the table have: write a unit in the heading of "
             "every column of times, as in 'D (ms)'");
    else if (reading->first_plain_time.start.line)
        fail(reading, place_of_spot(reading, reading->first_plain_time),
             "this time has no unit, but one on line %u has: give every time its unit, or, in "
             "YAML, add a line such as 'time_unit: ms'",
             reading->first_time_with_unit.start.line);
}

bool read_range_at(Reading *reading, Spot spot, const char *text, Range *range)
{
    const char *dots = strstr(text, "..");
    if (!dots) {
        bool read = read_time_at(reading, spot, text, &range->least);
        range->most = range->least;
        return read;
    }
    char least[80];
    int length = (int)time_min(dots - text, sizeof least);
    while (length > 0 && text[length - 1] == ' ')
        length--;
    const char *most = dots + 2 + strspn(dots + 2, " ");
    /* In 1..2 ms, both have that unit. */
    const char *unit =
        length && strchr("0123456789", text[length - 1]) ? most + strspn(most, "0123456789./") : "";
    snprintf(least, sizeof least, "%.*s%.16s", length, text, unit);
    if (!*least || !*most || *most == '.' || strstr(most, "..")) {
        fail(reading, place_of_spot(reading, spot),
             "'%.64s' is not a range: write two times with two dots between them, as in 1..2.5",
             text);
        return false;
    }
    if (!read_time_at(reading, spot, most, &range->most) ||
        !read_time_at(reading, spot, least, &range->least))
        return false;
    if (range->least > range->most)
        fail(reading, place_of_spot(reading, spot),
             "the range '%.64s' runs backwards: write the smaller time first", text);
    return range->least <= range->most;
}

Time read_time(Reading *reading, const Entry *entry, Key key, Time otherwise)
{
    if (entry->text[key])
        read_quantity(reading, (Spot){.start = entry->places[key]}, entry->text[key],
                      key == KEY_PERIOD || key == KEY_TICK, &otherwise);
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
    WordUse use = strcmp(what, "protocol") == 0 ? AS_PROTOCOL : AS_SCHEDULER;
    if (outside_the_model(use, nearest->word))
        fail(reading, place, "'%.64s': %s", nearest->word, outside_the_model(use, nearest->word));
    else if (nearest->best)
        fail(reading, place, "unknown %s '%.64s': did you mean '%s'?", what, nearest->word,
             nearest->best);
    else
        fail(reading, place, "unknown %s '%.64s': use %s", what, nearest->word, all);
}

void check_protocol(Reading *reading, Place place, const Protocol *protocol)
{
    if (!scenario_allows(reading->scenario, protocol))
        fail(reading, place, "%s", protocol_refusal(reading->scenario, protocol).text);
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
    else if (name)
        check_protocol(reading, place, protocol);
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

bool read_switch(Reading *reading, const Entry *entry, Key key, bool otherwise)
{
    static const char *const words[] = {"false", "true", "no", "yes", "off", "on", NULL};
    return entry->text[key] ? read_choice(reading, entry, key, words, "choice", "true or false") % 2
                            : otherwise;
}

int read_number(Reading *reading, const Entry *entry, Key key, Range allowed, int otherwise)
{
    int64_t number = otherwise;
    if (!entry->text[key] || (!priority_parse(entry->text[key], &number) &&
                              number >= allowed.least && number <= allowed.most))
        return (int)number;
    fail(reading, entry->places[key], "'%.64s' is not a whole number from %d to %d",
         entry->text[key], (int)allowed.least, (int)allowed.most);
    return otherwise;
}

int read_count(Reading *reading, const Entry *entry, Key key, int most, int otherwise)
{
    return read_number(reading, entry, key, (Range){1, most}, otherwise);
}
