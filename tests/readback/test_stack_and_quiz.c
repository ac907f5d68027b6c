/* The frames of the shared stack and the answers of the quiz, against a run of the test's own. */
#include "engine/base/random.h"
#include "tests/support/printed.h"
#include "tests/support/run_record.h"
#include "tui/present/panels/stack.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>

enum {
    SEEDS = 60,
    MOST_STEPS = 40,
    MOST_QUESTIONS = 15,
};

/* From the bottom up. A job pushes a frame when it is first chosen. */
typedef struct {
    Event pushes[MOST_IN_A_SET];
    int count;
    int running;
} Stack;

static void follow(Stack *stack, const Event *event)
{
    int place = 0;
    while (place < stack->count && !same_job(stack->pushes[place].job, event->job))
        place++;
    if (event->kind == EVENT_DISPATCH && place == stack->count)
        stack->pushes[stack->count++] = *event;
    if ((event->kind == EVENT_FINISH || event->kind == EVENT_ABORT) && place < stack->count)
        for (stack->count--; place < stack->count; place++)
            stack->pushes[place] = stack->pushes[place + 1];
}

static void check_stack(Printed *printed, const Stack *stack)
{
    const Task *tasks = printed->set->scenario->tasks;
    int top = stack->count ? stack->pushes[stack->count - 1].job.task : NOBODY;
    if (top == NOBODY)
        expect_later(printed, "Shared stack: empty.");
    else if (stack->running == NOBODY)
        expect_later(printed, "Shared stack: no frame can run.");
    else if (stack->running == top)
        expect_later(printed, "Shared stack: the top frame runs.");
    else
        expect_later(printed, "%s has to run, but is buried under %s.", tasks[stack->running].name,
                     tasks[top].name);
    for (int i = stack->count; i-- > 0;) {
        int task = stack->pushes[i].job.task;
        expect_later(printed, "│ %s │ pushed at %s ", tasks[task].name,
                     time_text(stack->pushes[i].time).text);
        if (task == stack->running)
            expect_next(printed, "◂ %s", task == top ? "runs, on top" : "has to run");
    }
    int frames = 0;
    for (const char *at = printed->text.bytes; (at = strstr(at, "pushed at")); at++)
        frames++;
    expect_that(printed, frames == stack->count, "each frame is a started job");
}

static void the_stack_has_a_frame_for_each_started_job(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        TaskSet set = task_set_new(seed, FEATURE_ABORT | FEATURE_JITTER | FEATURE_ACTUAL);
        RunRecord *run = record_run(set.setup);
        Sim *sim = must(sim_start(set.setup));
        App *app = open_on_screen(&set);
        Stack stack = {0};
        headless_key(app, 's');
        for (int seen = 0; !app->player.at_end && app->player.step < MOST_STEPS;) {
            screen_handle(app, (Input){.key = INPUT_RIGHT});
            while (seen < run->event_count && run->events[seen].step <= app->player.step)
                follow(&stack, &run->events[seen++].event);
            sim_run(sim, app->player.step - sim->steps);
            stack.running = sim->running;
            Printed printed = printed_on_screen(&set, app);
            check_stack(&printed, &stack);
            printed_free(&printed);
        }
        headless_close(app);
        sim_free(sim);
        record_free(run);
        task_set_free(&set);
    }
}

/* Each job preempts the one before, so at 5 there are six frames, and J1 is on top. */
static void a_stack_on_one_row_counts_the_frames_that_it_hides(void **state)
{
    (void)state;
    setlocale(LC_CTYPE, "C.UTF-8");
    Text yaml = {0};
    text_put(&yaml, "jobs:\n");
    for (int job = 1; job <= 6; job++)
        text_add(&yaml, "- {name: J%d, release: %d, body: 9}\n", job, 6 - job);
    Scenario *scenario = scenario_of(yaml.bytes);
    Sim *sim = must(sim_start((Setup){scenario, scenario->protocol}));
    sim_run(sim, 6);
    Canvas canvas = {0};
    for (int width = 24; width < 60; width++) {
        canvas_reset(&canvas, width, 1);
        draw_stack(&canvas, (Area){0, 0, width, 1}, sim);
        text_clear(&output);
        long frames = 0;
        for (int x = 0; x < width; x++) {
            text_put(&output, canvas_text_at(&canvas, x, 0));
            frames += *canvas_text_at(&canvas, x, 0) == 'J';
        }
        assert_int_equal(strtol(output.bytes, NULL, 10) + frames, 6);
        assert_contains(output.bytes, "J1 │ top");
    }
    canvas_free(&canvas);
    sim_free(sim);
    scenario_free(scenario);
    text_free(&yaml);
}

static TimeText job_in_words(const Sim *sim, const Job *job)
{
    TimeText name;
    snprintf(name.text, sizeof name.text, task_of(sim, job)->period ? "%s#%d" : "%s",
             task_of(sim, job)->name, (int)job->finished + 1);
    return name;
}

static void note_priority(void *context, const Event *event)
{
    Priority *priorities = context;
    if (event->kind == EVENT_PRIORITY || event->kind == EVENT_RULE)
        priorities[event->job.task] = event->value;
}

