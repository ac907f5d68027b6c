#include "tui/present/panels/status.h"

#include "tui/present/chart/looks.h"
#include "tui/present/memory.h"
#include "tui/present/numbers.h"
#include "tui/present/panels/programs.h"
#include "tui/present/words/names.h"

#include <inttypes.h>
#include <string.h>

enum {
    INVERSION_END = 32 /* counted from the state, where there is room */
};

/* Of "p=5", or of "p=5→2" if it can be raised. */
static int priority_width(const Scenario *scenario, bool can_be_raised)
{
    int digits = 1;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count;
         task++) {
        Time last = task->period
                        ? time_sum(scenario->horizon / TIME_UNIT * TIME_UNIT, task->deadline)
                        : task_deadline(task, 1);
        Priority longest = scenario->scheduler == SCHEDULER_EDF ? last : task->level;
        digits = most(digits, (int)strlen(priority_text(scenario, longest).text));
    }
    return (int)strlen(priority_symbol(scenario)) + digits +
           (can_be_raised && scenario->resource_count ? 1 + digits : 0);
}

int least_status_width(const Scenario *scenario)
{
    return priority_width(scenario, scenario->scheduler != SCHEDULER_EDF) +
           (int)strlen(" arrives at 10.5");
}

int status_width(const Scenario *scenario)
{
    return priority_width(scenario, true) + (int)strlen(" wants R -inheritance");
}

StatusColumn status_column(Canvas *canvas, const Labels *labels, Setup setup, int x)
{
    bool raises =
        setup.protocol->raises_priorities || setup.scenario->features & FEATURE_OWN_PROTOCOL;
    return (StatusColumn){canvas, labels, x, priority_width(setup.scenario, raises)};
}

StatusKey status_key(const Scenario *scenario)
{
    Priority highest = PRIORITY_OMEGA;
    for (int i = 0; i < scenario->task_count; i++)
        highest = time_min(highest, scenario->tasks[i].level);
    StatusKey key = {"smaller is more urgent", "due: deadline"};
    if (scenario->scheduler != SCHEDULER_EDF) {
        TimeText number = priority_text(scenario, highest);
        snprintf(key.whole, sizeof key.whole, "p=%s is the highest priority", number.text);
        snprintf(key.brief, sizeof key.brief, "p=%s is highest", number.text);
    }
    return key;
}

void draw_status_key(const StatusColumn *column, const Scenario *scenario, int y)
{
    StatusKey key = status_key(scenario);
    canvas_first_fitting(column->canvas, column->x, y, ROLE_DIM,
                         (const char *[]){key.whole, key.brief, NULL});
}

static const char *resource_name(const Sim *sim, int resource, const Labels *labels)
{
    return labels ? labels->of[resource] : sim->scenario->resources[resource].name;
}

static Style describe_absence(Text *text, const Sim *sim, const Job *job, const Labels *labels)
{
    bool late = job->finished && job->last_missed == job->finished;
    if (job->due[TIMER_RELEASE] < sim->horizon) {
        text_add(text, labels ? "at %s" : "arrives at %s", time_text(job->due[TIMER_RELEASE]).text);
        return ROLE_DIM;
    }
    if (was_aborted(sim, job))
        text_add(text, "aborted");
    else if (job->finished)
        text_add(text, late ? (labels ? "late" : "finished late") : "finished");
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
        text_add(text, job->timed_out && !labels ? "ready, timed out" : "ready");
        return ROLE_PLAIN;
    case JOB_SLEEPING:
        text_add(text, labels ? "sleeps" : "sleeps until %s",
                 time_text(job->due[TIMER_WAKE_UP]).text);
        return ROLE_PLAIN;
    case JOB_HELD_BACK:
        text_add(text, "held back");
        return ROLE_PLAIN;
    case JOB_BLOCKED:
        text_add(text,
                 job->deadlocked           ? "deadlock on %s"
                 : awaits_signal(sim, job) ? "waits for %s"
                                           : "wants %s",
                 resource_name(sim, job->wanted, labels));
        if (job->due[TIMER_LIMIT] != TIME_NEVER && !labels)
            text_add(text, " until %s", time_text(job->due[TIMER_LIMIT]).text);
        return job->deadlocked ? ROLE_TROUBLE | STYLE_BOLD : ROLE_PLAIN;
    default:
        return describe_absence(text, sim, job, labels);
    }
}

