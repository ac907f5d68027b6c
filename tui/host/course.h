/* A list of lessons: the built-in ones, or the scenario files in a folder. */
#pragma once

#include "engine/scenario/scenario.h"
#include "examples/examples.h"
#include "tui/present/text.h"

/* A lesson from a folder has its path as its name, and no YAML. Zero-initialise a new course. */
typedef struct {
    const Lesson *lessons;
    int count;
    const Card *cards; /* in order */
    int card_count;
    char *folder; /* NULL for the built-in lessons */
} Course;

Course course_built_in(void);
/* Files go by name, those in Markdown are cards, and each subfolder is a chapter. False, with a
 * message, if there is no scenario. */
bool course_from_folder(Course *course, const char *folder, Text *messages);
void course_free(Course *course);

const Lesson *lesson_with_name(const char *name); /* built in; it must exist */

bool is_folder(const char *path);
/* Appends errors and warnings as whole lines, and gives NULL for bad input. */
Scenario *course_load(const Course *course, int index, Text *messages);
