/*
 * A draft is written beside the file, and renamed once it is safely on disk. Where that would part
 * the file from its other names or from its owner, the finished draft is copied into it instead.
 */
#include "tui/host/output.h"

#include "tui/host/signals.h"
#include "tui/host/tab.h"
#include "tui/present/memory.h"
#include "tui/present/text.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MAX_LINKS = 40
};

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

/* The number of the open file that a name such as /dev/stdout stands for, or -1. */
static int descriptor_named(const char *path)
{
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    if (strcmp(path, "/dev/stdout") == 0 || strcmp(path, "/dev/stderr") == 0)
        return strcmp(path, "/dev/stdout") == 0 ? STDOUT_FILENO : STDERR_FILENO;
    for (size_t i = 0; i < COUNT(folders); i++) {
        if (strncmp(path, folders[i], strlen(folders[i])) != 0)
            continue;
        const char *number = path + strlen(folders[i]);
        if (*number && strlen(number) < 8 && !number[strspn(number, "0123456789")])
            return (int)strtol(number, NULL, 10);
    }
    return -1;
}

/* Where the links lead, even if nothing is there yet. NULL if they go round in a circle. */
static char *follow_links(const char *path)
{
    Text end = {0};
    text_put(&end, path);
    for (int links = 0; links < MAX_LINKS; links++) {
        char target[PATH_MAX];
        ssize_t length = descriptor_named(text_string(&end)) < 0
                             ? readlink(text_string(&end), target, sizeof target)
                             : -1;
        if (length <= 0) {
            char *found = must(strdup(text_string(&end)));
            text_free(&end);
            return found;
        }
        const char *slash = strrchr(end.bytes, '/');
        end.length = *target == '/' || !slash ? 0 : (size_t)(slash + 1 - end.bytes);
        text_put_part(&end, target, (size_t)length);
    }
    text_free(&end);
    errno = ELOOP;
    return NULL;
}

static bool write_directly(Output *output, int descriptor)
{
    output->stream = descriptor < 0 ? NULL : fdopen(descriptor, "w");
    if (output->stream)
        return true;
    int error = errno;
    if (descriptor >= 0)
        close(descriptor);
    errno = error;
    return finish(output, false);
}

bool output_open(Output *output, const char *path, bool replace)
{
    *output = (Output){.replace = replace, .path = follow_links(path)};
    if (!output->path)
        return false;
    if (descriptor_named(output->path) >= 0)
        return write_directly(output, dup(descriptor_named(output->path)));
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (exists && !S_ISREG(status.st_mode)) {
        /* Opening a pipe that nobody reads would wait for ever. */
        int descriptor = open(path, O_WRONLY | O_NONBLOCK | O_CLOEXEC);
        if (descriptor >= 0)
            fcntl(descriptor, F_SETFL, 0);
        return write_directly(output, descriptor);
    }
    errno = EEXIST;
    if (exists && (!replace || access(path, W_OK) != 0))
        return finish(output, false);
    const char *slash = strrchr(output->path, '/');
    Text draft = {0};
    text_add(&draft, "%.*s.lockstep-XXXXXX", slash ? (int)(slash + 1 - output->path) : 0,
             output->path);
    output->draft = draft.bytes;
    int descriptor = make_draft(output->draft);
    if (descriptor < 0)
        return finish(output, false);
    output->is_copied =
        exists && (status.st_nlink > 1 || fchown(descriptor, status.st_uid, status.st_gid) != 0);
    fchmod(descriptor, exists ? status.st_mode & 0777 : usual_mode());
    output->stream = must(fdopen(descriptor, "w"));
    return true;
}

static bool copy_part(int from, int to, off_t start, off_t end)
{
    char bytes[BUFSIZ];
    for (ssize_t size = 0; start < end; start += size) {
        size = pread(from, bytes, end - start < BUFSIZ ? (size_t)(end - start) : BUFSIZ, start);
        size = size > 0 ? pwrite(to, bytes, (size_t)size, start) : -1;
        if (size <= 0)
            return false;
    }
    return true;
}

/* What is longer than the old text goes first, so that a full disk leaves the old text whole. */
static bool copy_into_place(const Output *output)
{
    sigset_t mask = hold_ending_signals();
    int from = open(output->draft, O_RDONLY);
    int to = from < 0 ? -1 : open(output->path, O_WRONLY);
    off_t size = to < 0 ? -1 : lseek(from, 0, SEEK_END);
    off_t old_size = size < 0 ? -1 : lseek(to, 0, SEEK_END);
    bool has_room = old_size >= 0 && copy_part(from, to, old_size, size);
    bool copied = has_room && copy_part(from, to, 0, size < old_size ? size : old_size);
    int error = errno;
    copied &= old_size >= 0 && ftruncate(to, copied ? size : old_size) == 0 && fsync(to) == 0;
    if (from >= 0)
        close(from);
    if (to >= 0)
        close(to);
    sigprocmask(SIG_SETMASK, &mask, NULL);
    errno = error;
    return copied;
}

static bool put_in_place(const Output *output)
{
    if (output->is_copied)
        return copy_into_place(output);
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
    bool is_whole = written && closed && (!output->draft || put_in_place(output));
    if (is_whole && output->draft && TAB)
        TAB->offer_file(output->path);
    return finish(output, is_whole);
}

bool output_text(const char *path, const char *text, bool replace)
{
    Output output;
    if (!output_open(&output, path, replace))
        return false;
    fputs(text, output.stream);
    return output_close(&output);
}
