#include "tui/present/chart/labels.h"

#include <string.h>

enum {
    MOST_LETTERS = 3,
};

static void number(Labels *labels, int resource)
{
    snprintf(labels->of[resource], sizeof labels->of[resource], "r%d", resource + 1);
}

static bool is_taken(const Labels *labels, int count, const char *label)
{
    for (int i = 0; i < count; i++)
        if (strcmp(labels->of[i], label) == 0)
            return true;
    return false;
}

/* By the ASCII start of its name. */
static void abbreviate_one(Labels *labels, const Scenario *scenario, int resource, int letters)
{
    const char *name = scenario->resources[resource].name;
    int most = strlen(name) <= 2 ? 2 : letters;
    int kept = 0;
    while (kept < most && name[kept] >= '!' && name[kept] <= '~')
        kept++;
    snprintf(labels->of[resource], sizeof labels->of[resource], "%.*s", kept, name);
    if (!kept)
        number(labels, resource);
}

/* False if two come out the same. */
static bool abbreviate(Labels *labels, const Scenario *scenario, int letters)
{
    for (int i = 0; i < named_count(scenario); i++) {
        abbreviate_one(labels, scenario, i, letters);
        if (is_taken(labels, i, labels->of[i]))
            return false;
    }
    return true;
}

void labels_make(Labels *labels, const Scenario *scenario)
{
    for (int letters = 1; letters <= MOST_LETTERS; letters++)
        if (abbreviate(labels, scenario, letters))
            return;
    for (int i = 0; i < named_count(scenario); i++)
        number(labels, i);
}

void labels_make_beside(Labels *labels, const Scenario *scenario, const Scenario *other)
{
    Labels theirs;
    labels_make(&theirs, other);
    for (int i = 0; i < named_count(scenario); i++) {
        int same = 0;
        while (same < named_count(other) &&
               strcmp(other->resources[same].name, scenario->resources[i].name) != 0)
            same++;
        char *label = labels->of[i];
        if (same < named_count(other)) {
            memcpy(label, theirs.of[same], sizeof *labels->of);
            continue;
        }
        abbreviate_one(labels, scenario, i, MOST_LETTERS);
        if (is_taken(&theirs, named_count(other), label) || is_taken(labels, i, label))
            snprintf(label, sizeof *labels->of, "r%d", named_count(other) + i + 1);
    }
}
