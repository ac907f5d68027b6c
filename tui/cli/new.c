#include "examples/examples.h"
#include "tui/cli/commands.h"
#include "tui/host/output.h"

#include <errno.h>
#include <string.h>

int command_new(const Options *options, Setup setup)
{
    (void)setup;
    if (strcmp(options->operand, "-") == 0) {
        fputs(STARTER, stdout);
    } else if (!output_text(options->operand, STARTER, false)) {
        refuse_write(options->operand,
                     errno == EEXIST ? "it exists, and is left as it is" : strerror(errno));
        return STATUS_ERROR;
    }
    return STATUS_OK;
}
