/*
 * The file's scenario and the changed one are both written in the writer's own form. Where those
 * two differ, the file's value is replaced. The result is read again, and must be the changed one.
 */
#include "engine/write/patch.h"

#include "engine/read/reader.h"
#include "engine/write/spans.h"
#include "engine/write/writer.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    /* A change to a value with an anchor changes its aliases too, and the next pass mends those. */
    MAX_PASSES = 4
};

typedef struct {
    Spans *file, *before, *after;
    const Scenario *known, *changed;
    FILE *out;
    size_t at; /* in the file: all before it is written or dropped */
} Patch;

/* The same mapping or list in the three texts. */
typedef struct {
    const Node *file, *before, *after;
} Triple;

static void copy_up_to(Patch *patch, size_t offset)
{
    if (offset > patch->at)
        fwrite(patch->file->text + patch->at, 1, offset - patch->at, patch->out);
    patch->at = offset > patch->at ? offset : patch->at;
}

static void drop(Patch *patch, size_t from, size_t to)
{
    copy_up_to(patch, from);
    patch->at = to > patch->at ? to : patch->at;
}

static void put_new(const Patch *patch, const Node *first, const Node *last)
{
    size_t start = span_start(patch->after, first);
    fwrite(patch->after->text + start, 1, span_end(patch->after, last) - start, patch->out);
}

static bool differs(const Patch *patch, Triple mapping, const char *name)
{
    const Node *before = key_named(mapping.before, name);
    const Node *after = key_named(mapping.after, name);
    if (!before || !after)
        return before != after;
    size_t from = span_start(patch->before, before);
    size_t to = span_start(patch->after, after);
    size_t length = span_end(patch->before, before->next) - from;
    return length != span_end(patch->after, after->next) - to ||
           memcmp(patch->before->text + from, patch->after->text + to, length) != 0;
}

/* Whether the key is to go from the file. */
static bool is_dropped(const Patch *patch, Triple mapping, const Node *key)
{
    static const char *const other_bodies[] = {"letters", "wcet", "bcet", "sections"};
    const char *name = resolved(key)->text;
    for (size_t i = 0; i < sizeof other_bodies / sizeof *other_bodies; i++)
        if (strcasecmp(name, other_bodies[i]) == 0)
            return differs(patch, mapping, "body");
    bool is_empty_list = key->next->kind == NODE_LIST && !key->next->first && !key->next->target;
    return differs(patch, mapping, name) && (!key_named(mapping.after, name) || is_empty_list);
}

static void drop_pair(Patch *patch, const Node *mapping, const Node *key, const Node *last_kept)
{
    const Spans *file = patch->file;
    size_t start = span_start(file, key);
    size_t end = span_end(file, key->next);
    size_t line = start_of_line(file, start);
    if (!mapping->is_flow && line + strspn(file->text + line, " ") == start)
        drop(patch, line, end_of_line(file, end));
    else if (last_kept)
        drop(patch, span_end(file, last_kept), end);
    else
        drop(patch, start, key->next->next ? span_start(file, key->next->next) : end);
}

static void replace_value(Patch *patch, const Node *value, const Node *by)
{
    drop(patch, span_start(patch->file, value), span_end(patch->file, value));
    if (value->name && !value->target)
        fprintf(patch->out, "&%s ", value->name);
    put_new(patch, by, by);
}

static void add_missing_pairs(Patch *patch, Triple mapping, const Node *last)
{
    const Spans *file = patch->file;
    for (const Node *key = mapping.after->first; key; key = key->next->next) {
        const Node *own = key_named(mapping.file, key->text);
        /* A plain number that is written here must not become ambiguous. */
        bool is_needed = differs(patch, mapping, key->text) || strcmp(key->text, "time_unit") == 0;
        if (!is_needed || (own && !is_dropped(patch, mapping, own)))
            continue;
        copy_up_to(patch, mapping.file->is_flow ? span_end(file, last)
                                                : end_of_line(file, span_end(file, last)));
        fprintf(patch->out, "%*s",
                mapping.file->is_flow ? 0 : (int)mapping.file->first->place.column - 1,
                mapping.file->is_flow ? ", " : "");
        put_new(patch, key, key->next);
        fputs(mapping.file->is_flow ? "" : "\n", patch->out);
    }
}

