#include "tui/host/recent.h"

#include "tui/host/load.h"
#include "tui/present/memory.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum {
    /* These keep the start fast in any folder. */
    LARGEST_FILE = 16384,
    MOST_TRIED = 16,
};

/* 0 if it is not a small, plain file. */
static time_t changed_at(const char *path)
{
    struct stat status;
    bool suits =
        stat(path, &status) == 0 && S_ISREG(status.st_mode) && status.st_size <= LARGEST_FILE;
    return suits ? status.st_mtime + 1 : 0;
}

static bool is_scenario(const char *path)
{
    Text messages = {0};
    Scenario *scenario = load_source(path, &messages);
    bool opens = scenario != NULL;
    scenario_free(scenario);
    text_free(&messages);
    return opens;
}

RecentFiles recent_scenarios(void)
{
    RecentFiles files = {0};
    glob_t found = {0};
    glob("*.yaml", 0, NULL, &found);
    glob("*.yml", GLOB_APPEND, NULL, &found);
    time_t *times = must(calloc(found.gl_pathc + 1, sizeof(time_t)));
    for (size_t i = 0; i < found.gl_pathc; i++)
        times[i] = changed_at(found.gl_pathv[i]);
    for (int tried = 0; tried < MOST_TRIED && files.count < MOST_RECENT_FILES; tried++) {
        size_t newest = 0;
        for (size_t i = 1; i < found.gl_pathc; i++)
            newest = times[i] > times[newest] ? i : newest;
        if (times[newest] && is_scenario(found.gl_pathv[newest]))
            files.names[files.count++] = must(strdup(found.gl_pathv[newest]));
        times[newest] = 0;
    }
    free(times);
    globfree(&found);
    return files;
}

void recent_files_free(RecentFiles *files)
{
    while (files->count)
        free(files->names[--files->count]);
}
