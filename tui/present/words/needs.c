#include "tui/present/words/needs.h"

#include "tui/present/numbers.h"

#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static bool is_part_of_word(char byte)
{
    return byte == '_' || (unsigned char)byte >= 0x80 || isalnum((unsigned char)byte);
}

static bool has_name(const char *text, const char *name)
{
    for (const char *at = text; (at = strstr(at, name)); at++)
        if ((at == text || !is_part_of_word(at[-1])) && !is_part_of_word(at[strlen(name)]))
            return true;
    return false;
}

Needs needs_of(const Page *words, const Scenario *scenario)
{
    Needs needs = {0};
    Text text = {0};
    for (int precedence = PRECEDENCE_RULE; precedence-- > 0;) {
        unsigned char need = (unsigned char)(PRECEDENCE_RULE - precedence);
        text_clear(&text);
        for (const Line *line = words->lines; line && line < words->lines + words->count; line++)
            if ((int)line->precedence == precedence)
                text_add(&text, "%s ", line->text);
        for (int i = 0; text.length && i < scenario->task_count; i++)
            if (has_name(text.bytes, scenario->tasks[i].name))
                needs.tasks[i] = need;
        for (int i = 0; text.length && i < named_count(scenario); i++)
            if (has_name(text.bytes, scenario->resources[i].name))
                needs.resources[i] = need;
    }
    text_free(&text);
    return needs;
}

int choose_needed(const unsigned char *needs, int count, int room, int *chosen, int chosen_count)
{
    enum {
        TAKEN = -1
    };
    assert(count <= MAX_TASKS);
    int scores[MAX_TASKS];
    int centre = 0;
    for (int i = 0; i < count; i++) {
        scores[i] = needs[i] * 2 * MAX_TASKS;
        centre = needs[i] > needs[centre] ? i : centre;
    }
    /* Of the earlier choice, the one furthest from what is needed goes first, as in scrolling. */
    for (int i = 0; i < chosen_count && chosen[i] < count; i++)
        scores[chosen[i]] += MAX_TASKS - abs(chosen[i] - centre);
    for (int left = least(room, count); left > 0; left--) {
        int best = 0;
        for (int i = 1; i < count; i++)
            best = scores[i] > scores[best] ? i : best;
        scores[best] = TAKEN;
    }
    chosen_count = 0;
    for (int i = 0; i < count; i++)
        if (scores[i] == TAKEN)
            chosen[chosen_count++] = i;
    return chosen_count;
}
