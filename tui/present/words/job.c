#include "tui/present/words/job.h"

#include <inttypes.h>

void explain_chain(Text *text, const Sim *sim, const Job *job)
{
    const Job *cycle_start = NULL;
    for (const Job *link = job; link && link != cycle_start && (link->blocker || link->spinning);
         link = link->blocker) {
        const char *wanted = sim->scenario->resources[link->wanted->index].name;
        text_add(text, "%s%s ", link == job ? "" : "; ", name_of(sim, link).text);
        if (link->spinning)
            text_add(text, "spins for %s, so its holder %s never gets the processor to unlock it",
                     wanted, name_of(sim, link->wanted->holder).text);
        else if (link->wanted->holder == link->blocker)
            text_add(text, "waits for %s, held by %s", wanted, name_of(sim, link->blocker).text);
        else
            text_add(text, "is kept from %s by the ceiling of what %s holds", wanted,
                     name_of(sim, link->blocker).text);
        if (link->deadlocked && !cycle_start)
            cycle_start = link;
    }
}

void explain_blocking(Text *text, const Time blocking[BLOCKING_KIND_COUNT])
{
    int shown = 0;
    for (int kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        if (blocking[kind])
            text_add(text, "%s%s %s", shown++ ? ", " : "", time_text(blocking[kind]).text,
                     blocking_kind_name((BlockingKind)kind));
    if (!shown)
        text_add(text, "none");
}

static void explain_waiting(Text *text, const Sim *sim, const Job *job)
{
    const Scenario *scenario = sim->scenario;
    const Job *runner = sim->running;
    text_add(text, "%s ", name_of(sim, job).text);
    if (sim_job_state(sim, job) == JOB_HELD_BACK && sim->protocol->uses_ceilings)
        text_add(text, "is held back: its %s %s is not above the system ceiling %s, set by %s",
                 level_word(scenario), priority_text(scenario, job->task->level).text,
                 ceiling_text(scenario, sim_ceiling(sim)).text,
                 name_of(sim, sim->ceiling_lock->holder).text);
    else if (sim_job_state(sim, job) == JOB_HELD_BACK)
        text_add(text, "is held back: %s is in a critical section and is not preempted",
                 name_of(sim, sim->ceiling_lock->holder).text);
    else if (runner && runner->current <= job->current)
        text_add(text, "is ready with %s %s, but %s has the processor with %s%s",
                 priority_word(scenario), priority_text(scenario, job->current).text,
                 name_of(sim, runner).text, priority_text(scenario, runner->current).text,
                 runner->current == job->current ? " and wins the tie" : "");
    else
        text_add(text, "is ready, and waits for the scheduler to start it");
}

void explain_state(Text *text, const Sim *sim, const Job *job)
{
    JobState state = sim_job_state(sim, job);
    if (state == JOB_ABSENT && !job->finished)
        text_add(text, "%s is not released until %s", name_of(sim, job).text,
                 time_text(job->next_release).text);
    else if (state == JOB_ABSENT)
        text_add(text, "%s has finished",
                 job_name(sim->scenario, (JobId){job->index, job->finished}).text);
    else if (job->blocker || job->spinning)
        explain_chain(text, sim, job);
    else if (state == JOB_RUNNING)
        text_add(text, "%s runs with %s %s", name_of(sim, job).text, priority_word(sim->scenario),
                 priority_text(sim->scenario, job->current).text);
    else
        explain_waiting(text, sim, job);
    text_add(text, ".");
}

void explain_job(Text *text, const Sim *sim, const Job *job)
{
    explain_state(text, sim, job);
    if (!job->released)
        return;
    text_add(text, " ");
    if (job->wanted && !job->blocker && !job->spinning)
        text_add(text, "It has yet to ask for %s again. ",
                 sim->scenario->resources[job->wanted->index].name);
    if (sim_inversion(sim, job) != BLOCKING_NONE)
        text_add(text, "The lower job %s runs: priority inversion (%s). ",
                 name_of(sim, sim->running).text, blocking_kind_name(sim_inversion(sim, job)));
    if (job->released > job->finished + 1)
        text_add(text, "Queued behind it: %" PRId64 ". ", job->released - job->finished - 1);
    if (job->spun)
        text_add(text, "It has spun for %s. ", time_text(job->spun).text);
    text_add(text, "Blocking so far: ");
    explain_blocking(text, job->blocking);
    text_add(text, ".");
}
