#include "tui/present/words/notes.h"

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
