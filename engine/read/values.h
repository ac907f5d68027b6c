/* Single values of a document. */
#pragma once

#include "engine/read/document.h"

/* False, after an error, if the entry lacks the key. */
bool require(Reading *reading, const Entry *entry, Key key, const char *what);
Time read_time(Reading *reading, const Entry *entry, Key key, Time otherwise);
Time read_positive_time(Reading *reading, const Entry *entry, Key key, Time otherwise);
