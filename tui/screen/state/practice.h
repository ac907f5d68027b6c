/* Where a student stands in a series of exercises, or in the questions on the open scenario. */
#pragma once

#include "engine/search/exercises/sketch.h"
#include "tui/present/practice/questions.h"
#include "tui/screen/app.h"

typedef enum {
    PRACTICE_ASKS,
    PRACTICE_MARKS, /* the answer is given, and the verdict shows */
    PRACTICE_IS_OVER,
} PracticePhase;

/* The state of VIEW_PRACTICE. */
typedef struct {
    bool is_series;
    Series series; /* on the open scenario, only its score and its round count */
    Scenario *scenario;
    Labels labels;
    PracticePhase phase;
    bool round_is_right, answer_is_right;
    Sketch sketch; /* for TOPIC_SCHEDULE */
    int pen;       /* the task that is drawn next */
    Questions questions;
    int asked;
    Text given;
} Practice;

static inline Practice *practice_of(const App *app)
{
    return app->states[VIEW_PRACTICE];
}

static inline Setup practice_setup(const Practice *practice)
{
    return (Setup){practice->scenario, practice->series.now.protocol};
}

/* Both show the view. The protocol may be NULL for a mix. */
void begin_series(App *app, uint64_t seed, const Protocol *protocol);
void begin_exam_questions(App *app);

void practice_mark(Practice *practice, bool is_right);
/* To the next question, or the next round, or the end. An open question counts as wrong. */
void practice_go_on(Practice *practice);
/* A round that is only begun counts if it already has a wrong answer. */
void practice_end(Practice *practice);
void practice_free(Practice *practice);
