#include "tui/host/paths.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

void expand_home(Text *path)
{
    const char *home = getenv("HOME");
    if (!home || strncmp(text_string(path), "~/", 2) != 0)
        return;
    Text expanded = {0};
    text_add(&expanded, "%s%s", home, path->bytes + 1);
    text_free(path);
    *path = expanded;
}

void complete_path(Text *path)
{
    expand_home(path);
    Text pattern = {0};
    for (const char *at = text_string(path); *at; at++)
        text_add(&pattern, strchr("*?[\\", *at) ? "\\%c" : "%c", *at);
    text_add(&pattern, "*");
    glob_t found;
    if (glob(pattern.bytes, GLOB_MARK, NULL, &found) == 0) {
        const char *first = found.gl_pathv[0];
        size_t common = strlen(first);
        for (size_t i = 1; i < found.gl_pathc; i++)
            while (common && (strncmp(first, found.gl_pathv[i], common) != 0 ||
                              (first[common] & 0xc0) == 0x80))
                common--;
        text_clear(path);
        text_add(path, "%.*s", (int)common, first);
        globfree(&found);
    }
    text_free(&pattern);
}

bool is_special_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && !S_ISREG(status.st_mode);
}

const char *temporary_folder(void)
{
    const char *chosen = getenv("TMPDIR");
    return chosen && *chosen ? chosen : P_tmpdir;
}

void remove_file(const char *path)
{
    unlink(path);
}
