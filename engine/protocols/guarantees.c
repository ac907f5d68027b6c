#include "engine/protocols/guarantees.h"

#include <string.h>

const PropertyWords PROPERTY_WORDS[PROPERTY_COUNT] = {
    {"deadlock_free", {"deadlock", "free"}, "Jobs can wait for one another for ever."},
    {"blocks_once",
     {"blocks", "once"},
     "A job can be kept waiting for more than one section of lower jobs."},
    {"no_uncontrolled_inversion",
     {"inversion", "limited"},
     "Inversion can be uncontrolled: the lengths of the sections do not limit a wait."},
    {"no_transitive_blocking",
     {"chain", "free"},
     "Blocking can be transitive: a job waits for a holder that is waiting itself."},
    {"anomaly_free", {"anomaly", "free"}, "Less work for one job can make another job later."},
    {"shares_a_stack",
     {"one", "stack"},
     "A job can have to run while the frame of another lies on top of its own."},
    {"needs_no_ceilings",
     {"without", "ceilings"},
     "It must be known in advance who uses which resource: a job that has not even arrived can "
     "set the system ceiling."}};

const char GUARANTEE_ASSUMPTIONS[] =
    "This assumes one processor, fixed priorities, nested sections, and no sleeps or time limits.";

#define ONLY_THE_PRESENT "Its rules look only at who holds and who asks now."
#define NEVER_DENIED "A job that has started is never denied anything"

static const struct {
    const char *protocol;
    Property property;
    const char *argument;
} ARGUMENTS[] = {
    {"spin", SHARES_A_STACK,
     "A job never gives up the processor before it finishes, so a job under it cannot run. But "
     "that is also why it can spin for ever."},
    {"spin", NEEDS_NO_CEILINGS, ONLY_THE_PRESENT},
    {"none", NEEDS_NO_CEILINGS, ONLY_THE_PRESENT},

    {"npcs", DEADLOCK_FREE,
     "A holder runs until it holds nothing. So only one job holds anything, and no request is "
     "denied. Without a wait there is no cycle."},
    {"npcs", BLOCKS_ONCE,
     "Only a lower job that is in a section when a job arrives can run ahead of it. Once that "
     "section ends, no lower job is chosen until the job has finished."},
    {"npcs", NO_UNCONTROLLED_INVERSION,
     "No job can preempt a holder, so a wait ends when the section does."},
    {"npcs", NO_TRANSITIVE_BLOCKING, "A holder never waits, so no chain can form."},
    {"npcs", SHARES_A_STACK,
     NEVER_DENIED ". So it stays above the jobs that it has preempted until it finishes."},
    {"npcs", NEEDS_NO_CEILINGS, ONLY_THE_PRESENT},

    {"pip", NO_UNCONTROLLED_INVERSION,
     "The job at the end of a chain runs at the priority of all that wait for it. So a job in "
     "between cannot preempt it, and lower jobs run only inside their sections. A deadlock can "
     "still make a wait endless."},
    {"pip", NEEDS_NO_CEILINGS, ONLY_THE_PRESENT},
    {"pip-restore", NEEDS_NO_CEILINGS, ONLY_THE_PRESENT},

    {"pcp", DEADLOCK_FREE,
     "A job gets its first resource only above the ceilings of all that others hold, so it never "
     "needs any of those. A later holder thus never waits for an earlier one, and no cycle can "
     "close."},
    {"pcp", BLOCKS_ONCE,
     "While one lower job holds a ceiling at or above a job's priority, no other lower job is "
     "granted anything. So at most one such section is open when the job arrives. After it, no "
     "lower job runs until the job has finished."},
    {"pcp", NO_UNCONTROLLED_INVERSION,
     "The blocker inherits the priority of the job that it blocks, so a job in between cannot "
     "preempt it."},
    {"pcp", NO_TRANSITIVE_BLOCKING,
     "A job that holds something was above the ceilings of all earlier holders, so they cannot "
     "block it. A blocker is therefore never blocked itself."},

    {"srp", DEADLOCK_FREE,
     "A job starts only above the system ceiling, so all that it will need is free. It is never "
     "denied anything, and without a wait there is no cycle."},
    {"srp", BLOCKS_ONCE,
     "While one lower job holds a ceiling at or above a job's priority, no other lower job can "
     "start. When that section ends, the job starts, and nothing blocks it again."},
    {"srp", NO_UNCONTROLLED_INVERSION,
     "The ceiling that keeps a job from starting also keeps out every job in between."},
    {"srp", NO_TRANSITIVE_BLOCKING, NEVER_DENIED ", so no holder waits, and no chain can form."},
    {"srp", SHARES_A_STACK,
     NEVER_DENIED ". So it stays above the jobs that it has preempted until it finishes."},

    {"icpp", DEADLOCK_FREE,
     "A holder runs at the ceiling, so no other user of the resource can preempt it. No request is "
     "denied, and without a wait there is no cycle."},
    {"icpp", BLOCKS_ONCE,
     "While one lower job runs at or above a job's priority, no other lower job can run and lock. "
     "When that section ends, the job starts, and nothing blocks it again."},
    {"icpp", NO_UNCONTROLLED_INVERSION,
     "A holder that keeps a job waiting runs at its priority or above, so a job in between cannot "
     "preempt it."},
    {"icpp", NO_TRANSITIVE_BLOCKING, NEVER_DENIED ", so no holder waits, and no chain can form."},
    {"icpp", SHARES_A_STACK,
     NEVER_DENIED ". So it stays above the jobs that it has preempted until it finishes."},
};

const char *guarantee_argument(const Protocol *protocol, Property property)
{
    for (size_t i = 0; i < sizeof ARGUMENTS / sizeof *ARGUMENTS; i++)
        if (ARGUMENTS[i].property == property && strcmp(ARGUMENTS[i].protocol, protocol->name) == 0)
            return ARGUMENTS[i].argument;
    return NULL;
}
