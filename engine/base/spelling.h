/* Finding the word that was meant. */
#pragma once

/* Set the word, zero the rest, and offer each candidate. */
typedef struct {
    const char *word;
    const char *best; /* NULL while nothing is near enough */
    int distance;
} Nearest;

void nearest_offer(Nearest *nearest, const char *candidate);
