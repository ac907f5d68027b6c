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

void add_without_keys(Text *text, const char *narration)
{
    size_t kept = 0;
    const char *at = narration;
    for (; *at; at++) {
        bool begins_word = at == narration || isspace((unsigned char)at[-1]);
        if (begins_word && strncasecmp(at, "press ", strlen("press ")) == 0)
            break;
        if (strchr(".?!", *at) && isspace((unsigned char)at[1]))
            kept = (size_t)(at + 1 - narration);
    }
    text_put_part(text, narration, *at ? kept : strlen(narration));
}
