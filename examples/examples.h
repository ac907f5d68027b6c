/* The built-in examples, in teaching order. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *name;
    const char *shows; /* one line */
    const char *yaml;
} Example;

extern const Example EXAMPLES[];
extern const size_t EXAMPLE_COUNT;

/* What `lockstep new` writes. */
extern const char STARTER[];