/* The ways to word a state, from the longest to the shortest. */
static const struct {
    bool labels, holdings, whole_kind;
} WORDINGS[] = {
    {false, true, true}, {true, true, true},  {false, false, true},
    {true, false, true}, {true, true, false}, {true, false, false},
};

void describe_holdings(Text *text, const Sim *sim, const Job *job, const Labels *labels)
{
    size_t start = text->length;
    for (const Hold *hold = NULL; (hold = earlier_hold(sim, job, hold));) {
        text_put(text, text->length > start ? ", " : ", holds ");
        if (hold->units > 1)
            text_add(text, "%d of ", hold->units);
        text_put(text, resource_name(sim, hold->resource, labels));
    }
    start = text->length;
    for (int i = sim->scenario->resource_count; job->inside && i < named_count(sim->scenario); i++)
        if (is_holder(sim, job, i))
            text_add(text, text->length > start ? ", %s" : ", took %s",
                     resource_name(sim, i, labels));
}

/* The inversion looks as it does on the chart. Returns the next x, or 0 if it does not fit. */
static int try_state(const StatusColumn *column, const Sim *sim, const Job *job, int x, int y,
                     size_t wording)
{
    Canvas *canvas = column->canvas;
    const Labels *labels = WORDINGS[wording].labels ? column->labels : NULL;
    Text state = {0};
    Text holds = {0};
    Style style = describe_state(&state, sim, job, labels);
    if (job->released > job->finished + 1)
        text_add(&state, " +%" PRId64, job->released - job->finished - 1);
    if (WORDINGS[wording].holdings)
        describe_holdings(&holds, sim, job, labels);
    BlockingKind kind = job->deadlocked ? BLOCKING_NONE : sim_inversion(sim, job);
    const char *name = kind == BLOCKING_NONE          ? NULL
                       : WORDINGS[wording].whole_kind ? blocking_kind_name(kind)
                                                      : inversion_letter(kind);
    int last_x = canvas->width - (name ? 1 + (int)strlen(name) : -1);
    int end = x + canvas_measure(canvas, state.bytes) + canvas_measure(canvas, text_string(&holds));
    if (end < last_x) {
        int holds_x = canvas_print(canvas, x, y, style, "%s", state.bytes);
        if (holds.length)
            canvas_print(canvas, holds_x, y, resource_style(innermost_section(sim, job)), "%s",
                         holds.bytes);
        if (name)
            end = canvas_print(canvas,
                               least(most(x + INVERSION_END - (int)strlen(name), end + 1), last_x),
                               y, look_style(LOOK_INVERSION, NO_RESOURCE), "%s%s",
                               look_glyph(LOOK_INVERSION, canvas->shading), name);
    } else {
        end = 0;
    }
    text_free(&state);
    text_free(&holds);
    return end;
}

/* Under edf the ceilings compare levels, which the priority does not show. */
static int draw_level(const StatusColumn *column, const Sim *sim, const Job *job, int x, int y)
{
    char text[48];
    if (sim->scenario->scheduler != SCHEDULER_EDF || !sim->protocol->uses_ceilings)
        return x;
    snprintf(text, sizeof text, "level %s ",
             priority_text(sim->scenario, task_of(sim, job)->level).text);
    return canvas_first_fitting(column->canvas, x, y, ROLE_PLAIN, (const char *[]){text, NULL});
}

