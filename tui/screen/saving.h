/* Saving the changed scenario. */
#pragma once

#include "tui/screen/app.h"

void ask_to_save(App *app);
/* As a file of its own. False, with errno set, if that could not be written. */
bool save_copy(App *app, const char *path, bool replace);
/* What save_copy() writes. The caller frees it. */
char *text_of_copy(const App *app);
