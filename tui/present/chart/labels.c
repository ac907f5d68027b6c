#include "tui/present/chart/labels.h"

#include <string.h>

static void number(Labels *labels, int resource)
{
    snprintf(labels->of[resource], sizeof labels->of[resource], "r%d", resource + 1);
}

/* Labels each resource by the ASCII start of its name; false if two come out the same. */
static bool abbreviate(Labels *labels, const Scenario *scenario, int letters)
{
    for (int i = 0; i < named_count(scenario); i++) {
        const char *name = scenario->resources[i].name;
        int most = strlen(name) <= 2 ? 2 : letters;
        int kept = 0;
        while (kept < most && name[kept] >= '!' && name[kept] <= '~')
            kept++;
        snprintf(labels->of[i], sizeof labels->of[i], "%.*s", kept, name);
        if (!kept)
            number(labels, i);
        for (int j = 0; j < i; j++)
            if (strcmp(labels->of[i], labels->of[j]) == 0)
                return false;
    }
    return true;
}

void labels_make(Labels *labels, const Scenario *scenario)
{
    for (int letters = 1; letters <= 3; letters++)
        if (abbreviate(labels, scenario, letters))
            return;
    for (int i = 0; i < named_count(scenario); i++)
        number(labels, i);
}
