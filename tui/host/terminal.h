/* Cells out and keys in. curses/ and browser/ each have these functions. */
#pragma once

#include "tui/present/cells/canvas.h"

/* Keys are the bytes typed, or these. browser/input.js has them in the same order. */
enum {
    INPUT_ENTER = '\n',
    INPUT_ESCAPE = 27,
    INPUT_BACKSPACE = 127,
    INPUT_LEFT = 0x100,
    INPUT_RIGHT,
    INPUT_UP,
    INPUT_DOWN,
    INPUT_SHIFT_LEFT,
    INPUT_SHIFT_RIGHT,
    INPUT_PAGE_UP,
    INPUT_PAGE_DOWN,
    INPUT_BACK_TAB,
    INPUT_HOME,
    INPUT_END,
    INPUT_DELETE,
    INPUT_CLICK,
    INPUT_DRAG, /* the mouse has moved with its button down */
    INPUT_RELEASE,
    INPUT_PICK, /* a click on a row or a name, which the screen has turned into an `item` */
    INPUT_WHEEL_UP,
    INPUT_WHEEL_DOWN,
    INPUT_OPEN, /* the user has dropped a file or followed a link: see tab.h */
    INPUT_TIMEOUT,
    INPUT_REDRAW, /* resized, resumed, or a key with no meaning */
    INPUT_CLOSED, /* the terminal is gone, or a signal asks the program to end */
};

typedef struct {
    int key;
    int x, y; /* of a click */
    int item;
} Input;

typedef struct {
    bool ascii, no_color, no_mouse;
    bool theme_is_given;
    Theme theme;
} DisplayOptions;

/* Says why on standard error and returns false if there is no usable terminal. */
bool terminal_open(const DisplayOptions *options);
/* Leaves the terminal as it was. */
void terminal_close(void);
/* If a signal has ended the screen, the program now dies of it. */
void terminal_pass_on_signal(void);

bool terminal_has_color(void);
void terminal_size(int *width, int *height);
void terminal_show(const Canvas *canvas);
void terminal_set_mouse(bool on);
/* Waits for ever if `milliseconds` is negative, and uses no processor time meanwhile. */
Input terminal_read(int milliseconds);
