#include "tui/host/load.h"

#include "engine/base/spelling.h"
#include "engine/read/priority_order.h"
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

static char *read_all(FILE *file, size_t *size)
{
    char *bytes = must(malloc(MAX_FILE_BYTES + 1));
    *size = fread(bytes, 1, MAX_FILE_BYTES + 1, file);
    if (!ferror(file))
        return bytes;
    free(bytes);
    return NULL;
}

char *read_whole_file(const char *path, size_t *size)
{
    FILE *file = fopen(path, "rb");
    char *bytes = file ? read_all(file, size) : NULL;
    int error = errno;
    if (file)
        fclose(file);
    errno = error;
    return bytes;
}

Scenario *load_source(const char *source, Text *messages)
{
    if (lesson_find(source))
        return load_lesson(lesson_find(source), messages);
    bool piped = strcmp(source, "-") == 0;
    size_t size = 0;
    char *bytes = piped ? read_all(stdin, &size) : read_whole_file(source, &size);
    Scenario *scenario = bytes ? read_bytes(piped ? "stdin" : source, bytes, size, messages) : NULL;
    if (!bytes)
        explain_unreadable(source, messages);
    free(bytes);
    return scenario;
}

void warn_of_chosen_protocol(const char *source, Setup setup)
{
    const char *doubt = doubt_about_priorities(setup.scenario, setup.protocol);
    if (doubt && setup.protocol != setup.scenario->protocol && !lesson_find(source))
        fprintf(stderr, "lockstep: warning: %s\n", doubt);
}
