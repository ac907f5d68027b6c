#include "tui/present/words/notes.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* A note between two steps goes to the later one, and one past the end to the end. */
bool note_is_due(const Note *note, const Protocol *protocol, const StepPlace *step, Time now)
{
    if (note->protocol && note->protocol != protocol)
        return false;
    if (note->at > step->time)
        return note->at <= now || step->ends_run;
    if (note->at < step->time)
        return note->at > step->previous_time;
    return note->step == step->place ||
           (step->ends_instant && (!note->step || note->step > step->place));
}

static size_t word_length(const char *text)
{
    size_t length = 0;
    while (isalnum((unsigned char)text[length]))
        length++;
    return length;
}

static bool is_one_of(const char *word, const char *const *words)
{
    for (; *words; words++)
        if (strlen(*words) == word_length(word) && strncmp(word, *words, strlen(*words)) == 0)
            return true;
    return false;
}

/* "press a for the bound" does, but neither "a press of the button" nor "press a button". */
static bool names_a_key(const char *text)
{
    static const char *const keys[] = {"Enter", "Space", "Tab", "Home", "End", "Esc", NULL};
    static const char *const sequels[] = {"", "and", "for", "or", "to", NULL};
    if (strncasecmp(text, "press ", strlen("press ")) != 0)
        return false;
    text += strlen("press ");
    if (is_one_of(text, keys))
        return true;
    return word_length(text) == 1 && is_one_of(text + 1 + (text[1] == ' '), sequels);
}

void add_without_keys(Text *text, const char *narration)
{
    size_t kept = 0;
    const char *at = narration;
    for (; *at; at++) {
        if ((at == narration || isspace((unsigned char)at[-1])) && names_a_key(at))
            break;
        if (strchr(".?!", *at) && isspace((unsigned char)at[1]))
            kept = (size_t)(at + 1 - narration);
    }
    text_put_part(text, narration, *at ? kept : strlen(narration));
}
