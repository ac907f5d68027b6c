#include "engine/read/values.h"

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
