#include "tui/present/memory.h"

#include <stdio.h>
#include <stdlib.h>

void must_succeed(bool succeeded)
{
    if (!succeeded) {
        fputs("lockstep: out of memory\n", stderr);
        exit(2);
    }
}

void *must(void *allocated)
{
    must_succeed(allocated != NULL);
    return allocated;
}

void *grow(void *items, size_t count, size_t *capacity, size_t item_size)
{
    if (count < *capacity)
        return items;
    *capacity = 2 * count + 16;
    return must(realloc(items, *capacity * item_size));
}
