/* Each line is one job's body, in the notation that its first character picks. */
#include "tests/fuzz/exercise.h"
#include "tui/present/text.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const notations[][2] = {
        {"body: |\n    ", ""}, {"letters: |\n    ", ""}, {"wcet: 9\n  sections: [", "]"}};
    Text yaml = {0};
    text_add(&yaml, "jobs:\n");
    const char *line = (const char *)data;
    const char *end = line + size;
    for (int job = 0; line < end; job++) {
        const char *stop = memchr(line + 1, '\n', (size_t)(end - line - 1));
        stop = stop ? stop : end;
        const char *const *notation = notations[(unsigned char)*line % 3];
        text_add(&yaml, "- name: J%d\n  release: %d\n  %s%.*s%s\n", job, job < 4 ? 4 - job : 0,
                 notation[0], (int)(stop - line - 1), line + 1, notation[1]);
        line = stop + (stop < end);
    }
    exercise(yaml.bytes, yaml.length);
    text_free(&yaml);
    return 0;
}
