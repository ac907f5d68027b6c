/* The page's functions. bridge.js leads each to the method of its name in host.js. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

int bridge_columns(void);
int bridge_rows(void);
bool bridge_is_dark(void);
void bridge_set_mouse(bool on);

/* The runs that follow replace that row. Colours are 0xRRGGBB, or -1 for the page's own. */
void bridge_begin_row(int y);
void bridge_add_run(const char *text, int columns, int32_t color, int32_t ground, bool is_bold,
                    bool is_underlined);

/* These two return to the browser until they have their answer. */
void bridge_await_input(int milliseconds);
void bridge_edit(const char *path);

/* Of the input that has come. The key is as in terminal.h. */
int bridge_input_key(void);
int bridge_input_x(void);
int bridge_input_y(void);
/* Of the last request to open something. The caller frees the texts. */
char *bridge_requested_source(void);
char *bridge_requested_protocol(void);
double bridge_requested_step(bool of_run_above);

/* The buttons come first, and bridge_tell() ends the frame. */
void bridge_add_button(int key, const char *words);
void bridge_tell(const char *source, const char *protocol, double step, double above,
                 const char *title, const char *yaml, bool is_unsaved, const char *spoken,
                 bool takes_text, bool asks);
void bridge_offer_file(const char *path);
