#include "engine/base/spelling.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    LONGEST = 40
};

static char lower(char letter)
{
    return (char)(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
}

bool is_listed(const char *words, const char *word, size_t length)
{
    for (const char *at = words + 1; length && *at; at = strchr(at, ' ') + 1) {
        size_t same = 0;
        while (same < length && !(at[same] == ' ' || at[same] == '*') &&
               lower(at[same]) == lower(word[same]))
            same++;
        if (at[same] == '*' || (same == length && at[same] == ' '))
            return true;
    }
    return false;
}

static int least(int a, int b)
{
    return a < b ? a : b;
}

/* A letter added, dropped or changed counts 1, and so do two that are swapped. Case counts 0. */
static int distance(const char *a, int a_length, const char *b, int b_length)
{
    int cost[LONGEST + 1][LONGEST + 1] = {{0}};
    for (int i = 0; i <= a_length; i++)
        for (int j = 0; j <= b_length; j++) {
            cost[i][j] = i + j;
            if (i > 0 && j > 0)
                cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                                   cost[i - 1][j - 1] + (lower(a[i - 1]) != lower(b[j - 1])));
            if (i > 1 && j > 1 && lower(a[i - 1]) == lower(b[j - 2]) &&
                lower(a[i - 2]) == lower(b[j - 1]))
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    return cost[a_length][b_length];
}

void nearest_offer(Nearest *nearest, const char *candidate)
{
    int word_length = (int)strnlen(nearest->word, LONGEST + 1);
    int length = (int)strnlen(candidate, LONGEST + 1);
    int allowed = nearest->best ? nearest->distance - 1 : 1 + length / 5;
    bool abbreviates = !nearest->best && word_length >= 3 &&
                       strncasecmp(nearest->word, candidate, (size_t)word_length) == 0;
    if (word_length > LONGEST || length > LONGEST ||
        (abs(word_length - length) > allowed && !abbreviates))
        return;
    int found = distance(nearest->word, word_length, candidate, length);
    if (abbreviates && found > 1)
        found = allowed = 2;
    if (found <= allowed) {
        nearest->best = candidate;
        nearest->distance = found;
    }
}
