/*
 * Every reason that is given for an event is true of the run's state at that moment.
 *
 * The program fills a sentence from the fields of the event. This test fills it from the state, and
 * checks what the sentence says about who blocks whom. A new sentence fails until it is listed.
 * The general rules have no state to be checked against, so rules.txt is a snapshot of them.
 */
#include "engine/sim/stepper.h"
#include "engine/write/writer.h"
#include "examples/examples.h"
#include "tests/support/random.h"
#include "tui/present/words/clauses.h"
#include "tui/present/words/names.h"

#include <stdlib.h>
#include <string.h>

enum {
    SEEDS = 700
};

/* J is the job of the event, O and V are the others, R is its resource and C its cause. */
typedef enum {
    J_BLOCKS_O = 1 << 0,
    O_HOLDS_R = 1 << 1,
    O_HOLDS_C = 1 << 2,
    J_HOLDS_R = 1 << 3,
    J_HOLDS_ANY = 1 << 4,
    J_HOLDS_NOTHING = 1 << 5,
    J_ROSE = 1 << 6,
    J_FELL = 1 << 7,
    J_IS_TOO_HIGH = 1 << 8,
    J_IS_TOO_LOW = 1 << 9,
    J_IS_ABOVE_O = 1 << 10,
    J_IS_BELOW_O = 1 << 11,
    J_EQUALS_O = 1 << 12,
    J_BLOCKS_V = 1 << 13,
    J_WAS_FIRST = 1 << 14,
    J_IS_FIRST_IN_FILE = 1 << 15,
    J_IS_NOT_ABOVE_C = 1 << 16,
    J_IS_NONPREEMPTIVE = 1 << 17,
    J_IS_NEGATIVE = 1 << 18,
    J_SLEEPS_LESS = 1 << 19,
    O_IS_INSIDE_R = 1 << 20,
    R_IS_FULL = 1 << 21,
    R_IS_EMPTY = 1 << 22,
} Fact;

