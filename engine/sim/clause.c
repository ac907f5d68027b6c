#include "engine/sim/clause.h"

const Clause HIGHEST_RUNS = {
    .rule = "The ready job with the {highest priority} runs.",
    .reason = "{job's value} is {higher} than {other's against}.",
};

const Clause EARLIER_RELEASE_WINS = {
    .rule = "If two jobs have the same {priority}, the one that was released first runs.",
    .reason = "{job} and {other} both have {priority} {value}, and {job} was released first.",
    .importance = IMPORTANCE_LOW,
    .part_of = &HIGHEST_RUNS,
};

const Clause FILE_ORDER_WINS = {
    .rule = "If {priority} and release are the same, the job that is first in the file runs.",
    .reason = "{job} and {other} both have {priority} {value}, and {job} is first in the file.",
    .importance = IMPORTANCE_LOW,
    .part_of = &HIGHEST_RUNS,
};

const Clause JOBS_RUN_IN_ORDER = {
    .rule = "The jobs of a task run in order, so a new job waits for the old one.",
    .reason = "{job} is queued until {other} has finished.",
    .importance = IMPORTANCE_LOW,
};

const Clause SYSTEM_CEILING_FOLLOWS = {
    .rule = "The system ceiling is the highest ceiling among the held resources.",
};

const Clause CYCLE_NEVER_ENDS = {
    .rule = "If each job in a cycle waits for the next one, none of them can go on.",
    .importance = IMPORTANCE_TOP,
};

const Clause LATE_JOB_HAS_MISSED = {
    .rule = "A job that is not finished at its deadline has missed it.",
    .importance = IMPORTANCE_LOW,
};

const Clause SLEEPER_KEEPS_LOCKS = {
    .rule = "A job that sleeps gives up the processor, but keeps what it holds.",
    .importance = IMPORTANCE_LOW,
};

const Clause WAKE_UP_COUNTS_AS_RELEASE = {
    .rule = "A job is ready again when its sleep ends. For ties, that is its release.",
};

const Clause EARLIER_WAKE_UP_WINS = {
    .rule = "Among equals, the end of a job's latest sleep counts as its release.",
    .reason = "{job} and {other} both have {priority} {value}, and {job} was ready first.",
    .importance = IMPORTANCE_LOW,
    .part_of = &HIGHEST_RUNS,
};

const Clause LIMIT_ENDS_WAIT = {
    .rule = "At its time limit a job stops waiting. It asks once more when it runs.",
    .importance = IMPORTANCE_MIDDLE,
};

const Clause FAILED_LOCK_SKIPS = {
    .rule = "A job whose lock fails goes on after the matching unlock.",
    .reason = "{other} holds {cause}, and {job} has no time left to wait.",
    .importance = IMPORTANCE_MIDDLE,
};

const Clause LATE_JOB_IS_ABORTED = {
    .rule = "With on_miss: abort, a late job is removed and gives back all it holds.",
    .importance = IMPORTANCE_TOP,
};

const Clause UNITS_NEVER_SUFFICE = {
    .rule = "If only waiting jobs hold the missing units, none of them can go on.",
    .importance = IMPORTANCE_TOP,
};

const Clause CEILING_FOLLOWS_FREE_UNITS = {
    .rule = "With n units free, the ceiling is the highest {level} that takes more than n.",
    .reason_alone = "With {free} free, {resource} has the ceiling {value}.",
    .importance = IMPORTANCE_LOW,
    .part_of = &SYSTEM_CEILING_FOLLOWS,
};

const Clause LOOP_BEGINS_AGAIN = {
    .rule = "A loop begins its body again at once. It keeps its priority and its place.",
};

const Clause SLEEP_ENDS_AT_TICK = {
    .rule = "A sleep or a time limit counts whole ticks, from the last tick on.",
    .reason_alone = "Ticks are {tick} apart, so this sleep is shorter than written.",
    .importance = IMPORTANCE_MIDDLE,
};

const Clause EVERY_KEEPS_PACE = {
    .rule = "every(P) sleeps until P after the last such time, if that lies ahead.",
    .importance = IMPORTANCE_LOW,
};

const Clause TICK_ENDS_TURN = {
    .rule = "With time slicing, each tick puts the running job behind its equals.",
    .reason = "{job} and {other} both have {priority} {value}, so they take turns.",
    .importance = IMPORTANCE_MIDDLE,
};

const Clause AHEAD_IN_LINE = {
    .rule = "Equal jobs stand in a line. A job that wakes, or has had its turn, goes last.",
    .reason = "{job} and {other} both have {priority} {value}, and {job} is ahead in the line.",
    .importance = IMPORTANCE_LOW,
    .part_of = &HIGHEST_RUNS,
};

const Clause IS_NOT_PREEMPTIBLE = {
    .rule = "A job that is not preemptible runs until it finishes, sleeps or blocks.",
    .reason = "{job} is not preemptible, so {other} has to wait.",
    .importance = IMPORTANCE_MIDDLE,
};

const Clause DEPTH_IS_COUNTED = {
    .rule = "A recursive resource counts its holder's locks. Only the last unlock frees it.",
    .importance = IMPORTANCE_LOW,
};

const Clause WAIT_TAKES_ONE = {
    .rule = "A wait takes one from the count. While the count is 0, the job waits.",
    .importance = IMPORTANCE_LOW,
};

const Clause COUNT_GOES_DOWN = {
    .rule = "A wait takes one from the count, if the count is above 0.",
    .reason_alone = "The count of {resource} is now {count}.",
    .importance = IMPORTANCE_LOW,
    .part_of = &WAIT_TAKES_ONE,
};

const Clause NOBODY_INHERITS = {
    .rule = "A semaphore has no owner, so nobody inherits a priority through it.",
    .reason = "{other} has taken {resource}, but inherits nothing from {job}.",
    .importance = IMPORTANCE_HIGH,
};

const Clause SIGNAL_ADDS_ONE = {
    .rule = "A signal adds one to the count, up to the maximum.",
    .reason_alone = "The count of {resource} is now {count}.",
    .importance = IMPORTANCE_LOW,
};

const Clause SIGNAL_WAKES_WAITERS = {
    .rule = "A signal makes the waiters ready. The one that runs first takes it.",
    .importance = IMPORTANCE_LOW,
};

const Clause SIGNAL_IS_LOST = {
    .rule = "A signal is lost if the count is at its maximum already.",
    .reason_alone = "The count of {resource} is {count} already, which is its maximum.",
    .importance = IMPORTANCE_TOP,
    .part_of = &SIGNAL_ADDS_ONE,
};

const Clause FAILED_WAIT_GOES_ON = {
    .rule = "A job whose wait fails goes on with its next step, and skips nothing.",
    .reason_alone = "The count of {resource} is 0, and {job} has no time left to wait.",
    .importance = IMPORTANCE_MIDDLE,
};

const Clause NO_SIGNAL_IS_LEFT = {
    .rule = "A cycle of waits is a deadlock once nothing outside it can still signal.",
    .importance = IMPORTANCE_TOP,
};
