#include "tui/present/panels/status.h"

#include "tui/present/chart/looks.h"
#include "tui/present/numbers.h"
#include "tui/present/words/names.h"

#include <inttypes.h>
#include <string.h>

StatusColumn status_column(Canvas *canvas, const Labels *labels, Setup setup, int x)
{
    const Scenario *scenario = setup.scenario;
    bool edf = scenario->scheduler == SCHEDULER_EDF;
    int level = 1;
    int priority = 1;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count;
         task++) {
        level = most(level, (int)strlen(priority_text(scenario, task->level).text));
        Time last = task->period
                        ? time_sum(scenario->horizon / TIME_UNIT * TIME_UNIT, task->deadline)
                        : task_deadline(task, 1);
        priority = most(priority, edf ? (int)strlen(time_text(last).text) : level);
    }
    bool raises = setup.protocol->lends || setup.protocol->after_lock ||
                  scenario->features & FEATURE_OWN_PROTOCOL;
    return (StatusColumn){canvas, labels, x,
                          edf && !raises ? most(priority, 3) : most(2 * priority + 1, 4),
                          edf && setup.protocol->uses_ceilings ? most(level, 5) + 1 : 0};
}

void draw_status_heading(const StatusColumn *column, const Scenario *scenario, int y)
{
    Canvas *canvas = column->canvas;
    bool edf = scenario->scheduler == SCHEDULER_EDF;
    int x = column->x + column->priority_width + 1;
    canvas_print(canvas, column->x, y, ROLE_DIM, edf ? "due" : "prio");
    canvas_print(canvas, x, y, ROLE_DIM, "%s", column->level_width ? "level" : "");
    Priority highest = PRIORITY_OMEGA;
    for (int i = 0; i < scenario->task_count; i++)
        highest = time_min(highest, scenario->tasks[i].level);
    if (!edf)
        canvas_print(canvas, column->x + 5, y, ROLE_DIM, "(%s is highest)",
                     priority_text(scenario, highest).text);
}

static const char *resource_name(const Sim *sim, int resource, const Labels *labels)
{
    return labels ? labels->of[resource] : sim->scenario->resources[resource].name;
}

static Style describe_absence(Text *text, const Sim *sim, const Job *job)
{
    bool late = job->finished && job->last_missed == job->finished;
    if (job->due[TIMER_RELEASE] < sim->horizon) {
        text_add(text, "%s at %s", job->finished ? "next" : "arrives",
                 time_text(job->due[TIMER_RELEASE]).text);
        return ROLE_DIM;
    }
    if (was_aborted(sim, job))
        text_add(text, "aborted");
    else if (job->finished)
        text_add(text, late ? "finished late" : "finished");
    else
        text_add(text, "not released");
    return late ? ROLE_TROUBLE : ROLE_DIM;
}

Style describe_state(Text *text, const Sim *sim, const Job *job, const Labels *labels)
{
    switch (sim_job_state(sim, job)) {
    case JOB_RUNNING:
        text_add(text, "runs");
        return ROLE_GOOD | STYLE_BOLD;
    case JOB_SPINNING:
        text_add(text, "spins for %s", resource_name(sim, job->wanted, labels));
        return ROLE_TROUBLE | STYLE_BOLD;
    case JOB_READY:
        text_add(text, job->timed_out ? "ready, timed out" : "ready");
        return ROLE_PLAIN;
    case JOB_SLEEPING:
        text_add(text, labels ? "sleeps" : "sleeps until %s",
                 time_text(job->due[TIMER_WAKE_UP]).text);
        return ROLE_PLAIN;
    case JOB_HELD_BACK:
        text_add(text, "held back");
        return ROLE_TROUBLE;
    case JOB_BLOCKED:
        if (job->deadlocked)
            text_add(text, "deadlock on %s", resource_name(sim, job->wanted, labels));
        else if (!is_kept_out(sim, job))
            text_add(text, "waits for %s", resource_name(sim, job->wanted, labels));
        else
            text_add(text, labels || sim_inversion(sim, job) == BLOCKING_CEILING
                               ? "kept out"
                               : "kept out by ceiling");
        if (job->due[TIMER_LIMIT] != TIME_NEVER && !labels)
            text_add(text, " until %s", time_text(job->due[TIMER_LIMIT]).text);
        return ROLE_TROUBLE | (job->deadlocked ? STYLE_BOLD : 0);
    default:
        return describe_absence(text, sim, job);
    }
}

/* The ways to word a state, from the longest to the shortest. */
static const struct {
    bool labels, holdings;
    const char *inversion; /* after the kind's name; NULL for its letter */
} WORDINGS[] = {
    {false, true, " inversion"}, {false, false, " inversion"},
    {false, true, ""},           {true, true, ""},
    {false, false, ""},          {true, false, ""},
    {true, false, NULL},
};

