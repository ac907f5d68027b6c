/* Liu's notation, [A; 4 [B; 1.5]], is read only to show what to write instead. */
#include "engine/read/body.h"

#include <string.h>

enum {
    MOST_SECTIONS = 8
};

typedef struct {
    Time length; /* outside its inner sections */
    int depth;
    char name[33];
} Bracket;

/* Returns the length of "[A; 4" or "[A, 1; 4", or 0. */
static int read_bracket(const char *text, Bracket *bracket)
{
    char number[24];
    int length = 0;
    if (sscanf(text, "[ %32[^][;, ] ; %23[0-9.]%n", bracket->name, number, &length) != 2 &&
        sscanf(text, "[ %32[^][;, ] , 1 ; %23[0-9.]%n", bracket->name, number, &length) != 2)
        return 0;
    return time_parse(number, &bracket->length) ? 0 : length;
}

static int read_brackets(const char *text, Bracket *brackets)
{
    Bracket *open[MOST_SECTIONS];
    int count = 0;
    int depth = 0;
    while (*text && count < MOST_SECTIONS) {
        Bracket *bracket = &brackets[count];
        int length = read_bracket(text, bracket);
        depth -= *text == ']' && depth > 0;
        text += length ? length : 1;
        if (!length)
            continue;
        if (depth)
            open[depth - 1]->length = time_max(open[depth - 1]->length - bracket->length, 0);
        bracket->depth = depth;
        open[depth++] = bracket;
        count++;
    }
    return count;
}

bool refuse_brackets(Reading *reading, Place place, const char *text)
{
    char line[256];
    snprintf(line, sizeof line, "%.*s", (int)(sizeof line - 1), text);
    line[strcspn(line, "\n")] = '\0';
    Bracket brackets[MOST_SECTIONS];
    int count = read_brackets(line, brackets);
    if (!count)
        return false;
    char steps[MOST_SECTIONS * 100] = "";
    const char *open[MOST_SECTIONS] = {0};
    int used = 0;
    for (int i = 0, depth = 0; i < count; i++) {
        used += snprintf(steps + used, sizeof steps - (size_t)used, " L(%s)",
                         open[depth++] = brackets[i].name);
        if (brackets[i].length)
            used += snprintf(steps + used, sizeof steps - (size_t)used, " %s",
                             time_text(brackets[i].length).text);
        while (depth > 0 && depth > (i + 1 < count ? brackets[i + 1].depth : 0))
            used += snprintf(steps + used, sizeof steps - (size_t)used, " U(%s)", open[--depth]);
    }
    fail(reading, place,
         "Liu's bracket notation does not say when a section begins: write steps such as%s, "
         "with the time before, between and after the sections as plain durations",
         steps);
    return true;
}
