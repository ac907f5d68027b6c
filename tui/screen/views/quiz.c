/* The timeline, stopped before each decision with a question. */
#include "tui/screen/state/quiz.h"
#include "tui/present/words/narration.h"
#include "tui/screen/lecture.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/parts/panels.h"
#include "tui/screen/parts/run_screen.h"
#include "tui/screen/playback.h"
#include "tui/screen/views/views.h"

typedef struct {
    Quiz quiz;
    RunId run;
} QuizView;

static Quiz *quiz_of(const App *app)
{
    return &((QuizView *)app->states[VIEW_QUIZ])->quiz;
}

static bool is_open(const Quiz *quiz)
{
    return quiz->question.step && !quiz->answered;
}

static void ask(App *app)
{
    app->seeking = false;
    app->viewport.follow = true;
    quiz_ask(quiz_of(app), &app->player);
}

static void clear(App *app)
{
    quiz_free(quiz_of(app));
}

static void restart(App *app)
{
    clear(app);
    player_go_to_step(&app->player, 0);
    ask(app);
}

/* After a look at the help, the same question is still open. */
static void refresh(App *app)
{
    const Quiz *quiz = quiz_of(app);
    app->selected = NOBODY;
    bool in_place = quiz->question.step ? app->player.step == quiz->question.step - !quiz->answered
                                        : app->player.at_end;
    RunId *run = &((QuizView *)app->states[VIEW_QUIZ])->run;
    uint64_t serial = run->serial;
    bool changed = app_run_has_changed(app, run);
    if (!changed && in_place)
        return;
    if (run->serial != serial)
        clear(app);
    if (app->player.at_end || (changed && run->serial == serial))
        restart(app);
    else
        ask(app);
}

static int letter_of(const Question *question, int choice)
{
    return question->kind == ASK_GRANTED ? "yn"[choice] : 'a' + choice;
}

static void add_answers(App *app, Buttons *buttons)
{
    const Question *question = &quiz_of(app)->question;
    for (int i = 0; is_open(quiz_of(app)) && i < question->choice_count; i++)
        buttons_add(buttons, letter_of(question, i), "%c) %s", letter_of(question, i),
                    question->choices[i].text);
}

static void explain(App *app, Page *page)
{
    const Quiz *quiz = quiz_of(app);
    const Question *question = &quiz->question;
    if (!question->step) {
        page_add(page, STYLE_BOLD, "%s You got %d of %d right.",
                 app->player.at_end ? "No decision is left to ask about."
                                    : "No decision to ask about this far.",
                 quiz->score, quiz->total);
        page_add(page, ROLE_DIM, "Home starts again, and so does another protocol.");
        return;
    }
    Text line = {0};
    if (!quiz->answered) {
        for (int i = 0; i < question->choice_count; i++)
            text_add(&line, "%c) %s    ", letter_of(question, i), question->choices[i].text);
        page_add(page, ROLE_PLAIN, "%s", text_string(&question->lead));
        page_add(page, STYLE_BOLD, "%s", question->text.bytes);
        page_take(page, ROLE_ACCENT | STYLE_BOLD, &line);
    } else {
        if (quiz->given == question->right)
            page_add(page, ROLE_GOOD | STYLE_BOLD, "Right: %s.",
                     question->choices[question->right].text);
        else
            page_add(page, ROLE_TROUBLE | STYLE_BOLD, "Wrong: you said %s, and the answer is %s.",
                     question->choices[quiz->given].text, question->choices[question->right].text);
        const Sim *sim = player_state(&app->player);
        if (quiz->given != question->right && question->kind == ASK_WHO_RUNS)
            explain_state(&line, sim, &sim->jobs[question->tasks[quiz->given]]);
        page_offer(page, PRECEDENCE_REASON, ROLE_PLAIN, text_string(&line));
        page_add(page, ROLE_PLAIN, "%s", text_string(&app->player.words.headline));
        add_rule(page, PRECEDENCE_REASON, app_setup(app), question->clause);
        add_reasons(page, &app->player.words, app_view(app)->says_all, PRECEDENCE_DETAIL);
    }
    text_free(&line);
}

static void caption(App *app, Text *text)
{
    text_add(text, "quiz: %d of %d right", quiz_of(app)->score, quiz_of(app)->total);
    if (quiz_of(app)->question.step)
        text_add(text, is_open(quiz_of(app)) ? "; above is the moment before; press a letter"
                                             : "; Space goes on");
}

/* A letter that is no answer is dropped, or a slip would open a view that gives the answer away. */
static void answer(App *app, int direction)
{
    (void)direction;
    int key = app->input.key;
    const Question *question = &quiz_of(app)->question;
    bool yes_or_no = key == 'y' || key == 'n';
    int choice = yes_or_no ? key == 'n' : key - 'a';
    if (is_open(quiz_of(app)) && yes_or_no == (question->kind == ASK_GRANTED) &&
        choice < question->choice_count)
        quiz_answer(quiz_of(app), &app->player, choice);
}

static void next_question(App *app, int direction)
{
    (void)direction;
    const Quiz *quiz = quiz_of(app);
    if (app->input.key == ' ' && is_open(quiz)) {
        text_add(&app->notice, "Answer with a letter, or step forward to skip the question.");
        return;
    }
    if (app->input.key == INPUT_PAGE_DOWN && !quiz->question.step && app->player.at_end) {
        lecture_go_on(app, 1);
        return;
    }
    if (is_open(quiz))
        player_go_to_step(&app->player, quiz->question.step);
    ask(app);
}

static void start_again(App *app, int direction)
{
    (void)direction;
    restart(app);
}

static const Binding KEYS[] = {
    {{'a', 'b', 'c', 'd', 'e', 'y', 'n'}, {0}, answer, NULL},
    {{INPUT_RIGHT, 'l', INPUT_PAGE_DOWN, ' '}, {0}, next_question, "the next question"},
    {{INPUT_HOME, 'g'}, {0}, start_again, "start again"},
    END_OF_KEYS,
};

static const Hint HINTS[] = {{INPUT_RIGHT, "next question", NULL},
                             {INPUT_HOME, "start again", NULL},
                             {'Z', "exam questions", NULL},
                             {'z', "leave", is_first_view},
                             {INPUT_ESCAPE, "leave", app_can_go_back},
                             {0}};

const View QUIZ_VIEW = {.key = 'z',
                        .draw = draw_run_screen,
                        .state_size = sizeof(QuizView),
                        .keymaps = {KEYS, ZOOM_KEYS, RUN_VIEW_KEYS, PANEL_KEYS, SHARED_KEYS},
                        .hints = HINTS,
                        .add_answers = add_answers,
                        .refresh = refresh,
                        .clear = clear,
                        .explain = explain,
                        .caption = caption,
                        .hides_future = true};