static void patch_list(Patch *patch, Triple list);

// NOLINTNEXTLINE(misc-no-recursion): only the top mapping has lists of mappings that are followed
static void patch_mapping(Patch *patch, Triple mapping)
{
    const Node *last_kept = NULL;
    const Node *last = NULL;
    for (const Node *key = mapping.file->first; key; key = key->next->next) {
        const char *name = resolved(key)->text;
        last = key->next;
        if (is_dropped(patch, mapping, key)) {
            drop_pair(patch, mapping.file, key, last_kept);
            continue;
        }
        last_kept = last;
        if (!differs(patch, mapping, name))
            continue;
        const Node *before = key_named(mapping.before, name);
        Triple value = {last, before ? before->next : NULL, key_named(mapping.after, name)->next};
        if (mapping.file == patch->file->tree.root && before && last->first &&
            last->kind == NODE_LIST)
            patch_list(patch, value);
        else if (mapping.file == patch->file->tree.root && before && last->first &&
                 last->kind == NODE_MAPPING)
            patch_mapping(patch, value);
        else
            replace_value(patch, last, value.after);
    }
    if (last)
        add_missing_pairs(patch, mapping, last);
}

static const char *value_of(const Node *mapping, const char *name)
{
    const Node *key = key_named(mapping, name);
    return key ? key->next->text : "";
}

static bool is_same_entry(const Patch *patch, const Node *before, const Node *after)
{
    if (!key_named(after, "name"))
        return strcmp(value_of(before, "at"), value_of(after, "at")) == 0 &&
               strcmp(value_of(before, "step"), value_of(after, "step")) == 0;
    const char *name = value_of(after, "name");
    if (key_named(after, "body") && patch->known) {
        int task =
            task_with_id(patch->known, patch->changed->tasks[task_named(patch->changed, name)].id);
        name = task < 0 ? "" : patch->known->tasks[task].name;
    }
    return strcmp(value_of(before, "name"), name) == 0;
}

/* One entry of a list in the file. In a block it has whole lines, with the comments above. */
typedef struct {
    const Node *file, *before;
    size_t from, own_lines, to;
    bool is_used;
} Chunk;

static size_t dash_before(const Spans *file, const Node *item)
{
    size_t dash = span_start(file, item);
    while (dash > 0 && file->text[--dash] != '-')
        continue;
    return dash;
}

static int cut_into_chunks(const Patch *patch, Triple list, Chunk *chunks)
{
    const Spans *file = patch->file;
    int count = 0;
    const Node *before = list.before->first;
    for (const Node *item = list.file->first; item && before;
         item = item->next, before = before->next, count++) {
        Chunk chunk = {
            item, before, span_start(file, item), span_start(file, item), span_end(file, item),
            false};
        if (!list.file->is_flow) {
            chunk.own_lines = start_of_line(file, dash_before(file, item));
            chunk.from = count ? chunks[count - 1].to : chunk.own_lines;
            chunk.to = end_of_line(file, chunk.to);
        }
        chunks[count] = chunk;
    }
    /* The comments above the first entry are its own as well. */
    while (count && !list.file->is_flow && chunks->from > 0) {
        size_t line = start_of_line(file, chunks->from - 1);
        if (file->text[line + strspn(file->text + line, " ")] != '#')
            break;
        chunks->from = line;
    }
    return count;
}

