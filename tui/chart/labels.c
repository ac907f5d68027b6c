#include "tui/chart/labels.h"

#include <string.h>

static bool printable_ascii(const char *text)
{
    for (; *text; text++)
        if (*text < '!' || *text > '~')
            return false;
    return true;
}

/* Labels each resource by the start of its name; false if two come out the same. */
static bool abbreviate(Labels *labels, const Scenario *scenario, int letters)
{
    for (int i = 0; i < scenario->resource_count; i++) {
        const char *name = scenario->resources[i].name;
        int kept = strlen(name) <= 2 ? 2 : letters;
        snprintf(labels->of[i], sizeof labels->of[i], "%.*s", kept, name);
        if (!printable_ascii(labels->of[i]))
            return false;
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
    for (int i = 0; i < scenario->resource_count; i++)
        snprintf(labels->of[i], sizeof labels->of[i], "r%d", i + 1);
}

Style resource_style(int resource)
{
    return ROLE_RESOURCE + resource % RESOURCE_COLORS;
}
