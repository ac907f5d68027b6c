/* Finding the word that was meant. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/*
 * Each of the words has a space on both sides, and a * at its end stands for any ending. Case does
 * not count.
 */
bool is_listed(const char *words, const char *word, size_t length);

/* Set the word, zero the rest, and offer each candidate. */
typedef struct {
    const char *word;
    const char *best; /* NULL while nothing is near enough */
    int distance;
} Nearest;

void nearest_offer(Nearest *nearest, const char *candidate);
