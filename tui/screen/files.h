/* What the screen does with files. */
#pragma once

#include "tui/screen/app.h"

bool has_unsaved_changes(const App *app);
/* Goes on with `then` at once, or after asking if there are changes that it would lose. */
void unless_unsaved(App *app, const char *subject, Answer *then);

/* Asks for a file's name, offering the scenario's own with that ending. */
void ask_for_file(App *app, const char *question, const char *ending, Answer *answer);

/* Says why the write failed, or, if the file exists, asks whether `replace` is to go ahead. */
void write_failed(App *app, const char *path, const char *reason, Answer *replace);

void open_new_scenario(App *app);
void ask_to_open(App *app);
/* A lesson's name or a file. False, after a notice, if it does not open. */
bool open_source(App *app, const char *source);
/* The same, under that protocol if the scenario allows it. */
bool open_source_under(App *app, const char *source, const Protocol *protocol);
/* As the course. False if it is no folder. */
bool open_if_folder(App *app, const char *source);

/* Of the course. Past either end, it shows the list. */
void open_lesson(App *app, int index);
