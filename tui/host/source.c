/* The file is polled, which also works through links and on network and shared folders. */
#include "tui/host/source.h"

#include <string.h>

void source_set(Source *source, const char *name, const Lesson *lesson)
{
    text_clear(&source->name);
    text_put(&source->name, name);
    source->lesson = lesson;
    source->is_file = !lesson && strcmp(name, "-") != 0 && stat(name, &source->state) == 0 &&
                      S_ISREG(source->state.st_mode);
}

void source_free(Source *source)
{
    text_free(&source->name);
    *source = (Source){0};
}

bool source_has_changed(const Source *source)
{
    const struct stat *then = &source->state;
    struct stat now;
    /* An editor may remove the file for a moment while it saves. */
    if (!source->is_file || stat(text_string(&source->name), &now) != 0 || !S_ISREG(now.st_mode))
        return false;
    return now.st_ino != then->st_ino || now.st_size != then->st_size ||
           now.st_ctim.tv_sec != then->st_ctim.tv_sec ||
           now.st_ctim.tv_nsec != then->st_ctim.tv_nsec;
}

void source_catch_up(Source *source)
{
    stat(text_string(&source->name), &source->state);
}

void source_add_stem(Text *text, const Source *source)
{
    const char *path = text_string(&source->name);
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const char *dot = strrchr(name, '.');
    if (strcmp(path, "-") == 0)
        text_put(text, "scenario");
    else
        text_put_part(text, name, dot ? (size_t)(dot - name) : strlen(name));
}

bool is_same_file(const char *a, const char *b)
{
    struct stat of_a;
    struct stat of_b;
    return stat(a, &of_a) == 0 && stat(b, &of_b) == 0 && S_ISREG(of_a.st_mode) &&
           of_a.st_dev == of_b.st_dev && of_a.st_ino == of_b.st_ino;
}