static const struct {
    const char *says;
    unsigned facts;
} CLAIMS[] = {
    {"<J>'s priority <j> is higher than <O>'s priority <o>.", J_IS_ABOVE_O},
    {"<J> and <O> both have priority <j>, and <J> was released first.", J_EQUALS_O | J_WAS_FIRST},
    {"<J> and <O> both have priority <j>, and <J> was ready first.", J_EQUALS_O | J_WAS_FIRST},
    {"<J> and <O> both have priority <j>, and <J> is first in the file.",
     J_EQUALS_O | J_IS_FIRST_IN_FILE},
    {"<J> and <O> both have priority <j>, and <J> is ahead in the line.", J_EQUALS_O},
    {"<J> and <O> both have priority <j>, and it is the turn of <J>.", J_EQUALS_O},
    {"<O> has the higher priority <o>, but the scheduler was not called.", J_IS_BELOW_O},
    {"<J> and <O> both have priority <j>, so they take turns.", J_EQUALS_O},
    {"<J> is not preemptible, so <O> has to wait.", J_IS_NONPREEMPTIVE},
    {"<J>'s priority <j> is negative, so <O> has to wait until it blocks, sleeps or ends.",
     J_IS_NEGATIVE},
    {"Ticks are <tick> apart, so this sleep is shorter than written.", J_SLEEPS_LESS},
    {"The count of <R> is now <n>.", 0},
    {"The count of <R> is <n> already, which is its maximum.", R_IS_FULL},
    {"The count of <R> is 0, and <J> has no time left to wait.", R_IS_EMPTY},
    {"<O> has taken <R>, but inherits nothing from <J>.", O_IS_INSIDE_R | R_IS_EMPTY},
    {"<J> is queued until <O> has finished.", 0},
    {"<O> holds <R>, so it blocks <J>.", O_HOLDS_R},
    {"<O> holds <R>, so <J> spins.", O_HOLDS_R},
    {"<O> holds <C>, so <J> may not preempt it.", O_HOLDS_C},
    {"<O> holds <C>, and <J> has no time left to wait.", O_HOLDS_C},
    {"<J> is in a critical section, so no job may preempt it.", J_HOLDS_ANY},
    {"<J> needs <units> of <R>, which has <free> free.", 0},
    {"<R> now has <free> free.", 0},
    {"With <free> free, <R> has the ceiling <r>.", 0},
    {"<J>'s priority <j> is above the system ceiling <old ceiling>.", 0},
    {"<J> itself holds the resource that sets the system ceiling <old ceiling>.", J_HOLDS_ANY},
    {"<J>'s priority <j> is not above the ceiling <c> of <C>, which <O> holds.",
     O_HOLDS_C | J_IS_NOT_ABOVE_C},
    {"The system ceiling keeps the more urgent jobs from starting.", 0},
    {"<J> rises from priority <was> to <j>, the ceiling of <R>.", J_ROSE | J_HOLDS_R},
    {"<J> inherits priority <o> from <O>.", J_ROSE | J_BLOCKS_O | J_EQUALS_O},
    {"<J> inherits priority <o> from <O>, through <V>.",
     J_ROSE | J_BLOCKS_O | J_BLOCKS_V | J_EQUALS_O},
    {"<J> goes from priority <was> to <j>, because it still blocks <O>.", J_BLOCKS_O},
    {"<J> returns from priority <was> to <j>.", J_FELL},
    {"<J> returns from priority <was> to <j>, although it still blocks <O>.",
     J_BLOCKS_O | J_IS_BELOW_O},
    {"<J> returns from priority <was> to <j>, which it had at the lock.", 0},
    {"<J> now holds nothing, so it returns from priority <was> to <j>.", J_FELL | J_HOLDS_NOTHING},
    {"<J> goes from priority <was> to <j>.", 0},
    {"<J> goes from priority <was> to <j>, which <R> has saved.", 0},
    {"<O> has given up, so <J> goes from priority <was> to <j>.", 0},
    {"<O> hands <R> to <J>, before <J> has run.", J_HOLDS_R},
    {"<J> is first in the queue of <R>.", 0},
    {"<J> blocks <O>, but stays at priority <j> and does not rise to <owed>.",
     J_BLOCKS_O | J_IS_TOO_LOW},
    {"<J> stays at priority <j>, although it blocks <O>.", J_BLOCKS_O | J_IS_TOO_LOW},
    {"<J> stays at priority <j>, although it now blocks <O>.", J_BLOCKS_O | J_IS_TOO_LOW},
    {"<J> is left at priority <j>, although it blocks <O>.", J_BLOCKS_O | J_IS_TOO_LOW},
    {"The marks give <J> priority <j>, although it blocks <O> with <owed>.",
     J_BLOCKS_O | J_IS_TOO_LOW},
    {"<R> has saved priority <j>, and <J> gets that although it blocks <O>.",
     J_BLOCKS_O | J_IS_TOO_LOW},
    {"<R> has saved priority <j>, and <J> gets that. It needs only <owed>.", J_IS_TOO_HIGH},
    {"<J> still holds a mutex, so it keeps priority <j>. It needs only <owed>.",
     J_HOLDS_ANY | J_IS_TOO_HIGH},
    {"<J> keeps priority <j>, although it needs only <owed>.", J_IS_TOO_HIGH},
    {"<J> keeps priority <j> for now, although it needs only <owed>.", J_IS_TOO_HIGH},
    {"<J> is left at priority <j>, although it needs only <owed>.", J_IS_TOO_HIGH},
    {"An old mark keeps <J> at priority <j>, although it needs only <owed>.", J_IS_TOO_HIGH},
};

typedef struct {
    const Sim *sim;
    const Event *event;
    Priority was[MAX_TASKS]; /* as the events before this one have told it */
    Priority old_ceiling;
    Text said, claimed;
    Text rules; /* one a line */
    bool is_seen[COUNT(CLAIMS)];
} Checker;

static bool blocks(const Sim *sim, const Job *blocker, const Job *job)
{
    return blocker && job && (chain_reaches(sim, job, blocker) || is_blocked_by(sim, job, blocker));
}

static bool holds(const Sim *sim, const Job *job, int resource)
{
    return job && resource != NO_RESOURCE && hold_of(sim, job, resource);
}

