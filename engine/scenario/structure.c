#include "engine/scenario/structure.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static int index_after_move(int index, int from, int to)
{
    if (index == from)
        return to;
    return index + (to <= index && index < from) - (from < index && index <= to);
}

static int move_to(Scenario *scenario, int from, int to)
{
    Opening *opening = &scenario->opening;
    opening->job = index_after_move(opening->job - 1, from, to) + 1;
    for (int i = 0; i < opening->change_count; i++)
        opening->changes[i].field.task = index_after_move(opening->changes[i].field.task, from, to);
    Task task = scenario->tasks[from];
    for (int step = to > from ? 1 : -1; from != to; from += step)
        scenario->tasks[from] = scenario->tasks[from + step];
    scenario->tasks[to] = task;
    return to;
}

static int job_count(const Scenario *scenario)
{
    int count = 0;
    for (int i = 0; i < scenario->task_count; i++)
        count += !scenario->tasks[i].period;
    return count;
}

static bool has_name(const Scenario *scenario, const char *name)
{
    for (int i = 0; i < scenario->task_count; i++)
        if (strcasecmp(scenario->tasks[i].name, name) == 0)
            return true;
    return false;
}

/* The name without its number, and the first number from `first` on that makes it new. */
static char *numbered_name(const Scenario *scenario, const char *like, int first)
{
    char name[MAX_NAME_CHARACTERS + 1];
    int length = (int)time_min((Time)strlen(like), MAX_NAME_CHARACTERS - 8);
    while (length > 0 &&
           (isdigit((unsigned char)like[length - 1]) || (like[length] & 0xc0) == 0x80))
        length--;
    do
        snprintf(name, sizeof name, "%.*s%d", length, like, first++);
    while (has_name(scenario, name));
    return strdup(name);
}

/* The task has a name of its own, and gets a copy of its body. */
static int insert(Scenario *scenario, Task task, int place)
{
    size_t size = ((size_t)body_length(task.body) + 1) * sizeof(Op);
    Op *body = malloc(size);
    Task *tasks = body && task.name && scenario->task_count < MAX_TASKS
                      ? realloc(scenario->tasks, ((size_t)scenario->task_count + 1) * sizeof(Task))
                      : NULL;
    if (!tasks) {
        free(body);
        free(task.name);
        return -1;
    }
    task.body = memcpy(body, task.body, size);
    scenario->tasks = tasks;
    tasks[scenario->task_count++] = task;
    return move_to(scenario, scenario->task_count - 1, place);
}

int scenario_add_task(Scenario *scenario, int like, int id)
{
    const Task *model = &scenario->tasks[like];
    Time length = scenario_grain(scenario);
    Op body[] = {{.kind = OP_RUN, .duration = length}, {.kind = OP_END}};
    bool needs_deadline = model->period || scenario->scheduler != SCHEDULER_FIXED;
    Task task = {.name =
                     numbered_name(scenario, model->period ? "T" : "J", scenario->task_count + 1),
                 .id = id,
                 .recurs = model->recurs,
                 .period = model->period,
                 .deadline = needs_deadline ? model->deadline : TIME_NEVER,
                 .level = model->level,
                 .body = body,
                 .deadline_written = needs_deadline && model->deadline_written};
    for (int i = 0; i < scenario->task_count; i++)
        task.level = time_min(time_max(task.level, scenario->tasks[i].level + 1), MAX_PRIORITY);
    return insert(scenario, task, model->period ? scenario->task_count : job_count(scenario));
}

int scenario_copy_task(Scenario *scenario, int task, int id)
{
    Task copy = scenario->tasks[task];
    copy.name = numbered_name(scenario, copy.name, 2);
    copy.id = id;
    copy.actuals = NULL;
    copy.actual_count = 0;
    return insert(scenario, copy, task + 1);
}

int scenario_move_task(Scenario *scenario, int task, int direction)
{
    int to = task + direction;
    if (to < 0 || to == scenario->task_count ||
        !scenario->tasks[to].period != !scenario->tasks[task].period)
        return -1;
    return move_to(scenario, task, to);
}

int scenario_set_recurrence(Scenario *scenario, int task, Recurrence recurs)
{
    Task *changed = &scenario->tasks[task];
    int jobs = job_count(scenario);
    bool periodic = recurs == RECURS_BY_PERIOD;
    bool moves = periodic != (changed->recurs == RECURS_BY_PERIOD);
    changed->recurs = recurs;
    if (!moves)
        return task;
    changed->period = periodic ? TIME_UNIT : 0;
    changed->deadline_written = changed->deadline != TIME_NEVER;
    return move_to(scenario, task, periodic ? jobs - 1 : jobs);
}

void scenario_remove_task(Scenario *scenario, int task)
{
    Task *removed = &scenario->tasks[move_to(scenario, task, scenario->task_count - 1)];
    free(removed->name);
    free(removed->body);
    task_drop_actuals(removed);
    Opening *opening = &scenario->opening;
    opening->job = opening->job == scenario->task_count ? 0 : opening->job;
    scenario->task_count--;
    int kept = 0;
    for (int i = 0; i < opening->change_count; i++)
        if (opening->changes[i].field.task < scenario->task_count)
            opening->changes[kept++] = opening->changes[i];
    opening->change_count = kept;
}

bool scenario_set_note(Scenario *scenario, int index, Note note)
{
    Note *notes = realloc(scenario->notes, ((size_t)scenario->note_count + 1) * sizeof(Note));
    scenario->notes = notes ? notes : scenario->notes;
    if (!notes || (index < 0 && scenario->note_count == MAX_NOTES))
        return false;
    if (index >= 0) {
        free(notes[index].text);
        memmove(&notes[index], &notes[index + 1],
                (size_t)(--scenario->note_count - index) * sizeof(Note));
    }
    if (!*note.text)
        return true;
    if (!(note.text = strdup(note.text)))
        return false;
    for (int i = 0; index < 0; i++)
        index = i == scenario->note_count || notes[i].at > note.at ? i : -1;
    memmove(&notes[index + 1], &notes[index],
            (size_t)(scenario->note_count++ - index) * sizeof(Note));
    notes[index] = note;
    return true;
}

bool notes_are_equal(const Note *a, const Note *b)
{
    return a->at == b->at && a->step == b->step && a->protocol == b->protocol &&
           strcmp(a->text, b->text) == 0;
}

bool have_same_notes(const Scenario *a, const Scenario *b)
{
    bool same = a->note_count == b->note_count;
    for (int i = 0; same && i < a->note_count; i++)
        same = notes_are_equal(&a->notes[i], &b->notes[i]);
    return same;
}
