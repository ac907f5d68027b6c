/* The lesson that shows that a protocol lacks a property. */
#pragma once

#include "engine/protocols/guarantees.h"
#include "examples/examples.h"

typedef struct {
    const Lesson *lesson; /* NULL if there is none */
    int64_t step;         /* after which it shows */
} Counterexample;

Counterexample counterexample_for(const Protocol *protocol, Property property);
