/* bytes -> text -> tree -> document -> scenario */
#include "engine/read/reader.h"

#include "engine/read/document.h"
#include "engine/read/table/columns.h"
#include "engine/read/yaml/breaks.h"

#include <stdlib.h>
#include <string.h>

typedef Entry *Format(Reading *reading);

/*
 * Reads the text of `input`, in its attempt. What there is to say is added to its messages only on
 * success, or if this `must_tell`. Its first error is kept in any case.
 */
static Scenario *read_as(Format *format, Reading *input, bool must_tell)
{
    char *said = NULL;
    size_t length = 0;
    Reading reading = {.file_name = input->file_name,
                       .text = input->text,
                       .size = input->size,
                       .attempt = input->attempt,
                       .messages = open_memstream(&said, &length),
                       .scenario = calloc(1, sizeof(Scenario))};
    bool enough = reading.messages && reading.scenario;
    if (enough) {
        Entry *document = format(&reading);
        if (document)
            document_check(&reading, document);
        document_free(document);
        name_list_free(&reading.task_names);
        name_list_free(&reading.resource_names);
    }
    if (reading.messages && fclose(reading.messages) == 0 && (must_tell || !reading.errors))
        fputs(said, input->messages);
    free(said);
    memcpy(input->first_error, reading.first_error, sizeof input->first_error);
    input->first_error_place = reading.first_error_place;
    if (enough && !reading.errors)
        return reading.scenario;
    scenario_free(reading.scenario);
    return NULL;
}

/* A comment goes on past a hidden line break, unless what follows the break makes sense as YAML. */
static Scenario *read_yaml(Reading *input, bool must_tell)
{
    input->attempt.hidden_breaks_end_comments = hidden_break_in_comment(input->text) != NULL;
    Scenario *scenario = input->attempt.hidden_breaks_end_comments
                             ? read_as(document_from_yaml, input, false)
                             : NULL;
    input->attempt.hidden_breaks_end_comments = false;
    return scenario ? scenario : read_as(document_from_yaml, input, must_tell);
}

/* A column that a table can do without does not keep it from opening, but becomes a caveat. */
static Scenario *read_table(Reading *input, bool must_tell)
{
    Scenario *scenario = read_as(document_from_table, input, false);
    char fault[sizeof input->first_error];
    memcpy(fault, input->first_error, sizeof fault);
    input->attempt = (Attempt){.why_dropped = fault, .where_dropped = input->first_error_place};
    while (!scenario && ++input->attempt.dropped_columns <= ALL_COLUMN_GROUPS)
        scenario = read_as(document_from_table, input, false);
    input->attempt = (Attempt){0};
    return scenario || !must_tell ? scenario : read_as(document_from_table, input, true);
}

/* The content tells the format. A line of a YAML file can look like a table's header. */
static Scenario *read_document(const Reading *decoded, const char *text, size_t size,
                               bool must_tell)
{
    Reading input = {
        .file_name = decoded->file_name, .text = text, .size = size, .messages = decoded->messages};
    if (text[strspn(text, " \t\n")] == '<')
        return read_as(document_from_xml, &input, must_tell);
    bool may_be_table = is_table(text) || looks_like_table(text);
    Scenario *scenario = read_yaml(&input, must_tell && !may_be_table);
    return scenario || !may_be_table ? scenario : read_table(&input, must_tell);
}

/* A no-break space is taken for a space, unless the file makes sense only with it as it is. */
static Scenario *read_decoded(const Reading *reading)
{
    size_t size = reading->size;
    char *plain = with_plain_spaces(reading->text, &size);
    if (!plain)
        return read_document(reading, reading->text, size, true);
    Scenario *scenario = read_document(reading, plain, size, false);
    if (!scenario)
        scenario = read_document(reading, reading->text, reading->size, false);
    if (!scenario)
        scenario = read_document(reading, plain, size, true);
    free(plain);
    return scenario;
}

Scenario *scenario_read(const char *file_name, const char *bytes, size_t size, char **messages)
{
    size_t length = 0;
    *messages = NULL;
    Reading reading = {.file_name = file_name, .messages = open_memstream(messages, &length)};
    if (!reading.messages)
        return NULL;
    Scenario *scenario = NULL;
    if (size > MAX_FILE_BYTES)
        fail(&reading, (Place){1, 1}, "the file is past the limit of 4 MiB");
    else if (decode(&reading, bytes, size))
        scenario = read_decoded(&reading);
    free((char *)reading.text);
    fclose(reading.messages);
    if (length == 0) {
        free(*messages);
        *messages = NULL;
    }
    return scenario;
}

char *decoded_text(const char *bytes, size_t size)
{
    char *said = NULL;
    char *text = NULL;
    size_t length = 0;
    Reading reading = {.file_name = "", .messages = open_memstream(&said, &length)};
    if (!reading.messages)
        return NULL;
    if (decode(&reading, bytes, size) && reading.size && (text = malloc(reading.size + 2)))
        snprintf(text, reading.size + 2, reading.text[reading.size - 1] == '\n' ? "%s" : "%s\n",
                 reading.text);
    free((char *)reading.text);
    fclose(reading.messages);
    free(said);
    return text;
}
