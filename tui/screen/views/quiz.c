/* The timeline, stopped before each decision with a question. */
#include "tui/screen/controls.h"

static bool is_open(const Quiz *quiz)
{
    return quiz->question.step && !quiz->answered;
}

static void ask(App *app)
{
    app->seeking = false;
    app->viewport.follow = true;
    quiz_ask(&app->quiz, &app->player);
}

static void forget(App *app)
{
    quiz_free(&app->quiz);
}

static void restart(App *app)
{
    forget(app);
    player_go_to_step(&app->player, 0);
    ask(app);
}

/* After a look at the help, the same question is still open. */
static void refresh(App *app)
{
    const Quiz *quiz = &app->quiz;
    app->selected = NOBODY;
    bool in_place = quiz->question.step ? app->player.step == quiz->question.step - !quiz->answered
                                        : app->player.at_end;
    if (quiz->protocol == app->player.protocol && in_place)
        return;
    if (app->player.at_end || (quiz->protocol && quiz->protocol != app->player.protocol))
        restart(app);
    else
        ask(app);
}

static void explain(App *app, Page *page)
{
    const Quiz *quiz = &app->quiz;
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
            text_add(&line, "%c) %s    ", question->kind == ASK_GRANTED ? "yn"[i] : 'a' + i,
                     question->choices[i].text);
        page_add(page, ROLE_PLAIN, "%s", text_string(&question->lead));
        page_add(page, STYLE_BOLD, "%s", question->text.bytes);
        page_take(page, ROLE_ACCENT | STYLE_BOLD, &line);
    } else {
        if (quiz->given == question->right)
            page_add(page, ROLE_GOOD | STYLE_BOLD, "Right: %s.",
                     question->choices[question->right].text);
        else
            page_add(page, ROLE_INVERSION | STYLE_BOLD, "Wrong: you said %s, and the answer is %s.",
                     question->choices[quiz->given].text, question->choices[question->right].text);
        const Sim *sim = player_state(&app->player);
        if (quiz->given != question->right && question->kind == ASK_WHO_RUNS)
            explain_state(&line, sim, &sim->jobs[question->tasks[quiz->given]]);
        page_take(page, ROLE_PLAIN, &line);
        page_add(page, ROLE_ACCENT, "Rule: %s", question->rule);
        page_add(page, ROLE_PLAIN, "%s", text_string(&app->player.sentences));
    }
    text_free(&line);
}

static void caption(App *app, Text *text)
{
    text_add(text, "quiz: %d of %d right", app->quiz.score, app->quiz.total);
    if (app->quiz.question.step)
        text_add(text, is_open(&app->quiz) ? "; above is the moment before; answer with a letter"
                                           : "; Space goes on");
}

/* A letter that is no answer is dropped, or a slip would open a view that gives the answer away. */
static bool take_key(App *app, int key)
{
    const Question *question = &app->quiz.question;
    bool yes_or_no = key == 'y' || key == 'n';
    if (!yes_or_no && (key < 'a' || key >= 'a' + MAX_CHOICES))
        return false;
    int choice = yes_or_no ? key == 'n' : key - 'a';
    if (is_open(&app->quiz) && yes_or_no == (question->kind == ASK_GRANTED) &&
        choice < question->choice_count)
        quiz_answer(&app->quiz, &app->player, choice);
    return true;
}

static void act(App *app, Action action, Input input)
{
    if (action == ACTION_PLAY && is_open(&app->quiz)) {
        text_add(&app->notice, "Answer with a letter, or step forward to skip the question.");
    } else if (action == ACTION_STEP || action == ACTION_PLAY) {
        if (is_open(&app->quiz))
            player_go_to_step(&app->player, app->quiz.question.step);
        ask(app);
    } else if (action == ACTION_START) {
        restart(app);
    } else if (action == ACTION_BACK || action == ACTION_ENTER ||
               (action >= ACTION_ZOOM_IN && action <= ACTION_SCROLL_RIGHT)) {
        control_run(app, action, input);
    } else {
        control_protocol(app, action, input);
    }
}

static void draw(App *app)
{
    TIMELINE_VIEW.draw(app);
}

static const Hint HINTS[] = {{ACTION_STEP, ACTION_NONE, "next question"},
                             {ACTION_START, ACTION_NONE, "start again"},
                             {ACTION_PROTOCOL, ACTION_NONE, "protocol"},
                             {ACTION_BACK, ACTION_NONE, "leave"},
                             {0}};

const View QUIZ_VIEW = {.draw = draw,
                        .act = act,
                        .hints = HINTS,
                        .refresh = refresh,
                        .forget = forget,
                        .explain = explain,
                        .caption = caption,
                        .take_key = take_key,
                        .hides_future = true};
