#include "tui/host/course.h"

#include "engine/read/reader.h"
#include "tui/host/load.h"
#include "tui/present/memory.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

enum {
    MAX_LESSONS = 500,
    MAX_CARD_BYTES = 16384,
};

Course course_built_in(void)
{
    return (Course){LESSONS, (int)LESSON_COUNT, CARDS, (int)CARD_COUNT, NULL};
}

const Lesson *lesson_with_name(const char *name)
{
    const Lesson *lesson = LESSONS;
    while (strcmp(lesson->name, name) != 0)
        lesson++;
    return lesson;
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

/* A README is about the folder, and no part of the course. */
static bool is_card_file(const char *name, const char *path)
{
    const char *dot = strrchr(name, '.');
    struct stat status;
    return dot && strcasecmp(dot, ".md") == 0 && strcasecmp(name, "README.md") != 0 &&
           stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

/* A card that cannot be read says so itself, so that the rest of the course still opens. */
static char *read_card(const char *path)
{
    size_t size = 0;
    char *bytes = read_whole_file(path, &size);
    const char *fault = !bytes                  ? strerror(errno)
                        : size > MAX_CARD_BYTES ? "it is past the limit of 16 KiB"
                                                : "it is not text";
    char *text = bytes && size <= MAX_CARD_BYTES ? decoded_text(bytes, size) : NULL;
    free(bytes);
    Text message = {0};
    if (!text)
        text_add(&message, "# This card cannot be shown\n```\n%s: %s\n", path, fault);
    return text ? text : message.bytes;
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
static bool add_folder(Course *course, Lesson *lessons, Card *cards, const char *folder,
                       const char *chapter)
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
        else if (i < count && course->card_count < MAX_LESSONS && is_card_file(name, path.bytes))
            cards[course->card_count++] = (Card){must(strdup(path.bytes)), must(strdup(chapter)),
                                                 course->count, read_card(path.bytes)};
        else if (i >= count && !*chapter && is_folder(path.bytes))
            add_folder(course, lessons, cards, path.bytes, name);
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
    Card *cards = must(calloc(MAX_LESSONS, sizeof(Card)));
    Course found = {lessons, 0, cards, 0, must(strdup(folder))};
    if (!add_folder(&found, lessons, cards, folder, ""))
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
    for (int i = 0; course->folder && i < course->card_count; i++) {
        free((char *)course->cards[i].name);
        free((char *)course->cards[i].chapter);
        free((char *)course->cards[i].markdown);
    }
    if (course->folder) {
        free((Lesson *)course->lessons);
        free((Card *)course->cards);
    }
    free(course->folder);
    *course = (Course){0};
}

Scenario *course_load(const Course *course, int index, Text *messages)
{
    const Lesson *lesson = &course->lessons[index];
    return lesson->yaml ? load_lesson(lesson, messages) : load_source(lesson->name, messages);
}
