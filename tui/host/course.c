#include "tui/host/course.h"

#include "tui/host/load.h"
#include "tui/present/memory.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

enum {
    MAX_LESSONS = 500
};

Course course_built_in(void)
{
    return (Course){LESSONS, (int)LESSON_COUNT, NULL};
}

bool is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static bool is_scenario_file(const char *path)
{
    static const char *const endings[] = {".yaml", ".yml", ".xml", ".xmlv3", ".csv", ".tsv"};
    const char *dot = strrchr(path, '.');
    struct stat status;
    for (size_t i = 0; dot && i < COUNT(endings); i++)
        if (strcasecmp(dot, endings[i]) == 0)
            return stat(path, &status) == 0 && S_ISREG(status.st_mode);
    return false;
}

/* Numbers at the start of names count as numbers, so that 2-b comes before 10-a. */
static int by_name(const struct dirent **a, const struct dirent **b)
{
    unsigned long of_a = strtoul((*a)->d_name, NULL, 10);
    unsigned long of_b = strtoul((*b)->d_name, NULL, 10);
    return of_a && of_b && of_a != of_b ? (of_a > of_b) - (of_a < of_b)
                                        : strcmp((*a)->d_name, (*b)->d_name);
}

/* The files first, then the chapters, which have no chapters of their own. */
// NOLINTNEXTLINE(misc-no-recursion)
static bool add_folder(Course *course, Lesson *lessons, const char *folder, const char *chapter)
{
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, NULL, by_name);
    Text path = {0};
    for (int i = 0; i < 2 * count; i++) {
        const char *name = entries[i % count]->d_name;
        text_clear(&path);
        text_add(&path, "%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/", name);
        if (*name == '.' || course->count > MAX_LESSONS)
            continue;
        if (i < count && is_scenario_file(path.bytes))
            lessons[course->count++] =
                (Lesson){must(strdup(path.bytes)), must(strdup(chapter)), "", NULL};
        else if (i >= count && !*chapter && is_folder(path.bytes))
            add_folder(course, lessons, path.bytes, name);
    }
    for (int i = 0; i < count; i++)
        free(entries[i]);
    free(entries);
    text_free(&path);
    return count >= 0;
}

bool course_from_folder(Course *course, const char *folder, Text *messages)
{
    Lesson *lessons = must(calloc(MAX_LESSONS + 1, sizeof(Lesson)));
    Course found = {lessons, 0, must(strdup(folder))};
    if (!add_folder(&found, lessons, folder, ""))
        text_add(messages, "lockstep: cannot read '%s': %s\n", folder, strerror(errno));
    else if (found.count == 0)
        text_add(messages, "lockstep: the folder '%s' has no scenario files, such as NAME.yaml\n",
                 folder);
    else if (found.count > MAX_LESSONS)
        text_add(messages, "lockstep: the folder '%s' is past the limit of %d scenarios\n", folder,
                 MAX_LESSONS);
    bool usable = found.count > 0 && found.count <= MAX_LESSONS;
    course_free(usable ? course : &found);
    if (usable)
        *course = found;
    return usable;
}

void course_free(Course *course)
{
    for (int i = 0; course->folder && i < course->count; i++) {
        free((char *)course->lessons[i].name);
        free((char *)course->lessons[i].chapter);
    }
    if (course->folder)
        free((Lesson *)course->lessons);
    free(course->folder);
    *course = (Course){0};
}

Scenario *course_load(const Course *course, int index, Text *messages)
{
    const Lesson *lesson = &course->lessons[index];
    return lesson->yaml ? load_lesson(lesson, messages) : load_source(lesson->name, messages);
}
