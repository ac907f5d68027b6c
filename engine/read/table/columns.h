/* What one heading of a table says. */
#pragma once

#include "engine/read/document.h"
#include "engine/read/table/cells.h"

/* What a column holds, beside the keys of a job or task. */
#define COLUMN_UNKNOWN KEY_COUNT
#define COLUMN_PERIOD_OR_PRIORITY KEY_TEXT
#define COLUMN_RESOURCES KEY_RESOURCE /* sections in brackets, or steps */
#define COLUMN_LATEST_RELEASE KEY_RELEASE

/* Headings that people also use for other things. If their cells make no sense, they are dropped.
 */
typedef enum {
    GROUP_NONE = 0,
    GROUP_SECTIONS = 1 << 0,
    GROUP_TIMES = 1 << 1,
    ALL_COLUMN_GROUPS = GROUP_SECTIONS | GROUP_TIMES,
} ColumnGroup;

/* A word that narrows a heading. */
typedef enum {
    QUALIFIER_NONE,
    QUALIFIER_LEAST,
    QUALIFIER_MOST,
    QUALIFIER_RELATIVE,
    QUALIFIER_ABSOLUTE,
    QUALIFIER_LARGEST_FIRST, /* of priorities */
    QUALIFIER_SMALLEST_FIRST,
} Qualifier;

typedef struct {
    Key key; /* KEY_OFFSET also for a release; KEY_SECTIONS for the lengths on one resource */
    Qualifier qualifier;
    ColumnGroup group;
    char resource[4 * MAX_NAME_CHARACTERS + 8];
    char unit[24];        /* as written, or empty. "min" may still turn out to be the least. */
    char remark[64];      /* words in brackets that are not understood */
    bool has_stray_words; /* others that are not understood, or that contradict the rest */
    bool unit_is_marked;  /* as one, by brackets, a slash or "in" */
    bool needs_hertz;
    bool is_id;           /* a name only if no other column is */
    bool is_harmless;     /* not used, and cannot change the answer */
    bool repeats_another; /* and so is not used */
    bool is_dropped;      /* with its group */
} Column;

Column column_of(Cell heading);
/* The known heading that it resembles, or NULL. */
const char *heading_meant(Cell heading);

static inline bool holds_body(Key key)
{
    return key == KEY_BODY || key == KEY_LETTERS || key == COLUMN_RESOURCES;
}

static inline bool gives_work(Key key)
{
    return key == KEY_WCET || key == KEY_SECTIONS || holds_body(key);
}
