#pragma once

/* Runs a program on the terminal, and takes that back. Returns its status as a shell would. */
int terminal_lend(const char *program, char *const *arguments);
