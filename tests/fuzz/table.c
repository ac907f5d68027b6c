/* Any bytes that pass for a table, so that no effort goes to YAML. */
#include "engine/read/import/import.h"
#include "tests/fuzz/exercise.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = strndup((const char *)data, size);
    if (text && is_table(text))
        exercise((const char *)data, size);
    free(text);
    return 0;
}
