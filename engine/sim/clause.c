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