// NOLINTNEXTLINE(misc-no-recursion)
static void patch_list(Patch *patch, Triple list)
{
    Chunk *chunks = calloc(MAX_TASKS, sizeof(Chunk));
    int count = chunks ? cut_into_chunks(patch, list, chunks) : 0;
    int place = 0;
    if (count)
        copy_up_to(patch, chunks[0].from);
    for (const Node *after = list.after->first; count && after; after = after->next, place++) {
        Chunk *chunk = chunks;
        while (chunk < chunks + count &&
               (chunk->is_used || !is_same_entry(patch, chunk->before, after)))
            chunk++;
        if (list.file->is_flow && place && place < count) {
            patch->at = chunks[place - 1].to;
            copy_up_to(patch, chunks[place].from);
        } else if (list.file->is_flow && place) {
            fputs(", ", patch->out);
        }
        if (chunk < chunks + count) {
            chunk->is_used = true;
            patch->at = chunk->from;
            patch_mapping(patch, (Triple){chunk->file, chunk->before, after});
            copy_up_to(patch, chunk->to);
            continue;
        }
        if (!list.file->is_flow)
            fprintf(patch->out, "%*s- ",
                    (int)(dash_before(patch->file, chunks->file) - chunks->own_lines), "");
        put_new(patch, after, after);
        fputs(list.file->is_flow ? "" : "\n", patch->out);
    }
    patch->at = count ? chunks[count - 1].to : patch->at;
    free(chunks);
}

/* NULL if the text is no scenario. */
static char *in_own_form(const char *file_name, const char *text)
{
    char *messages = NULL;
    Scenario *scenario = text ? scenario_read(file_name, text, strlen(text), &messages) : NULL;
    char *own = scenario ? scenario_text(scenario) : NULL;
    scenario_free(scenario);
    free(messages);
    return own;
}

static char *patch_once(Patch patch, const char *text, const char *before)
{
    char *result = NULL;
    size_t size = 0;
    patch.file = spans_new(text);
    patch.before = spans_new(before);
    patch.out = patch.file && patch.before ? open_memstream(&result, &size) : NULL;
    if (patch.out) {
        patch_mapping(&patch, (Triple){patch.file->tree.root, patch.before->tree.root,
                                       patch.after->tree.root});
        copy_up_to(&patch, strlen(text));
        fclose(patch.out);
    }
    spans_free(patch.before);
    spans_free(patch.file);
    return result;
}

/* NULL if it does not come out as `wanted`. */
static char *patch_until_right(Patch patch, const char *file_name, const char *original,
                               const char *wanted)
{
    char *text = strdup(original);
    for (int pass = 0; text && pass <= MAX_PASSES; pass++, patch.known = NULL) {
        char *before = in_own_form(file_name, text);
        bool is_right = before && strcmp(before, wanted) == 0;
        char *next =
            before && !is_right && pass < MAX_PASSES ? patch_once(patch, text, before) : NULL;
        free(before);
        if (is_right)
            return text;
        free(text);
        text = next;
    }
    return text;
}

/* With the comments that it has lost, and with the file's own kind of line break. */
static char *finished(const char *text, const Spans *original, const char *bytes, size_t size)
{
    char *whole = NULL;
    char *result = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&whole, &length);
    if (!out)
        return NULL;
    fputs(text, out);
    put_lost_comments(out, original, text);
    fclose(out);
    const char *first_break = memchr(bytes, '\n', size);
    out = whole ? open_memstream(&result, &length) : NULL;
    if (out) {
        fputs(size >= 3 && memcmp(bytes, "\xef\xbb\xbf", 3) == 0 ? "\xef\xbb\xbf" : "", out);
        for (const char *at = whole; *at; at++)
            fprintf(out,
                    *at == '\n' && first_break > bytes && first_break[-1] == '\r' ? "\r%c" : "%c",
                    *at);
        fclose(out);
    }
    free(whole);
    return result;
}

Patched scenario_patch(const char *file_name, const char *bytes, size_t size, const Scenario *known,
                       const Scenario *changed)
{
    char *text = decoded_text(bytes, size);
    char *wanted = scenario_text(changed);
    Spans *original = text ? spans_new(text) : NULL;
    Patch patch = {.after = wanted ? spans_new(wanted) : NULL, .known = known, .changed = changed};
    Patched patched = {0};
    if (original && patch.after) {
        char *result = patch_until_right(patch, file_name, text, wanted);
        patched = (Patched){finished(result ? result : wanted, original, bytes, size), !result};
        free(result);
    }
    spans_free(patch.after);
    spans_free(original);
    free(wanted);
    free(text);
    return patched;
}
