/* Allocation for the front end, where running out of memory ends the program with a message. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Returns its argument, which must not be NULL. */
void *must(void *allocated);

/* For an engine function that is false when memory runs out. */
void must_succeed(bool succeeded);

/* The array, with room for one more item than `count`. */
void *grow(void *items, size_t count, size_t *capacity, size_t item_size);

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
