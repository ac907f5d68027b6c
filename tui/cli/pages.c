#include "tui/cli/commands.h"
#include "tui/host/course.h"
#include "tui/host/load.h"
#include "tui/host/output.h"
#include "tui/host/paths.h"
#include "tui/host/source.h"
#include "tui/present/memory.h"
#include "tui/present/web/link.h"
#include "tui/present/web/page.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

/* A scenario or a card. */
typedef struct {
    Scenario *scenario;
    const Lesson *lesson; /* if the scenario is a built-in one */
    CardText card;
} Content;

typedef struct {
    IndexEntry *entries;
    Content *contents;
    size_t count, entry_capacity, content_capacity;
    bool has_errors;
    bool has_program; /* its page lies in the folder */
} Site;

static bool is_taken(const Site *site, const char *file)
{
    bool taken = strcasecmp(file, "index.html") == 0 ||
                 (site->has_program && strcasecmp(file, PROGRAM_PAGE) == 0);
    for (size_t i = 0; i < site->count; i++)
        taken |= strcasecmp(file, site->entries[i].file) == 0;
    return taken;
}

static void add_page(Site *site, Content content, const char *name, const char *chapter)
{
    Source source = {0};
    Text file = {0};
    text_put(&source.name, name);
    for (int number = 1; number == 1 || is_taken(site, file.bytes); number++) {
        text_clear(&file);
        text_put(&file, content.scenario ? "" : "card-");
        source_add_stem(&file, &source);
        text_add(&file, number > 1 ? "-%d.html" : ".html", number);
    }
    if (!content.scenario && !content.card.title.length)
        source_add_stem(&content.card.title, &source);
    source_free(&source);
    site->entries = grow(site->entries, site->count, &site->entry_capacity, sizeof(IndexEntry));
    site->contents = grow(site->contents, site->count, &site->content_capacity, sizeof(Content));
    site->entries[site->count] = (IndexEntry){
        file.bytes, content.scenario ? content.scenario->title : text_string(&content.card.title),
        content.scenario ? content.scenario->description : "", must(strdup(chapter))};
    site->contents[site->count++] = content;
}

static void add_scenario(Site *site, Scenario *scenario, const char *name, const char *chapter)
{
    site->has_errors |= !scenario;
    if (scenario)
        add_page(site, (Content){.scenario = scenario, .lesson = lesson_find(name)}, name, chapter);
}

static void add_course(Site *site, const Course *course, Text *messages)
{
    const Card *card = course->cards;
    for (int i = 0; i <= course->count; i++) {
        for (; card < course->cards + course->card_count && card->before == i; card++)
            add_page(site, (Content){.card = card_parse(card->markdown)}, card->name,
                     card->chapter);
        if (i < course->count)
            add_scenario(site, course_load(course, i, messages), course->lessons[i].name,
                         course->lessons[i].chapter);
    }
}

static void add_operand(Site *site, const char *operand, Text *messages)
{
    Course course = {0};
    if (!is_folder(operand) || lesson_find(operand))
        add_scenario(site, load_source(operand, messages), operand, "");
    else if (course_from_folder(&course, operand, messages))
        add_course(site, &course, messages);
    else
        site->has_errors = true;
    course_free(&course);
}

/* The page after the last is the index. */
static bool write_file(const Site *site, const char *folder, size_t index)
{
    Text path = {0};
    Output output;
    text_add(&path, "%s/%s", folder,
             index < site->count ? site->entries[index].file : "index.html");
    bool written = output_open(&output, path.bytes, true);
    if (written && index < site->count) {
        const Scenario *scenario = site->contents[index].scenario;
        PageLinks links = {"index.html", index ? site->entries[index - 1].file : NULL,
                           index + 1 < site->count ? site->entries[index + 1].file : NULL, NULL};
        const Lesson *lesson = site->contents[index].lesson;
        Text program = {0};
        if (scenario && site->has_program)
            add_program_link(&program, scenario, lesson ? lesson->name : NULL);
        links.program = program.bytes;
        if (scenario)
            write_page(output.stream, (Setup){scenario, scenario->protocol}, scenario->horizon,
                       links);
        else
            write_card_page(output.stream, &site->contents[index].card, site->entries[index].title,
                            links);
        text_free(&program);
    } else if (written) {
        write_index(output.stream, site->entries, (int)site->count);
    }
    written = (written && output_close(&output)) || refuse_write(path.bytes, strerror(errno));
    text_free(&path);
    return written;
}

static bool has_program_page(const char *folder)
{
    Text path = {0};
    text_add(&path, "%s/" PROGRAM_PAGE, folder);
    size_t size = 0;
    char *bytes = is_special_file(path.bytes) ? NULL : read_whole_file(path.bytes, &size);
    bool has = bytes && is_program_page(bytes, size);
    free(bytes);
    text_free(&path);
    return has;
}

int command_pages(const Options *options, Setup setup)
{
    (void)setup;
    const char *folder = options->given[OPTION_OUTPUT];
    if (!folder) {
        complain("give -o FOLDER to", "pages", "");
        return STATUS_ERROR;
    }
    Site site = {.has_program = has_program_page(folder)};
    Text messages = {0};
    Course lessons = course_built_in();
    if (!options->operand_count)
        add_course(&site, &lessons, &messages);
    for (int i = 0; i < options->operand_count; i++)
        add_operand(&site, options->operands[i], &messages);
    print_messages(text_string(&messages));
    bool written = !site.has_errors && (mkdir(folder, 0777) == 0 || errno == EEXIST ||
                                        refuse_write(folder, strerror(errno)));
    for (size_t i = 0; written && i <= site.count; i++)
        written = write_file(&site, folder, i);
    for (size_t i = 0; i < site.count; i++) {
        free(site.entries[i].file);
        free((char *)site.entries[i].chapter);
        scenario_free(site.contents[i].scenario);
        card_text_free(&site.contents[i].card);
    }
    free(site.entries);
    free(site.contents);
    text_free(&messages);
    return written ? STATUS_OK : STATUS_ERROR;
}
