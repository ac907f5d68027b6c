#include "tui/present/words/threads.h"

#include <inttypes.h>
#include <stdio.h>

enum {
    MOST_TOLD = 4 /* of one kind, in one paragraph */
};

bool is_thread_event(const Scenario *scenario, const Event *event)
{
    if (event->kind == EVENT_GIVE_UP)
        return is_semaphore(scenario, event->resource);
    if (event->kind == EVENT_FINISH)
        return is_loop(&scenario->tasks[event->job.task]);
    return event->clause == &LOOP_BEGINS_AGAIN ||
           (event->kind >= EVENT_TAKE && event->kind <= EVENT_TURN);
}

static void explain_no_sleep(Text *text, const char *job, const Event *event)
{
    if (event->clause != &EVERY_KEEPS_PACE)
        text_add(text, "%s's sleep takes no time", job);
    else if (event->value == event->time)
        text_add(text, "%s does not sleep, because its next period begins now", job);
    else
        text_add(text, "%s does not sleep, because its next period began at %s", job,
                 time_text(event->value).text);
}

void explain_thread_event(Text *text, Setup setup, const Event *event)
{
    const Scenario *scenario = setup.scenario;
    JobName name = actor_name(scenario, event->job);
    const char *job = event->job.task == NOBODY ? "An interrupt" : name.text;
    const char *resource =
        event->resource == NO_RESOURCE ? "" : scenario->resources[event->resource].name;
    switch (event->kind) {
    case EVENT_FINISH:
    case EVENT_RELEASE:
        text_add(text, "%s %s round %" PRId64, job, event->kind == EVENT_FINISH ? "ends" : "begins",
                 event->job.instance);
        break;
    case EVENT_TAKE:
        text_add(text, "%s takes %s", job, resource);
        break;
    case EVENT_WAIT:
        text_add(text, "%s waits for %s, whose count is 0", job, resource);
        break;
    case EVENT_GIVE_UP:
        text_add(text, "%s does not get %s, and goes on without it", job, resource);
        break;
    case EVENT_SIGNAL:
    case EVENT_LOST_SIGNAL:
        text_add(text, "%s signals %s%s", job, resource,
                 event->kind == EVENT_SIGNAL ? "" : ", but the signal is lost");
        break;
    case EVENT_DEPTH:
        text_add(text,
                 event->value > event->against
                     ? "%s locks %s again, to depth %" PRId64
                     : "%s unlocks %s once, and keeps it at depth %" PRId64,
                 job, resource, event->value);
        break;
    case EVENT_NO_SLEEP:
        explain_no_sleep(text, job, event);
        break;
    default:
        text_add(text,
                 setup.protocol->ready_queue ? "A tick calls the scheduler while %s runs"
                                             : "A tick ends %s's turn",
                 job);
    }
}

void explain_thread_sentence(Text *text, const Sim *sim, const Event *event)
{
    text_begin_sentence(text);
    explain_thread_event(text, (Setup){sim->scenario, sim->protocol}, event);
    text_put(text, ".");
}

static void explain_semaphore(Text *text, const Scenario *scenario, int index)
{
    const Resource *semaphore = &scenario->resources[index];
    text_begin_sentence(text);
    text_add(text, "The semaphore %s begins at %d and counts up to %d.", semaphore->name,
             semaphore->initial, semaphore->max);
    int told = 0;
    for (int i = 0; i < scenario->interrupt_count; i++) {
        const Interrupt *interrupt = &scenario->interrupts[i];
        if (interrupt->semaphore != index)
            continue;
        text_put(text, told++ ? ", " : " An interrupt signals it ");
        if (interrupt->period)
            text_add(text, "every %s from %s", time_text(interrupt->period).text,
                     time_text(interrupt->at).text);
        else
            text_add(text, "at %s", time_text(interrupt->at).text);
    }
    text_put(text, told ? "." : "");
}

