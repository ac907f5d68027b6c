/* Changing the lists of a scenario. After a change to its tasks, it has to be checked again. */
#pragma once

#include "engine/scenario/scenario.h"

/* Each gives the task's new index, or -1 at the limit or if out of memory. */

/* A short one of the same kind as `like`, with the lowest priority. */
int scenario_add_task(Scenario *scenario, int like, int id);
int scenario_copy_task(Scenario *scenario, int task, int id);
/* One place down, or with -1 up. Jobs stay before tasks. */
int scenario_move_task(Scenario *scenario, int task, int direction);
/* A job becomes a task, or a task a job. */
int scenario_set_recurrence(Scenario *scenario, int task, Recurrence recurs);

void scenario_remove_task(Scenario *scenario, int task);

/* Replaces the note of that index, or with -1 adds one. An empty text removes it. False at the
 * limit. */
bool scenario_set_note(Scenario *scenario, int index, Note note);

bool notes_are_equal(const Note *a, const Note *b);
bool have_same_notes(const Scenario *a, const Scenario *b);
