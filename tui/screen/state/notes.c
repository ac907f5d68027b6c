#include "tui/screen/state/notes.h"

#include "tui/present/memory.h"

#include <string.h>

static bool have_same_notes(const Scenario *a, const Scenario *b)
{
    bool same = a->note_count == b->note_count;
    for (int i = 0; same && i < a->note_count; i++)
        same = a->notes[i].at == b->notes[i].at && a->notes[i].step == b->notes[i].step &&
               a->notes[i].protocol == b->notes[i].protocol &&
               strcmp(a->notes[i].text, b->notes[i].text) == 0;
    return same;
}

void note_watch_update(NoteWatch *watch, const Scenario *scenario)
{
    if (watch->noted && have_same_notes(watch->noted, scenario)) {
        watch->outdated = !scenario_runs_alike(watch->noted, scenario);
        return;
    }
    note_watch_free(watch);
    if (scenario->note_count)
        watch->noted = must(scenario_copy(scenario));
}

void note_watch_free(NoteWatch *watch)
{
    scenario_free(watch->noted);
    *watch = (NoteWatch){0};
}
