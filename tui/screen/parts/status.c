#include "tui/screen/parts/status.h"

#include "tui/present/words/events.h"

#include <inttypes.h>
#include <string.h>

int priority_width(const Scenario *scenario)
{
    int widest = scenario->scheduler == SCHEDULER_EDF ? 3 : 1;
    for (int i = 0; i < scenario->task_count; i++) {
        int width = (int)strlen(priority_text(scenario, scenario->tasks[i].level).text);
        widest = width > widest ? width : widest;
    }
    return widest < 2 ? 4 : 2 * widest + 1;
}

static const char *resource_name(const Sim *sim, const Lock *lock)
{
    return sim->scenario->resources[lock->index].name;
}

static Style describe_state(Text *text, const Sim *sim, const Job *job)
{
    Style waiting = sim_inversion(sim, job) == BLOCKING_NONE ? ROLE_PLAIN : ROLE_INVERSION;
    switch (sim_job_state(sim, job)) {
    case JOB_RUNNING:
        text_add(text, "runs");
        return ROLE_GOOD | STYLE_BOLD;
    case JOB_SPINNING:
        text_add(text, "spins for %s", resource_name(sim, job->wanted));
        return ROLE_INVERSION | STYLE_BOLD;
    case JOB_READY:
        text_add(text, waiting == ROLE_PLAIN ? "ready" : "ready, inversion");
        return waiting;
    case JOB_HELD_BACK:
        text_add(text, "held back");
        return waiting;
    case JOB_BLOCKED:
        if (job->deadlocked) {
            text_add(text, "deadlock on %s", resource_name(sim, job->wanted));
            return ROLE_INVERSION | STYLE_BOLD;
        }
        if (job->wanted->holder == job->blocker)
            text_add(text, "waits for %s", resource_name(sim, job->wanted));
        else
            text_add(text, "ceiling-blocked");
        return waiting;
    default:
        if (job->next_release < sim->horizon)
            text_add(text, "arrives at %s", time_text(job->next_release).text);
        else if (job->finished)
            text_add(text, job->last_missed == job->finished ? "finished late" : "finished");
        else
            text_add(text, "not released");
        return ROLE_DIM;
    }
}

void draw_job_status(App *app, const Sim *sim, const Job *job, int x, int y, bool two_rows)
{
    Canvas *canvas = &app->canvas;
    const Scenario *scenario = sim->scenario;
    bool pending = job->released > job->finished;
    bool raised = pending && job->current != job->assigned;
    int state_x = x + app->viewport.priority_width + 1;
    Text text = {0};
    if (pending || scenario->scheduler != SCHEDULER_EDF)
        text_add(&text, "%s",
                 priority_text(scenario, pending ? job->assigned : job->task->level).text);
    if (raised)
        text_add(&text, "→%s", priority_text(scenario, job->current).text);
    canvas_text(canvas, x, y, state_x - x - 1, raised ? ROLE_ACCENT | STYLE_BOLD : ROLE_PLAIN,
                text_string(&text));

    text_clear(&text);
    Style style = describe_state(&text, sim, job);
    if (job->released > job->finished + 1)
        text_add(&text, " +%" PRId64, job->released - job->finished - 1);
    int end = canvas_text(canvas, state_x, y, canvas->width - state_x, style, text_string(&text));

    if (pending && job->innermost) {
        text_clear(&text);
        /* Between two lanes, only the name tells whose line this is. */
        text_add(&text, "%s holds", two_rows ? job->task->name : ",");
        for (const Lock *lock = job->innermost; lock; lock = lock->outer)
            text_add(&text, " %s", resource_name(sim, lock));
        int holds_x = two_rows ? x : end;
        canvas_text(canvas, holds_x, two_rows ? y - 1 : y, canvas->width - holds_x,
                    resource_style(job->innermost->index), text_string(&text));
    }
    text_free(&text);
}

void draw_resource_status(App *app, const Sim *sim, const Lock *lock, int x, int y)
{
    const char *label = app->labels.of[lock->index];
    const char *name = resource_name(sim, lock);
    Text text = {0};
    if (strncmp(name, label, strlen(label)) != 0)
        text_add(&text, "%s ", label);
    text_add(&text, "%s", name);
    if (lock->ceiling != PRIORITY_OMEGA)
        text_add(&text, " (%s)", priority_text(app->scenario, lock->ceiling).text);
    if (lock->holder)
        text_add(&text, " held by %s", lock->holder->task->name);
    else
        text_add(&text, " free");
    int waiters = 0;
    for (int i = sim->pending_count; i-- > 0;)
        if (sim->pending[i]->wanted == lock)
            text_add(&text, waiters++ ? " %s" : ", wanted by %s", sim->pending[i]->task->name);
    /* The lanes name the waiters too, so that clause is the one to go. */
    int room = app->canvas.width - x;
    if (waiters && canvas_measure(&app->canvas, text.bytes) > room)
        *strstr(text.bytes, ", wanted by") = '\0';
    canvas_text(&app->canvas, x, y, room, resource_style(lock->index), text.bytes);
    text_free(&text);
}

void draw_ceiling_status(App *app, const Sim *sim, int x, int y, int rows)
{
    bool used = sim->protocol->uses_ceilings;
    canvas_print(&app->canvas, x, y, used ? STYLE_BOLD : ROLE_DIM,
                 used ? "system ceiling %s" : "ceiling %s (not used)",
                 ceiling_text(app->scenario, sim_ceiling(sim)).text);
    int free_shown = rows - 1 - sim->held_count;
    int row = 1;
    for (int i = 0; i < app->scenario->resource_count && row < rows; i++)
        if (sim->locks[i].holder || free_shown-- > 0)
            draw_resource_status(app, sim, &sim->locks[i], x, y + row++);
}
