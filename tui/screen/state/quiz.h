/* Questions about the next decision of a run, and their answers, both taken from its events. */
#pragma once

#include "tui/present/words/events.h"
#include "tui/screen/state/player.h"

typedef enum {
    ASK_GRANTED,
    ASK_PRIORITY,
    ASK_CEILING,
    ASK_WHO_RUNS,
    ASK_KIND_COUNT,
} QuestionKind;

enum {
    MAX_CHOICES = 5
};

typedef struct {
    QuestionKind kind;
    int64_t step;    /* that it is about; 0 if there is no question left */
    Text lead, text; /* what leads up to it, and the question itself */
    JobName choices[MAX_CHOICES];
    int tasks[MAX_CHOICES]; /* where the choices are jobs */
    int choice_count, right;
    const Clause *clause; /* behind the answer */
} Question;

/* Zero-initialise it. */
typedef struct {
    Question question;
    bool answered;
    int given;
    int asked[ASK_KIND_COUNT];
    int score, total;
} Quiz;

/* Puts the cursor just before the next step that is worth a question, or else at the end. */
void quiz_ask(Quiz *quiz, Player *player);
/* Scores the choice, and takes the step. */
void quiz_answer(Quiz *quiz, Player *player, int choice);
void quiz_free(Quiz *quiz);
