/* Saving in the scenario's own file, which keeps all that the user has not changed. */
#pragma once

#include "tui/screen/app.h"

/* It asks first, unless the file was saved here before and loses nothing more. */
void save_in_own_file(App *app, const char *path, Answer *ask_for_copy);
