/* What the screen needs to know about paths. */
#pragma once

#include "tui/present/text.h"

#include <stdbool.h>

/* Replaces a leading ~/ with the user's home folder. */
void expand_home(Text *path);
/* As far as all the names that begin so agree. */
void complete_path(Text *path);
/* Whether it exists and is no plain file, such as a folder, a pipe or a terminal. */
bool is_special_file(const char *path);
const char *temporary_folder(void);
void remove_file(const char *path);
