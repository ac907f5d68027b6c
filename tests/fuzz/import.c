/* Any bytes as XML, so that no effort goes to YAML. */
#include "tests/fuzz/exercise.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size && data[0] == '<')
        exercise((const char *)data, size);
    return 0;
}
