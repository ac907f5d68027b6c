#include "tui/screen/state/notes.h"

#include "engine/read/writer.h"
#include "tui/present/memory.h"

#include <stdlib.h>
#include <string.h>

/* All that decides its runs. */
static char *jobs_text(const Scenario *scenario)
{
    Scenario bare = *scenario;
    bare.title = bare.description = "";
    bare.protocol = PROTOCOLS[0];
    bare.note_count = 0;
    return must(scenario_text(&bare));
}

void note_watch_update(NoteWatch *watch, const Scenario *scenario)
{
    if (!scenario->note_count) {
        note_watch_free(watch);
        return;
    }
    Text notes = {0};
    for (const Note *note = scenario->notes; note < scenario->notes + scenario->note_count; note++)
        text_add(&notes, "%s %s %s\n", time_text(note->at).text,
                 note->protocol ? note->protocol->name : "", note->text);
    char *jobs = jobs_text(scenario);
    if (strcmp(text_string(&notes), text_string(&watch->notes)) == 0) {
        watch->outdated = strcmp(jobs, text_string(&watch->jobs)) != 0;
        text_free(&notes);
    } else {
        note_watch_free(watch);
        watch->notes = notes;
        text_add(&watch->jobs, "%s", jobs);
    }
    free(jobs);
}

void note_watch_free(NoteWatch *watch)
{
    text_free(&watch->notes);
    text_free(&watch->jobs);
    watch->outdated = false;
}
