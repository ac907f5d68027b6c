#include "tui/screen/state/notes.h"

#include "engine/scenario/structure.h"
#include "tui/present/memory.h"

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

bool note_watch_hides(const NoteWatch *watch, const Note *note)
{
    for (int i = 0; watch->outdated && i < watch->noted->note_count; i++)
        if (notes_are_equal(&watch->noted->notes[i], note))
            return true;
    return false;
}

void note_watch_free(NoteWatch *watch)
{
    scenario_free(watch->noted);
    *watch = (NoteWatch){0};
}
