#include "tui/screen/state/quiz.h"

#include "tui/present/words/threads.h"

#include <stdio.h>

enum {
    MAX_STEPS_AHEAD = 500000,
    MAX_VALUES = 4,
};

/* One pass over a step's events. It first finds what can be asked, then words the chosen one. */
typedef struct {
    const Sim *sim;
    int seen;
    int askable[ASK_KIND_COUNT]; /* the number of the last such event, from 1; or 0 */
    Question *question;          /* NULL in the first pass */
    int target;
} Look;

static bool another_holds(const Sim *sim, int task)
{
    for (int i = 0; i < sim->hold_count; i++)
        if (sim->holds[i].job != task)
            return true;
    return false;
}

static void find_askable(Look *look, const Event *event)
{
    const Sim *sim = look->sim;
    bool contended = sim->hold_count || sim->waiter_count || !sim->scenario->resource_count ||
                     sim->scenario->features & FEATURES_OF_THREADS;
    bool asks = event->kind == EVENT_DENY ||
                (event->kind == EVENT_GIVE_UP && event->cause != NO_RESOURCE) ||
                (event->kind >= EVENT_TAKE && event->kind <= EVENT_LOST_SIGNAL);
    bool may_be_denied = sim->protocol->only_blocking == BLOCKING_NONE;
    if (asks || (event->kind == EVENT_LOCK && event->other.task == NOBODY && may_be_denied &&
                 another_holds(sim, event->job.task)))
        look->askable[ASK_GRANTED] = look->seen;
    else if (event->kind == EVENT_PRIORITY || event->kind == EVENT_RULE)
        look->askable[ASK_PRIORITY] = look->seen;
    else if (event->kind == EVENT_CEILING && sim->protocol->uses_ceilings)
        look->askable[ASK_CEILING] = look->seen;
    else if (event->kind == EVENT_DISPATCH && sim->pending_count > 1 && contended)
        look->askable[ASK_WHO_RUNS] = look->seen;
}

/* Kept in order, so that their places tell nothing. */
typedef struct {
    Priority of[MAX_VALUES];
    int count;
} Values;

static void offer(Values *values, Priority value)
{
    int place = 0;
    while (place < values->count && values->of[place] < value)
        place++;
    if (values->count == MAX_VALUES || (place < values->count && values->of[place] == value))
        return;
    for (int i = values->count++; i > place; i--)
        values->of[i] = values->of[i - 1];
    values->of[place] = value;
}

static void offer_values(Question *question, const Sim *sim, const Event *event)
{
    const Scenario *scenario = sim->scenario;
    Values values = {0};
    offer(&values, event->value);
    offer(&values, event->against);
    bool ceiling = event->kind == EVENT_CEILING;
    offer(&values, ceiling ? PRIORITY_OMEGA : sim->jobs[event->job.task].assigned);
    for (int i = 0; ceiling && i < scenario->resource_count; i++)
        offer(&values, scenario->resources[i].ceiling);
    for (int i = 0; i < sim->pending_count; i++)
        offer(&values,
              ceiling ? task_of(sim, pending_job(sim, i))->level : pending_job(sim, i)->assigned);
    for (int i = 0; i < values.count; i++) {
        snprintf(question->choices[i].text, sizeof question->choices[i].text, "%s",
                 ceiling_text(scenario, values.of[i]).text);
        question->right = values.of[i] == event->value ? i : question->right;
    }
    question->choice_count = values.count;
}

static void offer_jobs(Question *question, const Sim *sim)
{
    int others = MAX_CHOICES - 1;
    for (const Job *job = sim->jobs; job < sim->jobs + sim->scenario->task_count; job++) {
        if (job == running_job(sim))
            question->right = question->choice_count;
        else if (job->released == job->finished || others-- <= 0)
            continue;
        question->tasks[question->choice_count] = job->index;
        question->choices[question->choice_count++] = actor_name(sim->scenario, job_id(job));
    }
}

