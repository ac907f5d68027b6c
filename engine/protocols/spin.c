/* Busy waiting. */
#include "engine/protocols/rules.h"

static const Clause SPINS = {
    .rule = "A job that finds the resource held keeps the processor and asks again.",
    .reason = "{other} holds {resource}, so {job} spins.",
    .importance = IMPORTANCE_MIDDLE,
};

static Verdict request(const Sim *sim, const Job *job, Lock *lock)
{
    return !lock->free ? (Verdict){.clause = &SPINS, .obstacle = lock, .spins = true}
                       : grant_if_free(sim, job, lock);
}

const Protocol protocol_spin = {
    .name = "spin",
    .title = "busy waiting",
    .short_title = "busy waiting",
    .summary = "A waiting job keeps the processor and asks again.",
    .other_names = {"busy-waiting"},
    .rules = {{"1", &HIGHEST_RUNS}, {"2a", &FREE_IS_GRANTED}, {"2b", &SPINS}},
    .refuses = TAKES_PLAIN_MUTEXES_ONLY | FEATURE_SLEEP | FEATURE_EVERY | FEATURE_LIMIT |
               FEATURE_WAIT | FEATURE_SLICING | FEATURE_NONPREEMPTIVE,
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_LIVELOCK,
    .request = request,
};
