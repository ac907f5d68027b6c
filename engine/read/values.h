/* Single values of a document. */
#pragma once

#include "engine/read/document.h"
#include "engine/sim/protocol.h"

/* False, after an error, if the entry lacks the key. */
bool require(Reading *reading, const Entry *entry, Key key, const char *what);
typedef struct {
    Time least, most;
} Range;

/* Both are false after an error. A plain time is a range with equal ends. */
bool read_time_at(Reading *reading, Spot spot, const char *text, Time *time);
bool read_range_at(Reading *reading, Spot spot, const char *text, Range *range);

/* Call it when all times are read. Without `time_unit`, either all of them have a unit, or none. */
void settle_time_unit(Reading *reading);

Time read_time(Reading *reading, const Entry *entry, Key key, Time otherwise);
Time read_positive_time(Reading *reading, const Entry *entry, Key key, Time otherwise);

Priority read_priority(Reading *reading, const Entry *entry, Key key);
/* A whole number in that range, or from 1 to `most`. */
int read_number(Reading *reading, const Entry *entry, Key key, Range allowed, int otherwise);
int read_count(Reading *reading, const Entry *entry, Key key, int most, int otherwise);
/* True or false, in any of YAML's spellings. */
bool read_switch(Reading *reading, const Entry *entry, Key key, bool otherwise);
/* An error if the features that are known so far do not allow it. */
void check_protocol(Reading *reading, Place place, const Protocol *protocol);
const Protocol *read_protocol(Reading *reading, const Entry *entry, Key key,
                              const Protocol *otherwise);
/* The index of the word that is written. The first is the default. `all` lists them in words. */
int read_choice(Reading *reading, const Entry *entry, Key key, const char *const *words,
                const char *what, const char *all);
/* NULL, after an error, if out of memory. */
char *copy_text(Reading *reading, const char *text);
