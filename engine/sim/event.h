/* What the stepper reports. An event carries its reason as data; the front end words it. */
#pragma once

#include "engine/sim/protocol.h"

enum {
    NOBODY = -1,
    NO_RESOURCE = -1
};

typedef struct {
    int task;         /* index into Scenario.tasks, or NOBODY */
    int64_t instance; /* from 1 */
} JobId;

static inline bool same_job(JobId a, JobId b)
{
    return a.task == b.task && a.instance == b.instance;
}

typedef enum {
    EVENT_RELEASE,
    EVENT_LOCK,
    EVENT_DENY,
    EVENT_UNLOCK,
    EVENT_WAKE,
    EVENT_PRIORITY,
    EVENT_CEILING,
    EVENT_HELD_BACK,
    EVENT_DISPATCH,
    EVENT_IDLE,
    EVENT_FINISH,
    EVENT_MISS,
    EVENT_DEADLOCK,
    EVENT_LIVELOCK,
    EVENT_SLEEP,
    EVENT_WAKE_UP,
    EVENT_TIMEOUT,
    EVENT_GIVE_UP,
    EVENT_ABORT,
    EVENT_TAKE,
    EVENT_WAIT,
    EVENT_SIGNAL,
    EVENT_LOST_SIGNAL,
    EVENT_DEPTH,
    EVENT_NO_SLEEP,
    EVENT_TURN,
    EVENT_RULE,
    EVENT_END,
    EVENT_KIND_COUNT,
} EventKind;

/*
 * Fields not named for a kind are NOBODY, NO_RESOURCE or 0.
 *
 * RELEASE    job, value = its assigned priority. If it is queued, other = its predecessor. A loop's
 *            next round is released right after the FINISH of the last.
 * LOCK       job, resource, value = its current priority, against = the system ceiling before. If
 *            a kernel hands it over, other = the job that had it.
 * DENY       as LOCK, and other = the blocker, cause = the resource that is in the way.
 * UNLOCK     job, resource.
 * WAKE       job is ready to ask for resource again; other = its former blocker, or the sender of
 *            the signal.
 * PRIORITY   job, value = new, against = old; other, via and resource as its clause needs them.
 * CEILING    value = new system ceiling, against = old, resource = the one that sets the new.
 * HELD_BACK  job, value = its level, against = the system ceiling, cause = the resource that sets
 *            it, other = its holder.
 * DISPATCH   job gets the processor (or keeps it, when a release does not preempt it), value = its
 *            current priority; other = the best job that could run instead, against = its current
 *            priority. via = who had the processor before (may be job itself, or NOBODY).
 * IDLE       nothing.
 * FINISH     job, value = its release time, against = its absolute deadline or TIME_NEVER.
 * MISS       job.
 * DEADLOCK   job is in a new one, and wants resource, held by other. Follow the blockers in the
 *            stepper's state for the rest of the cycle.
 * LIVELOCK   job spins for resource, held by other.
 * SLEEP      job, value = when it wakes up.
 * WAKE_UP    job.
 * TIMEOUT    job has reached the limit of its request for resource.
 * GIVE_UP    job goes on without resource: after its section, or after its wait.
 * ABORT      job is removed. Its miss and its unlocks come just before.
 * TAKE       job takes one from the count of resource, which is then value.
 * WAIT       job waits for resource, whose count is 0; other = a job that is inside it.
 * SIGNAL     job, or with NOBODY an interrupt, raises the count of resource to value.
 * LOST_SIGNAL  the same, but the count stays at value.
 * DEPTH      job holds resource value times, and before this against times.
 * NO_SLEEP   job's sleep or `every` takes no time; value = when it would have ended.
 * TURN       a tick ends job's turn; other = an equal job that is ready.
 * RULE       a kernel leaves job's priority at value, where inheritance by the book gives against.
 * END        value = the Outcome.
 */
typedef struct Event {
    Time time;
    EventKind kind;
    const Clause *clause; /* the rule behind it, or NULL */
    JobId job, other, via;
    int resource, cause;
    int units; /* LOCK, DENY, UNLOCK */
    int64_t value, against;
} Event;
