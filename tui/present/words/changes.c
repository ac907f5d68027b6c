#include "tui/present/words/changes.h"

#include "engine/search/departure.h"
#include "tui/present/memory.h"
#include "tui/present/words/clauses.h"
#include "tui/present/words/events.h"

#include <inttypes.h>
#include <stdio.h>

static const char *ordinal_ending(int number)
{
    static const char *const endings[] = {"th", "st", "nd", "rd"};
    return endings[number % 10 < 4 && number % 100 / 10 != 1 ? number % 10 : 0];
}

/* The resource whose only section in this body is just this duration, or NO_RESOURCE. */
static int whole_section(const Op *body, const Op *op)
{
    if (op == body || op[-1].kind != OP_LOCK || op[1].kind != OP_UNLOCK)
        return NO_RESOURCE;
    for (const Op *other = body; other->kind != OP_END; other++)
        if (other != op - 1 && other->kind == OP_LOCK && other->resource == op[-1].resource)
            return NO_RESOURCE;
    return op[-1].resource;
}

const char *field_word(const Task *task, FieldKind kind)
{
    static const char *const words[] = {"priority", "release", "period", "deadline", "duration"};
    return kind == FIELD_RELEASE && task->period ? "offset" : words[kind];
}

void explain_field(Text *text, const Scenario *scenario, Field field)
{
    const Task *task = &scenario->tasks[field.task];
    text_add(text, "%s's ", task->name);
    if (field.kind != FIELD_DURATION) {
        text_add(text, "%s", field_word(task, field.kind));
        return;
    }
    int resource = whole_section(task->body, &task->body[field.op]);
    int step = field_step(scenario, field);
    if (resource != NO_RESOURCE)
        text_add(text, "section on %s", scenario->resources[resource].name);
    else if (task->body[1].kind == OP_END)
        text_add(text, "execution time");
    else
        text_add(text, "%d%s duration", step, ordinal_ending(step));
}

TimeText field_text(const Scenario *scenario, Field field)
{
    int64_t value = field_value(scenario, field);
    if (field.kind == FIELD_PRIORITY)
        return priority_text(scenario, scenario->tasks[field.task].level);
    return value == TIME_NEVER ? (TimeText){"none"} : time_text(value);
}

static int explain_change(Text *text, const Scenario *before, const Scenario *after, Field field,
                          int told)
{
    if (field_value(before, field) == field_value(after, field))
        return 0;
    text_add(text, "%s", told ? "; " : "");
    explain_field(text, after, field);
    text_add(text, " from %s to %s", field_text(before, field).text, field_text(after, field).text);
    return 1;
}

bool explain_changes(Text *text, const Scenario *before, const Scenario *after)
{
    int told = 0;
    for (int task = 0; task < after->task_count; task++) {
        for (int i = 0; field_at(after, task, i).kind != FIELD_DURATION; i++)
            told += explain_change(text, before, after, field_at(after, task, i), told);
        const Op *body = after->tasks[task].body;
        for (int op = 0; body[op].kind != OP_END; op++)
            told += explain_change(text, before, after, (Field){task, FIELD_DURATION, op}, told);
    }
    text_add(text, "%s", told ? "." : "");
    return told > 0;
}

void explain_shift(Text *text, const Scenario *scenario, const Shift *shift)
{
    text_add(text, "%s ", job_name(scenario, shift->job).text);
    if (shift->aborted) {
        text_add(text, "is aborted at its deadline, %s", time_text(shift->deadline).text);
        text_add(text, shift->before == TIME_NEVER ? "." : ", instead of finishing at %s.",
                 time_text(shift->before).text);
        return;
    }
    if (shift->after == TIME_NEVER)
        text_add(text, "%s, instead of at %s",
                 shift->stuck ? "never finishes" : "does not finish by the horizon",
                 time_text(shift->before).text);
    else if (shift->before == TIME_NEVER)
        text_add(text, "now finishes, at %s", time_text(shift->after).text);
    else if (shift->before == shift->after)
        text_add(text, "still finishes at %s", time_text(shift->after).text);
    else
        text_add(text, "finishes at %s instead of %s", time_text(shift->after).text,
                 time_text(shift->before).text);
    if (shift->missed)
        text_add(text, " and misses its deadline, %s", time_text(shift->deadline).text);
    else if (shift->missed_before && shift->after != TIME_NEVER)
        text_add(text, " and meets its deadline, %s", time_text(shift->deadline).text);
    text_add(text, ".");
}

/* Returns the resource that it names, if that comes free. */
static int explain_early_end(Text *text, const Scenario *scenario, const Op *next,
                             const Cause *cause)
{
    int freed = NO_RESOURCE;
    for (; next->kind == OP_UNLOCK; next++)
        if (freed == NO_RESOURCE || next->resource == cause->resource)
            freed = next->resource;
    text_add(text, "%s now ", job_name(scenario, cause->shortened).text);
    if (freed != NO_RESOURCE)
        text_add(text, "unlocks %s", scenario->resources[freed].name);
    else if (next->kind == OP_SLEEP)
        text_add(text, "begins its sleep");
    else if (next->kind == OP_LOCK)
        text_add(text, "reaches its request for %s", scenario->resources[next->resource].name);
    else
        text_add(text, next->kind == OP_END ? "finishes" : "is through that duration");
    text_add(text, " at %s", time_text(cause->ends_at).text);
    return freed;
}

