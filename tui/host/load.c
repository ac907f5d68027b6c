#include "tui/host/load.h"

#include "engine/base/spelling.h"
#include "engine/read/reader.h"
#include "tui/present/memory.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

const Lesson *lesson_find(const char *name)
{
    struct stat status;
    if (stat(name, &status) == 0 && !S_ISDIR(status.st_mode))
        return NULL;
    for (size_t i = 0; i < LESSON_COUNT; i++)
        if (strcmp(LESSONS[i].name, name) == 0)
            return &LESSONS[i];
    return NULL;
}

static Scenario *read_bytes(const char *name, const char *bytes, size_t size, Text *messages)
{
    char *said = NULL;
    Scenario *scenario = scenario_read(name, bytes, size, &said);
    must_succeed(scenario || said);
    text_add(messages, "%s", said ? said : "");
    free(said);
    return scenario;
}

Scenario *load_lesson(const Lesson *lesson, Text *messages)
{
    return read_bytes(lesson->name, lesson->yaml, strlen(lesson->yaml), messages);
}

static void explain_unreadable(const char *path, Text *messages)
{
    text_add(messages, "lockstep: cannot read '%s': %s", path, strerror(errno));
    Nearest nearest = {.word = path};
    for (size_t i = 0; i < LESSON_COUNT; i++)
        nearest_offer(&nearest, LESSONS[i].name);
    if (nearest.best)
        text_add(messages, "; did you mean the lesson '%s'?\n", nearest.best);
    else
        text_add(messages, "; 'lockstep list' names the lessons\n");
}

Scenario *load_source(const char *source, Text *messages)
{
    if (lesson_find(source))
        return load_lesson(lesson_find(source), messages);
    bool piped = strcmp(source, "-") == 0;
    char *bytes = must(malloc(MAX_FILE_BYTES + 1));
    FILE *file = piped ? stdin : fopen(source, "rb");
    size_t size = file ? fread(bytes, 1, MAX_FILE_BYTES + 1, file) : 0;
    Scenario *scenario = NULL;
    if (file && !ferror(file))
        scenario = read_bytes(piped ? "stdin" : source, bytes, size, messages);
    else
        explain_unreadable(source, messages);
    if (file && !piped)
        fclose(file);
    free(bytes);
    return scenario;
}
