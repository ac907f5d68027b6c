/* Keys and what they do. The same tables drive the keyboard, the help and the footer. */
#pragma once

#include "tui/host/tab.h"
#include "tui/host/terminal.h"

typedef struct App App;

enum {
    MAX_KEYS = 10
};

/* A table of these, a keymap, ends with one without `act`. */
typedef struct {
    int keys[MAX_KEYS]; /* up to a 0 */
    int opposite[4];    /* these do it the other way */
    /* The direction is 1, or -1 for an opposite key. The input itself is in App.input. */
    void (*act)(App *app, int direction);
    /* NULL leaves it out of the help. With a | in it, the opposite keys have an entry too. */
    const char *help;
} Binding;

#define END_OF_KEYS                                                                                \
    {                                                                                              \
        .act = NULL                                                                                \
    }
#define DOWN_UP                                                                                    \
    {INPUT_DOWN, 'j'},                                                                             \
    {                                                                                              \
        INPUT_UP, 'k'                                                                              \
    }

/* An entry of a footer, of which at most seven may matter at once. A table of these ends with one
 * without words. */
typedef struct {
    int key;
    const char *words;
    bool (*matters)(const App *app); /* NULL: always */
} Hint;

/* 1 or -1 if the binding has the key, else 0. */
int binding_direction(const Binding *binding, int key);
/* The first with that key, in keymaps up to a NULL. May be NULL. */
const Binding *binding_for(const Binding *const *keymaps, int key);

typedef struct {
    char text[64];
} KeyNames;

KeyNames key_name(int key, bool ascii);
/* For the help: all its keys in that direction, or with 0 in both. */
KeyNames binding_names(const Binding *binding, int direction, bool ascii);
/* For a footer: only the first key of each direction. */
KeyNames binding_short_names(const Binding *binding, bool ascii);

__attribute__((format(printf, 3, 4))) void buttons_add(Buttons *buttons, int key,
                                                       const char *format, ...);
