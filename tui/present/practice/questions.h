/* The questions that exams set on a scenario, each with its answer and the working. */
#pragma once

#include "engine/search/exercises/series.h"
#include "tui/present/chart/chart.h"
#include "tui/present/text.h"

enum {
    MOST_QUESTIONS = 8
};

typedef struct {
    Text text, working;
    Text known;  /* what the earlier questions have found, if this builds on them */
    Text answer; /* a number, or the name of a kind of blocking */
} ExamQuestion;

typedef struct {
    ExamQuestion of[MOST_QUESTIONS];
    int count;
} Questions;

/* None if the topic does not suit the scenario or the protocol, and none for TOPIC_SCHEDULE. */
Questions questions_on(Setup setup, Topic topic);
void questions_free(Questions *questions);

/* The run's beginning, as far as questions go into it. The caller frees it. */
Chart chart_for_questions(Setup setup);

/* "the ceilings" */
const char *topic_words(Topic topic);
/* The name of the lesson in which to revise it. */
const char *lesson_to_revise(Round round);