void draw_job_status(const StatusColumn *column, const Sim *sim, const Job *job, int y, int rows)
{
    Canvas *canvas = column->canvas;
    bool raised = job->released > job->finished && job->current != job->assigned;
    JobName priority = job_priority(sim, job);
    int x = column->x;
    if (*priority.text)
        x = canvas_print(canvas, x, y, raised ? ROLE_RAISED | STYLE_BOLD : ROLE_PLAIN, "%s%s",
                         priority_symbol(sim->scenario), priority.text);
    x = most(x, column->x + column->priority_width) + 1;
    int end = 0;
    for (size_t wording = 0; !end && wording < COUNT(WORDINGS); wording++)
        end = try_state(column, sim, job, x, y, wording);
    y += rows - 1;
    x = draw_level(column, sim, job, rows > 1 ? column->x : most(end, x) + 2, y);
    draw_next_steps(canvas, (Area){x, y, canvas->width - x, 1}, sim, job, column->labels);
}

static void describe_resource(Text *text, const Sim *sim, int resource, int brevity)
{
    const Lock *lock = &sim->locks[resource];
    const Resource *written = &sim->scenario->resources[resource];
    if (protocol_of(sim, resource)->uses_ceilings)
        text_add(text, "ceiling %s",
                 ceiling_text(sim->scenario, written->units > 1 ? lock->ceiling : written->ceiling)
                     .text);
    else
        text_put(text, brevity ? "" : protocol_of(sim, resource)->short_title);
    text_put(text, brevity && !protocol_of(sim, resource)->uses_ceilings ? "" : ", ");
    if (written->units > 1)
        text_add(text, brevity ? "%d/%d free" : "%d of %d free", lock->free, written->units);
    else if (lock->holder != NOBODY)
        text_add(text, brevity ? "held" : "held by %s", sim->scenario->tasks[lock->holder].name);
    else
        text_put(text, "free");
}

static void draw_resource_status(const StatusColumn *column, const Sim *sim, int resource, int y)
{
    const char *label = column->labels->of[resource];
    const char *name = resource_name(sim, resource, NULL);
    Text wordings[3] = {0};
    for (int i = 0; i < 3; i++) {
        if (i < 2 && strcmp(name, label) != 0)
            text_add(&wordings[i], "%s: ", name);
        describe_resource(&wordings[i], sim, resource, i);
    }
    int x =
        canvas_print(column->canvas, column->x, y, look_style(LOOK_SECTION, resource), "%s", label);
    canvas_first_fitting(
        column->canvas, x + 1, y, ROLE_DIM,
        (const char *[]){wordings[0].bytes, wordings[1].bytes, wordings[2].bytes, NULL});
    for (int i = 0; i < 3; i++)
        text_free(&wordings[i]);
}

void draw_ceiling_status(const StatusColumn *column, const Sim *sim, const Needs *needs, int y,
                         int rows)
{
    bool is_used = sim->protocol->uses_ceilings;
    int count = sim->scenario->resource_count;
    TimeText ceiling = ceiling_text(sim->scenario, sim_ceiling(sim));
    const char *remark = sim_ceiling(sim) == PRIORITY_OMEGA && rows > count ? " (none)" : "";
    char wordings[3][64];
    snprintf(wordings[0], sizeof wordings[0], "system ceiling %s%s", ceiling.text,
             is_used ? remark : ", not used");
    snprintf(wordings[1], sizeof wordings[1], is_used ? "system ceiling %s" : "%s, not used",
             ceiling.text);
    int x = canvas_first_fitting(column->canvas, column->x, y, is_used ? STYLE_BOLD : ROLE_DIM,
                                 (const char *[]){wordings[0], wordings[1], NULL});
    unsigned char wanted[MAX_RESOURCES];
    for (int i = 0; i < count; i++)
        wanted[i] = (unsigned char)(2 * needs->resources[i] + (sim->locks[i].holder != NOBODY));
    int listed[MAX_RESOURCES];
    int listed_count = choose_needed(wanted, count, rows - 1, listed, 0);
    for (int i = 0; i < listed_count; i++)
        draw_resource_status(column, sim, listed[i], y + 1 + i);
    snprintf(wordings[2], sizeof wordings[2], "(%d more resources)", count - listed_count);
    snprintf(wordings[1], sizeof wordings[1], "(+%d)", count - listed_count);
    if (listed_count > 0 && listed_count < count)
        canvas_first_fitting(column->canvas, x + 1, y, ROLE_DIM,
                             (const char *[]){wordings[2], wordings[1], NULL});
}
