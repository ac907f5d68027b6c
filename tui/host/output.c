/* A draft is written beside the file, and renamed once it is safely on disk. */
#include "tui/host/output.h"

#include "tui/host/signals.h"
#include "tui/present/memory.h"
#include "tui/present/text.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static struct sigaction usual_actions[ENDING_SIGNAL_COUNT];
static const char *volatile open_draft;

static void discard_and_die(int number)
{
    unlink(open_draft);
    signal(number, SIG_DFL);
    raise(number);
}

/* No signal can fall between making the draft and being ready to remove it. */
static int make_draft(char *draft)
{
    sigset_t mask = hold_ending_signals();
    int descriptor = mkstemp(draft);
    open_draft = descriptor < 0 ? NULL : draft;
    for (size_t i = 0; open_draft && i < ENDING_SIGNAL_COUNT; i++) {
        sigaction(ENDING_SIGNALS[i], NULL, &usual_actions[i]);
        if (usual_actions[i].sa_handler == SIG_DFL)
            sigaction(ENDING_SIGNALS[i], &(struct sigaction){.sa_handler = discard_and_die}, NULL);
    }
    sigprocmask(SIG_SETMASK, &mask, NULL);
    return descriptor;
}

static bool finish(Output *output, bool succeeded)
{
    int error = errno;
    if (output->draft && open_draft) {
        unlink(output->draft);
        for (size_t i = 0; i < ENDING_SIGNAL_COUNT; i++)
            sigaction(ENDING_SIGNALS[i], &usual_actions[i], NULL);
        open_draft = NULL;
    }
    free(output->draft);
    free(output->path);
    *output = (Output){0};
    errno = error;
    return succeeded;
}

static mode_t usual_mode(void)
{
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

bool output_open(Output *output, const char *path, bool replace)
{
    *output = (Output){.replace = replace};
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (exists && !S_ISREG(status.st_mode)) {
        /* Opening a pipe that nobody reads would wait for ever. */
        int descriptor = open(path, O_WRONLY | O_NONBLOCK | O_CLOEXEC);
        if (descriptor >= 0 && fcntl(descriptor, F_SETFL, 0) == 0)
            output->stream = must(fdopen(descriptor, "w"));
        return output->stream != NULL;
    }
    errno = EEXIST;
    if (exists && (!replace || access(path, W_OK) != 0))
        return false;
    /* A link keeps pointing at the file. */
    output->path = exists ? realpath(path, NULL) : must(strdup(path));
    if (!output->path)
        return false;
    const char *slash = strrchr(output->path, '/');
    Text draft = {0};
    text_add(&draft, "%.*s.lockstep-XXXXXX", slash ? (int)(slash + 1 - output->path) : 0,
             output->path);
    output->draft = draft.bytes;
    int descriptor = make_draft(output->draft);
    if (descriptor < 0)
        return finish(output, false);
    fchmod(descriptor, exists ? status.st_mode & 0777 : usual_mode());
    output->stream = must(fdopen(descriptor, "w"));
    return true;
}

static bool put_in_place(const Output *output)
{
    if (output->replace)
        return rename(output->draft, output->path) == 0;
    /* An empty file takes the name first, which fails if another has it. */
    sigset_t mask = hold_ending_signals();
    int descriptor = open(output->path, O_WRONLY | O_CREAT | O_EXCL, 0600);
    bool placed =
        descriptor >= 0 && close(descriptor) == 0 && rename(output->draft, output->path) == 0;
    int error = errno;
    if (descriptor >= 0 && !placed)
        unlink(output->path);
    sigprocmask(SIG_SETMASK, &mask, NULL);
    errno = error;
    return placed;
}

bool output_close(Output *output)
{
    bool written = fflush(output->stream) == 0 && !ferror(output->stream) &&
                   (!output->draft || fsync(fileno(output->stream)) == 0);
    int error = errno;
    bool closed = fclose(output->stream) == 0;
    if (!written)
        errno = error;
    return finish(output, written && closed && (!output->draft || put_in_place(output)));
}

bool output_text(const char *path, const char *text, bool replace)
{
    Output output;
    if (!output_open(&output, path, replace))
        return false;
    fputs(text, output.stream);
    return output_close(&output);
}
