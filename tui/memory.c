#include "tui/memory.h"

#include <stdio.h>
#include <stdlib.h>

void *must(void *allocated)
{
    if (!allocated) {
        fputs("lockstep: out of memory\n", stderr);
        exit(2);
    }
    return allocated;
}

void *grow(void *items, size_t count, size_t *capacity, size_t item_size)
{
    if (count < *capacity)
        return items;
    *capacity = 2 * count + 16;
    return must(realloc(items, *capacity * item_size));
}