void explain_surroundings(Text *text, const Scenario *scenario)
{
    if (scenario->tick) {
        text_begin_sentence(text);
        text_add(text, "Ticks are %s apart, %s time slicing.", time_text(scenario->tick).text,
                 scenario->time_slicing ? "with" : "without");
    }
    for (int i = scenario->resource_count; i < named_count(scenario); i++)
        explain_semaphore(text, scenario, i);
}

void explain_traits(Text *text, const Task *task, const char *joint)
{
    if (task->period)
        text_add(text, "%severy %s", joint, time_text(task->period).text);
    if (is_loop(task))
        text_add(text, "%sloops", joint);
    if (task->jitter)
        text_add(text, "%sjitter %s", joint, time_text(task->jitter).text);
    if (task->aborts)
        text_add(text, "%saborts", joint);
    if (task->is_nonpreemptive)
        text_add(text, "%snot preemptible", joint);
}

const char *ending_name(const Sim *sim)
{
    return sim_hangs(sim) ? "hangs" : outcome_name(sim->outcome);
}

JobName rounds_text(int64_t rounds)
{
    JobName text;
    snprintf(text.text, sizeof text.text, "%" PRId64 " round%s", rounds, rounds == 1 ? "" : "s");
    return text;
}

/* Rounding must not turn a little into nothing, or nearly all into all. */
TimeText share_text(const Sim *sim, const Job *job)
{
    double percent = 100 * processor_share(sim, job);
    TimeText text;
    if (percent > 0 && percent < 1)
        return (TimeText){"under 1%"};
    if (percent > 99 && percent < 100)
        return (TimeText){"over 99%"};
    snprintf(text.text, sizeof text.text, "%d%%", (int)(percent + 0.5));
    return text;
}

void explain_longest_waits(Text *text, const Sim *sim, const Job *job)
{
    int told = 0;
    int endless = waits_for_ever(sim, job) ? job->wanted : NO_RESOURCE;
    for (int i = 0; i < named_count(sim->scenario); i++)
        if (i == endless || longest_wait(sim, job, i))
            text_add(text, "%s%s for %s", told++ ? ", " : "",
                     i == endless ? "endless" : time_text(longest_wait(sim, job, i)).text,
                     sim->scenario->resources[i].name);
    text_put(text, told ? "" : "none");
}

void explain_loop(Text *text, const Sim *sim, const Job *job, const char *subject)
{
    text_begin_sentence(text);
    text_add(text, "%s has completed %s, and had %s of the processor. Longest wait: ", subject,
             rounds_text(job->finished).text, share_text(sim, job).text);
    explain_longest_waits(text, sim, job);
    text_put(text, ".");
}

void explain_hopeless_jobs(Text *text, const Sim *sim)
{
    bool is_hopeless[MAX_TASKS];
    find_hopeless_waiters(sim, is_hopeless);
    if (sim_hangs(sim)) {
        text_begin_sentence(text);
        text_put(text, "Jobs wait for one another for ever, as in a deadlock.");
    }
    int told = 0;
    for (const Job *job = sim->jobs; job < sim->jobs + sim->scenario->task_count; job++) {
        bool is_stranded = is_hopeless[job->index] && !job->deadlocked &&
                           (job->op_kind == OP_WAIT || !sim_is_stuck(sim));
        if ((!is_stranded && !starves(sim, job)) || told++ >= MOST_TOLD)
            continue;
        text_begin_sentence(text);
        if (is_stranded)
            text_add(text,
                     job->op_kind == OP_WAIT ? "%s waits for %s, and the signal never comes."
                                             : "%s waits for %s, which is never unlocked.",
                     name_of(sim, job).text, sim->scenario->resources[job->wanted].name);
        else
            text_add(text, "%s starves: it has made no progress since %s.", name_of(sim, job).text,
                     time_text(sim->loops[job->index].stalled_since).text);
    }
    if (told > MOST_TOLD)
        text_add(text, " %d more cannot go on.", told - MOST_TOLD);
}