static void explain_decision(Text *text, const Scenario *scenario, const Cause *cause, int freed)
{
    JobName overtaken = job_name(scenario, cause->overtaken);
    text_add(text, ", so %s ",
             same_job(cause->culprit, cause->shortened) ? "it"
                                                        : job_name(scenario, cause->culprit).text);
    if (cause->resource == NO_RESOURCE)
        text_add(text, "gets to run");
    else if (cause->resource == freed && !same_job(cause->culprit, cause->shortened))
        text_add(text, "takes it");
    else
        text_add(text, "takes %s", scenario->resources[cause->resource].name);
    if (cause->at != cause->ends_at)
        text_add(text, " at %s,", time_text(cause->at).text);
    if (cause->resource != NO_RESOURCE && cause->overtaken_release > cause->at)
        text_add(text, " before %s arrives at %s", overtaken.text,
                 time_text(cause->overtaken_release).text);
    else
        text_add(text, " ahead of %s", overtaken.text);
    if (cause->prolonger.task != NOBODY)
        text_add(text, ", and %s prolongs the wait", job_name(scenario, cause->prolonger).text);
}

Time explain_cause(Text *text, Setup before, const Anomaly *anomaly)
{
    Scenario *after = must(scenario_copy(before.scenario));
    field_set(after, anomaly->duration, anomaly->to);
    Cause cause;
    must_succeed(anomaly_cause(before, (Setup){after, before.protocol}, anomaly, &cause));
    const Op *shortened = &after->tasks[anomaly->duration.task].body[anomaly->duration.op];
    int freed = explain_early_end(text, after, shortened + 1, &cause);
    if (cause.culprit.task != NOBODY)
        explain_decision(text, after, &cause, freed);
    if (anomaly->victim.stuck && cause.stuck_at != TIME_NEVER)
        text_add(text, ", and a %s forms at %s", outcome_name(cause.outcome),
                 time_text(cause.stuck_at).text);
    text_add(text, ".");
    scenario_free(after);
    return cause.culprit.task == NOBODY ? cause.ends_at : cause.at;
}

void explain_sampling(Text *text, const AnomalySearch *search)
{
    if (!search_is_sampled(search))
        return;
    text_add(text, "Sampled:");
    if (search->thinned)
        text_add(text, " at most %" PRId64 " values of each duration, not every multiple of %s;",
                 search->most_each, time_text(search->spacing).text);
    if (search->cut)
        text_add(text, " only the first durations of the file;");
    if (!search->baseline->whole)
        text_add(text, " only jobs that finish by %s;", time_text(search->baseline->until).text);
    text->bytes[text->length - 1] = '.';
}

/* The rule of a kernel that is behind the difference, if there is one. */
static void explain_departure(Text *text, Text *rule, Setup first, Setup second,
                              const Difference *difference)
{
    Setup kernel;
    Event event;
    if (!find_departure(first, second, difference, &kernel, &event))
        return;
    Sim *sim = must(sim_start(kernel));
    Text reason = {0};
    if (explain_reason(&reason, sim, &event) && event.time < difference->at)
        text_add(text, " At %s:", time_text(event.time).text);
    if (reason.length)
        text_add(text, " %s", reason.bytes);
    text_begin_sentence(rule);
    explain_numbered_rule(rule, kernel, event.clause);
    text_free(&reason);
    sim_free(sim);
}

void explain_difference(Text *text, Text *rule, Setup first, Setup second,
                        const Difference *difference)
{
    char labels[2][32] = {"before the change", "after the change"};
    if (first.protocol != second.protocol) {
        snprintf(labels[0], sizeof labels[0], "under %s", first.protocol->name);
        snprintf(labels[1], sizeof labels[1], "under %s", second.protocol->name);
    }
    if (difference->kind == DIFFERENCE_NONE)
        text_add(text, "The same schedule as %s.", labels[0]);
    else if (difference->kind == DIFFERENCE_UNKNOWN)
        text_add(text, "The same schedule as %s, at least up to %s.", labels[0],
                 time_text(difference->at).text);
    else
        text_add(text, "First difference at %s: %s %s %s, %s %s %s.",
                 time_text(difference->at).text,
                 job_name(second.scenario, difference->running[1]).text,
                 difference->spinning[1] ? "spins" : "runs", labels[1],
                 job_name(first.scenario, difference->running[0]).text,
                 difference->spinning[0] ? "spins" : "runs", labels[0]);
    explain_departure(text, rule ? rule : text, first, second, difference);
}
