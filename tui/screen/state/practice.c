#include "tui/screen/state/practice.h"

#include "tui/present/memory.h"

enum {
    MOST_ATTEMPTS = 40
};

/* False if the scenario has nothing to ask on the round's topic. */
static bool pose(Practice *practice)
{
    Topic topic = practice->series.now.topic;
    questions_free(&practice->questions);
    practice->phase = PRACTICE_ASKS;
    practice->round_is_right = true;
    practice->asked = practice->pen = 0;
    labels_make(&practice->labels, practice->scenario);
    if (topic == TOPIC_SCHEDULE)
        return sketch_start(&practice->sketch, practice_setup(practice));
    practice->questions = questions_on(practice_setup(practice), topic);
    return practice->questions.count > 0;
}

static bool begin_fresh_round(Practice *practice)
{
    Series *series = &practice->series;
    for (int plans = 0; plans < SERIES_ROUNDS && series->done < SERIES_ROUNDS; plans++) {
        series_plan_round(series);
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            scenario_free(practice->scenario);
            practice->scenario = series_exercise(series, attempt);
            if (!practice->scenario)
                return false;
            if (pose(practice))
                return true;
        }
    }
    return false;
}

static bool begin_next_topic(Practice *practice)
{
    Series *series = &practice->series;
    while (series->planned < TOPIC_COUNT) {
        series->now = (Round){(Topic)series->planned++, series->only_protocol};
        if (pose(practice))
            return true;
    }
    return false;
}

static void begin_round(Practice *practice)
{
    if (!(practice->is_series ? begin_fresh_round : begin_next_topic)(practice))
        practice->phase = PRACTICE_IS_OVER;
}

void begin_series(App *app, uint64_t seed, const Protocol *protocol)
{
    practice_free(practice_of(app));
    *practice_of(app) =
        (Practice){true, {.seed = seed, .only_protocol = protocol}, .scenario = NULL};
    begin_round(practice_of(app));
    app_show(app, VIEW_PRACTICE);
}

void begin_exam_questions(App *app)
{
    practice_free(practice_of(app));
    *practice_of(app) = (Practice){.series.only_protocol = app->player.protocol,
                                   .scenario = must(scenario_copy(app->scenario))};
    begin_round(practice_of(app));
    app_show(app, VIEW_PRACTICE);
}

void practice_mark(Practice *practice, bool is_right)
{
    practice->phase = PRACTICE_MARKS;
    practice->answer_is_right = is_right;
    practice->round_is_right &= is_right;
}

void practice_go_on(Practice *practice)
{
    practice->round_is_right &= practice->phase == PRACTICE_MARKS;
    practice->phase = PRACTICE_ASKS;
    if (++practice->asked < practice->questions.count)
        return;
    series_end_round(&practice->series, practice->round_is_right);
    begin_round(practice);
}

void practice_end(Practice *practice)
{
    bool is_whole =
        practice->phase == PRACTICE_MARKS && practice->asked + 1 >= practice->questions.count;
    if (is_whole || !practice->round_is_right)
        series_end_round(&practice->series, practice->round_is_right);
    practice->phase = PRACTICE_IS_OVER;
}

void practice_free(Practice *practice)
{
    questions_free(&practice->questions);
    scenario_free(practice->scenario);
    text_free(&practice->given);
    practice->scenario = NULL;
}
