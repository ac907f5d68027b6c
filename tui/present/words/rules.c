/* Each rule in one sentence, and which of a step's rules matters most. */
#include "tui/present/words/explain.h"

static const struct {
    int weight;
    const char *sentence;
} RULES[] = {
    [RULE_QUEUED] = {3, "a task's jobs run in order, so a new one queues behind the old."},
    [RULE_FREE] = {2, "a free resource is granted."},
    [RULE_ALWAYS_GRANT] = {2, "every request is granted: any waiting came before the job ran."},
    [RULE_ABOVE_CEILING] = {4, "a free resource goes to a job strictly above the system ceiling."},
    [RULE_OWNS_CEILING] = {4, "the job that sets the system ceiling may take any free resource."},
    [RULE_HELD] = {5, "a job that asks for a held resource is blocked by its holder."},
    [RULE_BUSY_WAIT] = {5, "a busy-waiting job keeps the processor, which the holder needs."},
    [RULE_NOT_ABOVE_CEILING] =
        {7, "a free resource is denied unless the job is above the system ceiling."},
    [RULE_INHERIT] = {6, "a job runs at the highest priority among the jobs that it blocks."},
    [RULE_STILL_OWED] = {6, "a job keeps an inherited priority while it blocks its owner."},
    [RULE_DISINHERIT] = {6, "an inherited priority lasts only as long as the blocking."},
    [RULE_RESTORE] = {6, "an unlock restores the priority that the job had at the lock."},
    [RULE_TAKE_CEILING] = {6, "a job runs at the ceiling of what it holds, from the lock on."},
    [RULE_LEAVE_CEILING] = {6, "a job keeps a ceiling only while it holds that resource."},
    [RULE_HIGHEST_PRIORITY] = {1, "the ready job with the highest current priority runs."},
    [RULE_EARLIER_RELEASE] = {3, "between equal priorities, the earlier release runs."},
    [RULE_FILE_ORDER] = {3, "between equal priorities and releases, the first in the file runs."},
    [RULE_NO_PREEMPTION] = {5, "a job that holds a resource is not preempted."},
    [RULE_NO_JOB_STARTS] = {5, "a job starts only when it is strictly above the system ceiling."},
    [RULE_SYSTEM_CEILING] = {0,
                             "the system ceiling is the highest ceiling among the held resources."},
};

const char *explain_rule(const Scenario *scenario, const Event *event)
{
    if (scenario->scheduler == SCHEDULER_EDF && event->rule == RULE_HIGHEST_PRIORITY)
        return "the ready job with the earliest deadline runs.";
    if (scenario->scheduler == SCHEDULER_EDF && event->rule == RULE_INHERIT)
        return "a job runs with the earliest deadline among the jobs that it blocks.";
    if (event->kind == EVENT_DEADLOCK)
        return "jobs in a cycle, each waiting for what the next holds, never go on.";
    if (event->kind == EVENT_MISS)
        return "a job unfinished at its deadline has missed it, and runs on.";
    if (event->kind == EVENT_HELD_BACK && event->rule == RULE_NOT_ABOVE_CEILING)
        return RULES[RULE_NO_JOB_STARTS].sentence;
    return RULES[event->rule].sentence;
}

int rule_weight(const Event *event)
{
    return event->kind == EVENT_DEADLOCK ? 9 : RULES[event->rule].weight;
}
