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

const Clause LATE_JOB_RUNS_ON = {
    .rule = "A job that is not finished at its deadline has missed it, and runs on.",
    .importance = IMPORTANCE_LOW,
};
