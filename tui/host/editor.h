/* The user's text editor. */
#pragma once

/* Gives it the terminal until it ends, and returns its exit status. */
int editor_run(const char *path);
