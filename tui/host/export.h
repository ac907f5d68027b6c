/* Exports into files: one, or one for each step. */
#pragma once

#include "tui/present/format/formats.h"

/* Both set errno if they fail. The second numbers its files, and returns how many, or -1. */
bool export_file(Export *export, const Format *format, const char *path, bool replace);
int export_steps(Export *export, const Format *format, const char *path, bool replace);
const char *export_failure(int error);
