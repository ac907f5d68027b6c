/* What a browser's tab has, and a terminal lacks. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#ifdef __EMSCRIPTEN__
#define QUIT_HELP "the list of lessons"
#else
#define QUIT_HELP "quit"
#endif

enum {
    MAX_BUTTONS = 24
};

/* What a link holds. */
typedef struct {
    const char *source;   /* a lesson's name, a file or a folder; empty for the list of lessons */
    const char *protocol; /* empty for the scenario's own */
    int64_t step, above;  /* of the run and of the one above it; below 0 if not given */
} Bookmark;

/* For a touch screen. */
typedef struct {
    struct {
        int key;
        char words[80];
    } of[MAX_BUTTONS];
    int count;
} Buttons;

/* What the page needs to know about a frame, beside its cells. */
typedef struct {
    Bookmark place;
    const char *title;
    const char *yaml; /* of the scenario on screen; empty if its source has the same */
    bool is_unsaved;
    const char *spoken; /* by a screen reader */
    bool takes_text;    /* a line is being typed */
    bool asks;          /* the last row has a question, and no footer */
    Buttons buttons;
} TabState;

typedef struct {
    /* What INPUT_OPEN asks for. It holds until the next input. */
    Bookmark (*request)(void);
    void (*tell)(const TabState *state);
    /* The user gets the file as a download. */
    void (*offer_file)(const char *path);
} Tab;

/* NULL on a terminal. */
extern const Tab *const TAB;
