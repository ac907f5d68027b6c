/* How quickly, and in how much memory, the program refuses each oversized file. */
#include "tests/benchmark/measure.h"
#include "tests/support/oversized.h"

#include <math.h>
#include <sys/resource.h>

int main(void)
{
    double slowest = 0;
    make_folder(NULL);
    for (const Oversized *file = OVERSIZED; file->opening; file++) {
        Text text = oversized_text(file);
        put_file("oversized", text.bytes);
        text_free(&text);
        double began = milliseconds();
        if (shell(&output, "\"$LOCKSTEP\" run $T/oversized 2>&1") != 2)
            return 1;
        slowest = fmax(slowest, milliseconds() - began);
    }
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    print_figure("refusal of a file past a limit, slowest", slowest, "ms", "under 1000");
    print_figure("the same, peak memory", (double)usage.ru_maxrss / 1024, "MiB", "under 100");
    return remove_folder(NULL);
}
