/* What the libFuzzer targets share. */
#pragma once

#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Reads the bytes and, if they load, puts the scenario through the engine. Aborts on a fault. */
void exercise(const char *bytes, size_t size);
