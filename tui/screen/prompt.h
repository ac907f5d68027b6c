/* A question at the foot of the screen, which takes every key until it is answered. */
#pragma once

#include "tui/present/text.h"
#include "tui/screen/keys.h"

typedef void Answer(App *app, const char *text);

enum {
    MAX_OTHER_ANSWERS = 2
};

typedef struct {
    char key;
    Answer *answer;
} OtherAnswer;

typedef struct {
    Answer *answer;           /* NULL while nothing is asked */
    Answer *changed, *cancel; /* may be NULL */
    bool yes_or_no, is_path;
    OtherAnswer others[MAX_OTHER_ANSWERS]; /* beside yes and no */
    int other_count;
    bool narrows_list; /* so the arrows up and down still choose from it */
    Text question, typed, otherwise;
    Text on_tab;  /* what Tab puts on an empty line; may be empty */
    size_t caret; /* in bytes */
    Text fault;   /* what `changed` finds wrong with the line; Enter waits until it is empty */
    size_t fault_at;
} Prompt;

/* Asks for a line. An empty one gives `otherwise`, or cancels if that is empty too. */
void prompt_line(App *app, const char *question, const char *otherwise, Answer *answer);
/* The same, where Tab completes a name and ~/ is the home folder. */
void prompt_path(App *app, const char *question, const char *otherwise, Answer *answer);
/* On yes, the answer gets `subject`. */
void prompt_confirm(App *app, const char *question, const char *subject, Answer *answer);
/* Adds an answer to that question. The key is a small letter. */
void prompt_offer(App *app, char key, Answer *answer);
/* Edits a line. `changed` sees it after every key, and `cancel` gets an empty text after Esc. */
void prompt_live(App *app, const char *question, const char *line, Answer *changed, Answer *answer,
                 Answer *cancel);

bool prompt_takes(const Prompt *prompt, int key);
void prompt_key(App *app, int key);
void prompt_draw(App *app);
void prompt_free(Prompt *prompt);
