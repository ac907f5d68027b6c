/* Any bytes as a file. */
#include "tests/fuzz/exercise.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    exercise((const char *)data, size);
    return 0;
}