static unsigned facts_of(const Checker *checker)
{
    const Sim *sim = checker->sim;
    const Event *event = checker->event;
    const Job *job = job_at(sim, event->job.task);
    const Job *other = job_at(sim, event->other.task);
    const Lock *lock = lock_at(sim, event->resource);
    unsigned all = lock && lock->free == sim->scenario->resources[lock->index].max ? R_IS_FULL : 0;
    all |= lock && !lock->free ? R_IS_EMPTY : 0;
    if (!job)
        return all;
    Priority owed = owed_priority(sim, job).priority;
    const struct {
        Fact fact;
        bool is_true;
    } facts[] = {
        {J_BLOCKS_O, blocks(sim, job, job_at(sim, event->other.task))},
        {J_BLOCKS_V, blocks(sim, job, job_at(sim, event->via.task))},
        {O_HOLDS_R, holds(sim, other, event->resource)},
        {O_HOLDS_C, holds(sim, other, event->cause)},
        {J_HOLDS_R, holds(sim, job, event->resource)},
        {J_HOLDS_ANY, job->holds > 0},
        {J_HOLDS_NOTHING, job->holds == 0},
        {J_ROSE, job->current < checker->was[job->index]},
        {J_FELL, job->current > checker->was[job->index]},
        {J_IS_TOO_HIGH, job->current < owed},
        {J_IS_TOO_LOW, job->current > owed},
        {J_IS_ABOVE_O, other && job->current < other->current},
        {J_IS_BELOW_O, other && job->current > other->current},
        {J_EQUALS_O, other && job->current == other->current},
        {J_IS_NONPREEMPTIVE, task_of(sim, job)->is_nonpreemptive},
        {J_IS_NEGATIVE, job->current < 0},
        {J_SLEEPS_LESS,
         job->state != JOB_SLEEPING || job->due[TIMER_WAKE_UP] - sim->now < op_of(sim, job)->wait},
        {O_IS_INSIDE_R, other && lock && is_holder(sim, other, lock->index)},
        {J_WAS_FIRST, other && job->since < other->since},
        {J_IS_FIRST_IN_FILE, other && job->index < other->index},
        {J_IS_NOT_ABOVE_C,
         event->cause != NO_RESOURCE && job->current >= sim->locks[event->cause].ceiling},
    };
    for (size_t i = 0; i < COUNT(facts); i++)
        all |= facts[i].is_true ? (unsigned)facts[i].fact : 0;
    return all;
}

static bool is_blank(const char *at, const char *blank)
{
    return strncmp(at, blank, strlen(blank)) == 0;
}

/* A blank that the event has no job or resource for stays empty, so its sentence does not match. */
static void fill_number(Checker *checker, const char *at, const Lock *lock)
{
    int units = is_blank(at, "<free>") && lock ? lock->free : checker->event->units;
    if (is_blank(at, "<tick>"))
        text_put(&checker->claimed, time_text(checker->sim->scenario->tick).text);
    if (is_blank(at, "<n>") && lock)
        text_add(&checker->claimed, "%d", lock->free);
    if (is_blank(at, "<units>") || is_blank(at, "<free>"))
        text_add(&checker->claimed, "%d unit%s", units, units == 1 ? "" : "s");
}

static void fill_blank(Checker *checker, const char *at)
{
    const Sim *sim = checker->sim;
    const Event *event = checker->event;
    const Job *job = job_at(sim, event->job.task);
    const Job *other = job_at(sim, event->other.task);
    const Lock *lock = lock_at(sim, at[1] == 'C' || at[1] == 'c' ? event->cause : event->resource);
    JobId named = at[1] == 'J' ? event->job : event->other;
    named = at[1] == 'V' ? event->via : named;
    const struct {
        const char *blank;
        Priority value;
    } priorities[] = {
        {"<j>", job ? job->current : PRIORITY_OMEGA},
        {"<o>", other ? other->current : PRIORITY_OMEGA},
        {"<was>", job ? checker->was[job->index] : PRIORITY_OMEGA},
        {"<owed>", job ? owed_priority(sim, job).priority : PRIORITY_OMEGA},
        {"<r>", lock ? lock->ceiling : PRIORITY_OMEGA},
        {"<c>", lock ? lock->ceiling : PRIORITY_OMEGA},
        {"<old ceiling>", checker->old_ceiling},
    };
    for (size_t i = 0; i < COUNT(priorities); i++)
        if (is_blank(at, priorities[i].blank))
            text_put(&checker->claimed, ceiling_text(sim->scenario, priorities[i].value).text);
    if (strchr("JOV", at[1]) && named.task != NOBODY)
        text_put(&checker->claimed, actor_name(sim->scenario, named).text);
    if (strchr("RC", at[1]) && lock)
        text_put(&checker->claimed, sim->scenario->resources[lock->index].name);
    fill_number(checker, at, lock);
}

