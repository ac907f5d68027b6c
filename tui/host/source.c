/* The file is polled, which also works through links and on network and shared folders. */
#include "tui/host/source.h"
#include "engine/scenario/scenario.h"

#include <stdio.h>
#include <string.h>
#include <time.h>

enum {
    /* Some file systems keep times only to two seconds. */
    UNCERTAIN_SECONDS = 4
};

static uint64_t checksum_of(const char *path)
{
    FILE *file = fopen(path, "r");
    uint64_t checksum = 0;
    for (int left = MAX_FILE_BYTES, byte = 0;
         file && left > 0 && (byte = getc_unlocked(file)) != EOF; left--)
        checksum = (checksum ^ (uint64_t)byte) * UINT64_C(0x100000001b3) + 1;
    if (file)
        fclose(file);
    return checksum;
}

void source_set(Source *source, const char *name, const Lesson *lesson)
{
    text_clear(&source->name);
    text_put(&source->name, name);
    source->lesson = lesson;
    source->is_file = !lesson && strcmp(name, "-") != 0 && stat(name, &source->state) == 0 &&
                      S_ISREG(source->state.st_mode);
    if (source->is_file)
        source_catch_up(source);
}

void source_free(Source *source)
{
    text_free(&source->name);
    *source = (Source){0};
}

static bool has_changed(const Source *source, bool is_thorough)
{
    const struct stat *then = &source->state;
    struct stat now;
    /* An editor may remove the file for a moment while it saves. */
    if (!source->is_file || stat(text_string(&source->name), &now) != 0 || !S_ISREG(now.st_mode))
        return false;
    if (now.st_ino != then->st_ino || now.st_size != then->st_size ||
        now.st_ctime != then->st_ctime)
        return true;
    /* A second save within the same second shows only in the content. */
    return (is_thorough || time(NULL) - now.st_ctime < UNCERTAIN_SECONDS) &&
           checksum_of(text_string(&source->name)) != source->checksum;
}

bool source_has_changed(const Source *source)
{
    return has_changed(source, true);
}

bool source_seems_changed(const Source *source)
{
    return has_changed(source, false);
}

void source_catch_up(Source *source)
{
    const char *path = text_string(&source->name);
    if (stat(path, &source->state) == 0 && S_ISREG(source->state.st_mode))
        source->checksum = checksum_of(path);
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
