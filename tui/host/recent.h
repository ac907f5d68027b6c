/* The user's own scenarios in the working folder. */
#pragma once

enum {
    MOST_RECENT_FILES = 4
};

typedef struct {
    char *names[MOST_RECENT_FILES]; /* the newest first */
    int count;
} RecentFiles;

/* Only small YAML files that open, so that other programs' files stay out of the list. */
RecentFiles recent_scenarios(void);
void recent_files_free(RecentFiles *files);