static void pose(Question *question, const Sim *sim, const Event *event)
{
    const Scenario *scenario = sim->scenario;
    JobName name = actor_name(scenario, event->job);
    question->clause = event->clause;
    if (question->kind == ASK_GRANTED) {
        JobName amount = amount_text(scenario, event->resource, event->units);
        if (event->kind == EVENT_SIGNAL || event->kind == EVENT_LOST_SIGNAL)
            text_add(&question->text, "%s signals %s. Does its count go up?",
                     event->job.task == NOBODY ? "An interrupt" : name.text, amount.text);
        else if (is_semaphore(scenario, event->resource))
            text_add(&question->text, "%s asks for %s. Can it take one now?", name.text,
                     amount.text);
        else
            text_add(&question->text, "%s asks for %s. Is the request granted?", name.text,
                     amount.text);
        question->choices[0] = (JobName){"yes"};
        question->choices[1] = (JobName){"no"};
        question->choice_count = 2;
        question->right =
            event->kind != EVENT_LOCK && event->kind != EVENT_TAKE && event->kind != EVENT_SIGNAL;
    } else if (question->kind == ASK_WHO_RUNS) {
        text_add(&question->text, "Who runs next?");
        offer_jobs(question, sim);
    } else {
        if (question->kind == ASK_PRIORITY)
            text_add(&question->text, "After this, what is %s's current %s?", name.text,
                     priority_word(scenario));
        else
            text_add(&question->text, "After this, what is the system ceiling?");
        offer_values(question, sim, event);
    }
}

static void look_at(void *context, const Event *event)
{
    Look *look = context;
    look->seen++;
    /* Only causes lead up to the question: their consequences would answer it. */
    bool is_cause =
        event->kind == EVENT_RELEASE || event->kind == EVENT_LOCK || event->kind == EVENT_DENY ||
        event->kind == EVENT_UNLOCK || event->kind == EVENT_FINISH ||
        (event->kind >= EVENT_SLEEP && event->kind <= EVENT_TURN && event->kind != EVENT_ABORT) ||
        event->clause == &LATE_JOB_IS_ABORTED;
    if (!look->question) {
        find_askable(look, event);
    } else if (look->seen == look->target) {
        pose(look->question, look->sim, event);
    } else if (look->seen < look->target && is_cause) {
        Event fact = *event;
        fact.clause = event->kind == EVENT_DENY ? event->clause : NULL;
        if (is_thread_event(look->sim->scenario, event))
            explain_thread_sentence(&look->question->lead, look->sim, event);
        else
            explain_event(&look->question->lead, look->sim, &fact);
        /* Its own event comes only after what the abort changes. */
        if (event->kind == EVENT_MISS)
            text_put(&look->question->lead, " It is aborted.");
    }
}

static void look_at_step(Sim *sim, Look *look)
{
    look->sim = sim;
    sim->observer = (Observer){.context = look, .event = look_at};
    sim_step(sim);
    sim->observer = (Observer){0};
}

/* The kind asked least so far, or ASK_KIND_COUNT if the step is trivial. */
static QuestionKind choose_kind(const Quiz *quiz, const Look *look)
{
    QuestionKind chosen = ASK_KIND_COUNT;
    for (QuestionKind kind = 0; kind < ASK_KIND_COUNT; kind++)
        if (look->askable[kind] &&
            (chosen == ASK_KIND_COUNT || quiz->asked[kind] < quiz->asked[chosen]))
            chosen = kind;
    return chosen;
}

void quiz_ask(Quiz *quiz, Player *player)
{
    Question *question = &quiz->question;
    text_free(&question->lead);
    text_free(&question->text);
    *question = (Question){.kind = ASK_KIND_COUNT};
    quiz->answered = false;
    Sim *sim = history_sim(player->history);
    Look look = {0};
    history_seek_step(player->history, player->step);
    while (question->kind == ASK_KIND_COUNT && !sim->ended &&
           sim->steps < player->step + MAX_STEPS_AHEAD) {
        look = (Look){0};
        look_at_step(sim, &look);
        question->kind = choose_kind(quiz, &look);
    }
    if (question->kind == ASK_KIND_COUNT) {
        player_go_to_step(player, sim->steps);
        return;
    }
    quiz->asked[question->kind]++;
    question->step = sim->steps;
    player_go_to_step(player, question->step - 1);
    player_state(player);
    look_at_step(sim, &(Look){.question = question, .target = look.askable[question->kind]});
    player->time = sim->now;
}

void quiz_answer(Quiz *quiz, Player *player, int choice)
{
    quiz->answered = true;
    quiz->given = choice;
    quiz->total++;
    quiz->score += choice == quiz->question.right;
    player_go_to_step(player, quiz->question.step);
}

void quiz_free(Quiz *quiz)
{
    text_free(&quiz->question.lead);
    text_free(&quiz->question.text);
    *quiz = (Quiz){0};
}