static bool try_state(const StatusColumn *column, const Sim *sim, const Job *job, Area at,
                      size_t wording)
{
    Canvas *canvas = column->canvas;
    const Labels *labels = WORDINGS[wording].labels ? column->labels : NULL;
    Text state = {0};
    Text holds = {0};
    Style style = describe_state(&state, sim, job, labels);
    if (job->released > job->finished + 1)
        text_add(&state, " +%" PRId64, job->released - job->finished - 1);
    for (const Hold *hold = NULL;
         WORDINGS[wording].holdings && (hold = earlier_hold(sim, job, hold));) {
        text_put(&holds, holds.length ? " " : ", holds ");
        if (hold->units > 1)
            text_add(&holds, "%d×", hold->units);
        text_put(&holds, resource_name(sim, hold->resource, labels));
    }
    BlockingKind kind = job->deadlocked ? BLOCKING_NONE : sim_inversion(sim, job);
    const char *suffix = WORDINGS[wording].inversion;
    char inversion[32] = "";
    if (kind != BLOCKING_NONE)
        snprintf(inversion, sizeof inversion, "%s%s",
                 suffix ? blocking_kind_name(kind) : inversion_letter(kind), suffix ? suffix : "");
    int chip = *inversion ? 1 + (int)strlen(inversion) : 0;
    bool fits = !suffix || canvas_measure(canvas, state.bytes) +
                                   canvas_measure(canvas, text_string(&holds)) + chip <=
                               at.width;
    /* What it holds gives way only to the name of an inversion, or when labels do not help. */
    fits &= chip > 0 || WORDINGS[wording].holdings || !job->holds || WORDINGS[wording].labels;
    if (fits) {
        int x = canvas_text(canvas, at.x, at.y, at.width - chip, style, state.bytes);
        if (holds.length)
            x = canvas_print(canvas, x, at.y, resource_style(last_locked(sim, job)), "%s",
                             holds.bytes);
        canvas_print(canvas, x + 1, at.y, look_style(LOOK_INVERSION, NO_RESOURCE), "%s", inversion);
    }
    text_free(&state);
    text_free(&holds);
    return fits;
}

void draw_job_status(const StatusColumn *column, const Sim *sim, const Job *job, int y)
{
    Canvas *canvas = column->canvas;
    bool raised = job->released > job->finished && job->current != job->assigned;
    int x = column->x + column->priority_width + 1;
    canvas_text(canvas, column->x, y, column->priority_width,
                raised ? ROLE_RAISED | STYLE_BOLD : ROLE_PLAIN, job_priority(sim, job).text);
    if (column->level_width)
        canvas_print(canvas, x, y, ROLE_PLAIN, "%s",
                     priority_text(sim->scenario, task_of(sim, job)->level).text);
    x += column->level_width;
    for (size_t wording = 0;
         !try_state(column, sim, job, (Area){x, y, canvas->width - x, 1}, wording);)
        wording++;
}

void draw_resource_status(const StatusColumn *column, const Sim *sim, int resource, int y)
{
    const Lock *lock = &sim->locks[resource];
    const char *label = column->labels->of[resource];
    const char *name = resource_name(sim, resource, NULL);
    const Resource *written = &sim->scenario->resources[resource];
    int room = column->canvas->width - column->x;
    Text text = {0};
    for (int brevity = 0;
         brevity < 3 && (!brevity || canvas_measure(column->canvas, text.bytes) > room);
         brevity++) {
        text_clear(&text);
        if (brevity < 2 && strncmp(name, label, strlen(label)) != 0)
            text_add(&text, "%s ", label);
        text_add(&text, "%s: ", brevity < 2 ? name : label);
        if (written->units > 1)
            text_add(&text, brevity ? "%d/%d free" : "%d of %d free", lock->free, written->units);
        else if (lock->holder != NOBODY)
            text_add(&text, brevity ? "%s" : "held by %s", sim->scenario->tasks[lock->holder].name);
        else
            text_add(&text, "free");
        if (written->protocol)
            text_add(&text, ", %s", written->protocol->name);
        if (protocol_of(sim, resource)->uses_ceilings)
            text_add(
                &text, ", ceiling %s",
                ceiling_text(sim->scenario, written->units > 1 ? lock->ceiling : written->ceiling)
                    .text);
    }
    canvas_text(column->canvas, column->x, y, room, resource_style(resource), text.bytes);
    text_free(&text);
}

void draw_ceiling_status(const StatusColumn *column, const Sim *sim, int y, int rows)
{
    bool used = sim->protocol->uses_ceilings;
    canvas_print(column->canvas, column->x, y, used ? STYLE_BOLD : ROLE_DIM,
                 used ? "system ceiling %s%s" : "ceiling %s%s, not used",
                 ceiling_text(sim->scenario, sim_ceiling(sim)).text,
                 used && sim_ceiling(sim) == PRIORITY_OMEGA &&
                         column->canvas->width - column->x > 22
                     ? " (none)"
                     : "");
    int free_shown = rows - 1 - sim->hold_count;
    int row = 1;
    for (int i = 0; i < sim->scenario->resource_count && row < rows; i++)
        if (sim->locks[i].holder != NOBODY || free_shown-- > 0)
            draw_resource_status(column, sim, i, y + row++);
}

void draw_ready_queue(Canvas *canvas, Area area, const Sim *sim)
{
    enum {
        MOST_SHOWN = 16
    };
    const Job *ready[MOST_SHOWN];
    int count = sim_ready_queue(sim, ready, MOST_SHOWN);
    int end = area.x + area.width;
    Text text = {0};
    text_add(&text, running_job(sim) ? "%s runs" : "idle", name_of(sim, running_job(sim)).text);
    int x = canvas_text(canvas, area.x, area.y, area.width,
                        running_job(sim) ? ROLE_GOOD | STYLE_BOLD : ROLE_DIM, text.bytes);
    for (int brevity = 0;
         count && brevity < 2 && (!brevity || canvas_measure(canvas, text.bytes) > end - x);
         brevity++) {
        text_clear(&text);
        text_put(&text, brevity ? ", then" : "; ready queue:");
        for (int i = 0; i < count; i++)
            text_add(&text, brevity ? "%s %s" : "%s %s (%s)", i && !brevity ? "," : "",
                     task_of(sim, ready[i])->name,
                     priority_text(sim->scenario, ready[i]->current).text);
    }
    canvas_text(canvas, x, area.y, end - x, count ? ROLE_PLAIN : ROLE_DIM,
                count ? text.bytes : ", none ready");
    text_free(&text);
}
