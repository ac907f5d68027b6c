#include "engine/protocols/slips.h"

#include "engine/protocols/rules.h"

static void raise_blocker_only(Sim *sim, Job *denied)
{
    Job *blocker = blocker_of(sim, denied);
    if (denied->assigned < blocker->current)
        set_priority(sim, blocker, denied->assigned,
                     (Grounds){.clause = &BLOCKER_INHERITS, .other = denied});
}

static void drop_at_any_unlock(Sim *sim, Job *job, const Hold *ended)
{
    (void)ended;
    set_priority(sim, job, job->assigned, (Grounds){.clause = &BLOCKER_INHERITS});
}

static Verdict grant_at_the_ceiling(const Sim *sim, const Job *job, Lock *lock)
{
    if (!lock->free || job->current <= sim_ceiling(sim) || holder_of(sim, sim->ceiling_lock) == job)
        return grant_if_free(sim, job, lock);
    return (Verdict){.clause = &HELD_IS_DENIED, .obstacle = lock_at(sim, sim->ceiling_lock)};
}

static const Clause *start_at_the_ceiling(const Sim *sim, const Job *job)
{
    return job->started || task_of(sim, job)->level <= sim_ceiling(sim) ? NULL : &HIGHEST_RUNS;
}

bool protocol_with_slip(const Protocol *protocol, Slip slip, Protocol *changed)
{
    *changed = *protocol;
    if (protocol->ready_queue)
        return false;
    if (slip == SLIP_AT_THE_CEILING) {
        changed->request = protocol->holds_back ? grant_if_free : grant_at_the_ceiling;
        changed->holds_back = protocol->holds_back ? start_at_the_ceiling : NULL;
        return protocol->uses_ceilings && (protocol->lends || protocol->holds_back);
    }
    if (slip == SLIP_NO_INHERITANCE) {
        changed->after_denial = NULL;
        changed->after_unlock = NULL;
    } else if (slip == SLIP_NO_CHAIN) {
        changed->after_denial = raise_blocker_only;
    } else {
        changed->after_unlock = drop_at_any_unlock;
    }
    return protocol->lends;
}

const char *slip_words(Slip slip)
{
    static const char *const words[SLIP_COUNT] = {
        "the holder does not inherit the priority of the job that it blocks",
        "an inherited priority is not passed along a chain of blocked jobs",
        "a holder drops its inherited priority too early, while it still blocks the lender",
        "a priority at the ceiling is taken for one above it. It must be strictly above"};
    return words[slip];
}