/* Takes the step that the question is about, and looks at the state after it. */
static TimeText true_answer(const Printed *printed, Sim *sim)
{
    const Scenario *scenario = sim->scenario;
    /* A job can finish in that step, so its name and its priority are noted on the way. */
    TimeText names[MOST_IN_A_SET];
    Priority priorities[MOST_IN_A_SET] = {0};
    for (int i = 0; i < scenario->task_count; i++)
        names[i] = job_in_words(sim, &sim->jobs[i]);
    sim->observer = (Observer){.context = priorities, .event = note_priority};
    sim_step(sim);
    sim->observer = (Observer){0};
    if (printed_says(printed, "Who runs next?"))
        return job_in_words(sim, running_job(sim));
    if (printed_says(printed, "what is the system ceiling?"))
        return priority_or(scenario, sim_ceiling(sim), "Ω");
    for (const Job *job = sim->jobs; job < sim->jobs + scenario->task_count; job++) {
        char words[100];
        snprintf(words, sizeof words, "what is %s's current", names[job->index].text);
        if (printed_says(printed, words))
            return priority_or(scenario, priorities[job->index], "");
        for (int i = 0; i < scenario->resource_count; i++) {
            snprintf(words, sizeof words, "%s asks for %s. Is the request granted?",
                     names[job->index].text, scenario->resources[i].name);
            if (printed_says(printed, words))
                return time_or(TIME_NEVER, hold_of(sim, job, i) ? "yes" : "no");
        }
    }
    expect_that(printed, false, "it asks about a job of the run");
    return (TimeText){""};
}

/* The key of the choice with these words; or else of another choice, if there is one. */
static char key_of_choice(const Printed *printed, const char *answer, bool is_right, TimeText *said)
{
    const char *keys = printed_says(printed, "Is the request granted?") ? "yn" : "abcde";
    char key = 0;
    bool is_offered = false;
    const char *line = strstr(printed->text.bytes, *keys == 'y' ? "\ny) " : "\na) ");
    for (; line && *keys && line[1] == *keys && line[2] == ')'; keys++) {
        TimeText choice;
        int length = (int)strcspn(line + 4, " \n");
        snprintf(choice.text, sizeof choice.text, "%.*s", length, line + 4);
        line += 4 + length;
        bool matches = strcmp(choice.text, answer) == 0;
        is_offered |= matches;
        if (!key || matches == is_right) {
            key = *keys;
            *said = choice;
        }
    }
    expect_that(printed, is_offered, "the true answer is a choice");
    return key;
}

/* Returns whether the answer that it gave was right. */
static bool answer_question(App *app, const TaskSet *set, Sim *sim, bool means_to_be_right)
{
    Printed question = printed_on_screen(set, app);
    sim_run(sim, app->player.step - sim->steps);
    TimeText answer = true_answer(&question, sim);
    TimeText said = {""};
    headless_key(app, key_of_choice(&question, answer.text, means_to_be_right, &said));
    Printed reply = printed_on_screen(set, app);
    bool is_right = strcmp(said.text, answer.text) == 0;
    expect_only_if(&reply, is_right, "Right: %s.", answer.text);
    expect_only_if(&reply, !is_right, "Wrong: you said %s, and the answer is %s.", said.text,
                   answer.text);
    printed_free(&question);
    printed_free(&reply);
    return is_right;
}

/* Few sets have a request that is given up, so these are looked for. */
static TaskSet set_with_limits(uint64_t seed)
{
    for (seed *= 1000;; seed++) {
        TaskSet set = task_set_new(seed, FEATURE_LIMIT);
        RunRecord *run = record_run(set.setup);
        bool gives_up = false;
        for (int i = 0; i < run->event_count; i++)
            gives_up |= run->events[i].event.kind == EVENT_GIVE_UP;
        record_free(run);
        if (gives_up)
            return set;
        task_set_free(&set);
    }
}

static void the_quiz_takes_what_the_run_does_for_right(void **state)
{
    (void)state;
    int questions = 0;
    for (uint64_t seed = 0; seed < 2 * SEEDS; seed++) {
        uint64_t draws = seed;
        TaskSet set =
            seed % 3 ? task_set_new(seed, ~(unsigned)FEATURE_UNITS) : set_with_limits(seed);
        Sim *sim = must(sim_start(set.setup));
        App *app = open_on_screen(&set);
        headless_key(app, 'z');
        for (int total = 1, score = 0; !app->player.at_end && total <= MOST_QUESTIONS; total++) {
            score += answer_question(app, &set, sim, random_below(&draws, 3) > 0);
            headless_key(app, ' ');
            Printed printed = printed_on_screen(&set, app);
            expect_later(&printed, " %d of %d right", score, total);
            printed_free(&printed);
            questions++;
        }
        headless_close(app);
        sim_free(sim);
        task_set_free(&set);
    }
    assert_in_range(questions, 500, INT32_MAX);
}

/* Each of the 8 locks and unlocks changes both the priority and the system ceiling. */
static void the_quiz_takes_turns_between_the_questions_that_a_step_allows(void **state)
{
    (void)state;
    App *app = headless_open(
        scenario_of("protocol: icpp\nhorizon: 20\nresources: [{name: R, ceiling: 1}]\n"
                    "tasks: [{name: A, priority: 2, period: 5, body: 1 L(R) 1 U(R) 1}]"),
        "f");
    int about_priority = 0;
    int about_ceiling = 0;
    for (headless_key(app, 'z'); !app->player.at_end; headless_type(app, "a ")) {
        about_priority += strstr(headless_screen(app), "current priority?") != NULL;
        about_ceiling += strstr(headless_screen(app), "the system ceiling?") != NULL;
    }
    assert_int_equal(about_priority, 4);
    assert_int_equal(about_ceiling, 4);
    headless_close(app);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_stack_has_a_frame_for_each_started_job),
        cmocka_unit_test(a_stack_on_one_row_counts_the_frames_that_it_hides),
        cmocka_unit_test(the_quiz_takes_turns_between_the_questions_that_a_step_allows),
        cmocka_unit_test(the_quiz_takes_what_the_run_does_for_right)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