static bool is_said(Checker *checker, const char *claim)
{
    Text *claimed = &checker->claimed;
    text_clear(claimed);
    for (const char *at; (at = strchr(claim, '<')); claim = strchr(at, '>') + 1) {
        text_put_part(claimed, claim, (size_t)(at - claim));
        if (strncmp(checker->said.bytes, claimed->bytes, claimed->length) != 0)
            return false;
        fill_blank(checker, at);
    }
    text_put(claimed, claim);
    return strcmp(checker->said.bytes, claimed->bytes) == 0;
}

static void check_reason(Checker *checker)
{
    const Sim *sim = checker->sim;
    /* unit/test_sentences.c checks when a priority is called raised. */
    for (char *at; (at = strstr(checker->said.bytes, "raised "));)
        memmove(at, at + strlen("raised "), strlen(at + strlen("raised ")) + 1);
    for (size_t i = 0; i < COUNT(CLAIMS); i++)
        if (is_said(checker, CLAIMS[i].says) && !(CLAIMS[i].facts & ~facts_of(checker))) {
            checker->is_seen[i] = true;
            return;
        }
    fail_msg("'%s' is not true at %s under %s:\n%s", checker->said.bytes, time_text(sim->now).text,
             sim->protocol->name, scenario_text(sim->scenario));
}

static void note_rule(Checker *checker, const Clause *clause)
{
    if (clause && !strstr(text_string(&checker->rules), clause->rule))
        text_add(&checker->rules, "%s\n", clause->rule);
}

static void check_event(void *context, const Event *event)
{
    Checker *checker = context;
    checker->event = event;
    note_rule(checker, event->clause);
    text_clear(&checker->said);
    if (explain_reason(&checker->said, checker->sim, event))
        check_reason(checker);
    if (event->kind == EVENT_PRIORITY || (event->kind == EVENT_RELEASE && !event->clause))
        checker->was[event->job.task] = event->value;
    if ((event->kind == EVENT_FINISH && !is_loop(&checker->sim->tasks[event->job.task])) ||
        event->kind == EVENT_ABORT)
        checker->was[event->job.task] = checker->sim->jobs[event->job.task].assigned;
    if (event->kind == EVENT_CEILING)
        checker->old_ceiling = event->value;
}

/* Under edf the same sentences have other words. */
static void check_and_free(Checker *checker, Scenario *scenario)
{
    for (int i = 0; scenario->scheduler != SCHEDULER_EDF && i < PROTOCOL_COUNT; i++) {
        if (!scenario_allows(scenario, PROTOCOLS[i]))
            continue;
        Sim *sim = must(sim_start((Setup){scenario, PROTOCOLS[i]}));
        checker->sim = sim;
        checker->old_ceiling = PRIORITY_OMEGA;
        sim->observer = (Observer){.context = checker, .event = check_event};
        sim_run(sim, INT64_MAX);
        sim_free(sim);
    }
    scenario_free(scenario);
}

static void every_reason_is_true(void **state)
{
    (void)state;
    static Checker checker;
    for (size_t i = 0; i < LESSON_COUNT; i++)
        check_and_free(&checker, scenario_of(LESSONS[i].yaml));
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        check_and_free(&checker, random_scenario(seed, ANY_SCENARIO));
        check_and_free(&checker, random_scenario(seed, BEYOND_THE_LECTURE));
        check_and_free(&checker, random_scenario(seed, LIKE_POSIX));
        check_and_free(&checker, thread_scenario(seed, PROTOCOLS[seed % PROTOCOL_COUNT]->refuses));
    }
    for (size_t i = 0; i < COUNT(CLAIMS); i++)
        if (!checker.is_seen[i])
            fail_msg("No run says: %s", CLAIMS[i].says);
    for (int i = 0; i < PROTOCOL_COUNT; i++)
        for (int rule = 0; rule < MAX_RULES; rule++)
            note_rule(&checker, PROTOCOLS[i]->rules[rule].clause);
    put_file("rules", checker.rules.bytes);
    if (shell(&output, "LC_ALL=C sort $T/rules | %s property/rules.txt 2>&1",
              getenv("LOCKSTEP_UPDATE_SNAPSHOTS") ? "tee" : "diff -"))
        fail_msg("%s", output.bytes);
    text_free(&checker.rules);
    text_free(&checker.said);
    text_free(&checker.claimed);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_reason_is_true)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
