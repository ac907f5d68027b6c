/* Where the two texts in the writer's own form differ, the file's value is replaced. */
#include "engine/write/differences.h"

#include "engine/write/splice.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* The same mapping or list in the three texts. */
typedef struct {
    const Node *file, *before, *after;
} Triple;

/* One entry of a list in the file. In a block it has whole lines, with the comments above. */
typedef struct {
    const Node *file, *before;
    size_t from, to;
    int indentation; /* of its dash; IN_FLOW if it has none */
    bool is_used;
} Chunk;

enum {
    IN_FLOW = -1,
    USUAL_INDENTATION = 2,
};

typedef struct {
    Versions of;
    Splice splice;
    unsigned losses;
    Chunk *jobs; /* the tasks too, since an entry can move from one list to the other */
    int job_count;
} Patch;

static void put_new(Patch *patch, const Node *first, const Node *last)
{
    size_t start = span_start(patch->of.after, first);
    splice_put(&patch->splice, patch->of.after->text + start,
               span_end(patch->of.after, last) - start);
}

/* In a form that fits anywhere. */
static void put_new_value(Patch *patch, const Node *value)
{
    if (value->text || (value->is_flow && value->place.line == value->end.line))
        put_new(patch, value, value);
    else
        splice_put_flow(&patch->splice, value);
}

static const Node *value_under(const Node *mapping, const char *name)
{
    const Node *key = key_named(mapping, name);
    return key ? key->next : NULL;
}

static const char *value_of(const Node *mapping, const char *name)
{
    const Node *value = value_under(mapping, name);
    return value && value->text ? value->text : "";
}

static bool differs(const Patch *patch, Triple mapping, const char *name)
{
    const Node *before = key_named(mapping.before, name);
    const Node *after = key_named(mapping.after, name);
    if (!before || !after)
        return before != after;
    size_t from = span_start(patch->of.before, before);
    size_t to = span_start(patch->of.after, after);
    size_t length = span_end(patch->of.before, before->next) - from;
    return length != span_end(patch->of.after, after->next) - to ||
           memcmp(patch->of.before->text + from, patch->of.after->text + to, length) != 0;
}

/* Whether the entry has only a `wcet`, and its new body is still one duration. */
static bool wcet_holds_body(Triple entry)
{
    const char *body = value_of(entry.after, "body");
    return key_in_force(entry.file, "wcet") && !key_in_force(entry.file, "body") &&
           !key_in_force(entry.file, "letters") && !key_in_force(entry.file, "sections") &&
           !key_in_force(entry.file, "bcet") && !strchr(body, ' ') && !strstr(body, "..");
}

/* The writer's name for what the file has under that key. */
static const char *own_name(Triple mapping, const Node *key)
{
    const char *name = resolved(key)->text;
    return strcasecmp(name, "wcet") == 0 && wcet_holds_body(mapping) ? "body" : name;
}

static bool is_about_priorities(const char *name)
{
    return strcasecmp(name, "priority") == 0 || strcasecmp(name, "highest_priority") == 0;
}

/* Whether the key is to go from the file. */
static bool is_dropped(const Patch *patch, Triple mapping, const Node *key)
{
    static const char *const other_bodies[] = {"letters", "wcet", "bcet", "sections"};
    const char *name = own_name(mapping, key);
    for (size_t i = 0; i < sizeof other_bodies / sizeof *other_bodies; i++)
        if (strcasecmp(name, other_bodies[i]) == 0)
            return differs(patch, mapping, "body");
    /* A job cannot have a task's keys, not even with a value that means nothing. */
    if (strcasecmp(name, "offset") == 0 || strcasecmp(name, "jitter") == 0)
        if (key_named(mapping.after, "release"))
            return true;
    /* Priorities that the old scheduler ignored must not begin to count. */
    if (strcasecmp(name, "priority") == 0 && patch->of.changed->scheduler == SCHEDULER_FIXED)
        return !key_named(mapping.after, name);
    bool is_empty_list = key->next->kind == NODE_LIST && !key->next->first && !key->next->target;
    return differs(patch, mapping, name) && (!key_named(mapping.after, name) || is_empty_list);
}

static void replace_value(Patch *patch, const Node *key, const Node *by)
{
    const Spans *file = patch->of.file;
    const Node *value = key->next;
    bool is_block = value->first && !value->is_flow;
    splice_drop(&patch->splice, is_block ? span_end(file, key) : span_start(file, value),
                span_end(file, value));
    fputs(is_block ? ": " : "", patch->splice.out);
    if (value->name && !value->target)
        fprintf(patch->splice.out, "&%s ", value->name);
    put_new_value(patch, by);
}

typedef struct {
    const char *at, *end;
} Words;

/* Moves on to the next word after one of that length, and returns its length. */
static size_t next_word(Words *words, size_t length)
{
    for (words->at += length; words->at < words->end && isspace((unsigned char)*words->at);)
        words->at++;
    length = 0;
    while (words->at + length < words->end && !isspace((unsigned char)words->at[length]))
        length++;
    return length;
}

static Words words_of(const char *text)
{
    return (Words){text, text + strlen(text)};
}

static Words words_in_file(const Spans *file, const Node *scalar)
{
    Words words = {file->text + span_start(file, scalar), file->text + span_end(file, scalar)};
    if (*words.at == '"' || *words.at == '\'')
        return (Words){words.at + 1, words.end - 1};
    if (*words.at == '|' || *words.at == '>')
        words.at = file->text + end_of_line(file, span_start(file, scalar));
    return words;
}

/*
 * If only durations differ, the body keeps its spacing and its way to write a lock. Returns whether
 * that is possible, and writes only if asked.
 */
static bool replace_durations(Patch *patch, Triple body, bool writes)
{
    Words file = words_in_file(patch->of.file, body.file);
    Words before = words_of(body.before->text);
    Words after = words_of(body.after->text);
    for (size_t in_file = 0, old = 0, new = 0;;) {
        in_file = next_word(&file, in_file);
        old = next_word(&before, old);
        new = next_word(&after, new);
        if (!in_file || !old || !new)
            return !in_file && !old && !new;
        bool is_duration = isdigit((unsigned char)*before.at);
        if (is_duration != (isdigit((unsigned char)*file.at) != 0))
            return false;
        if (old == new &&memcmp(before.at, after.at, old) == 0)
            continue;
        if (!is_duration || !isdigit((unsigned char)*after.at) || memchr(before.at, ')', old) ||
            memchr(after.at, ')', new))
            return false;
        if (writes) {
            size_t start = (size_t)(file.at - patch->of.file->text);
            splice_drop(&patch->splice, start, start + in_file);
            splice_put(&patch->splice, after.at, new);
        }
    }
}

static int length_of(const Node *list)
{
    int length = 0;
    for (const Node *item = list->first; item; item = item->next)
        length++;
    return length;
}

/* The list under `before` changes only with the names of its jobs, unless it gets shorter. */
static void rename_jobs_before(Patch *patch, Triple list)
{
    for (const Node *item = list.file->first; item; item = item->next) {
        const Node *job = key_named(item, "job");
        const char *name = job ? resolved(job->next)->text : NULL;
        const Node *before = list.before->first;
        const Node *after = list.after->first;
        for (; name && before && strcmp(value_of(before, "job"), name) != 0; before = before->next)
            after = after->next;
        const Node *renamed = name && before ? value_under(after, "job") : NULL;
        if (renamed && strcmp(renamed->text, name) != 0)
            replace_value(patch, job, renamed);
    }
}

static bool is_same_entry(const Patch *patch, const Node *before, const Node *after)
{
    if (!key_named(after, "name"))
        return strcmp(value_of(before, "at"), value_of(after, "at")) == 0 &&
               strcmp(value_of(before, "signal"), value_of(after, "signal")) == 0 &&
               strcmp(value_of(before, "step"), value_of(after, "step")) == 0 &&
               strcmp(value_of(before, "protocol"), value_of(after, "protocol")) == 0;
    const char *name = value_of(after, "name");
    const Scenario *known = patch->of.known;
    const Scenario *changed = patch->of.changed;
    if (key_named(after, "body") && known) {
        int task = task_with_id(known, changed->tasks[task_named(changed, name)].id);
        name = task < 0 ? "" : known->tasks[task].name;
    }
    return strcmp(value_of(before, "name"), name) == 0;
}

static Chunk *chunk_for(const Patch *patch, Chunk *chunks, int count, const Node *after)
{
    for (Chunk *chunk = chunks; chunk < chunks + count; chunk++)
        if (!chunk->is_used && is_same_entry(patch, chunk->before, after))
            return chunk;
    return NULL;
}

static size_t line_of_dash(const Spans *file, const Node *item)
{
    size_t line = start_of_line(file, span_start(file, item));
    while (line > 0 && file->text[line + indentation_at(file, line)] != '-')
        line = start_of_line(file, line - 1);
    return line;
}

static int cut_into_chunks(const Spans *file, const Node *list, const Node *list_before,
                           Chunk *chunks)
{
    int count = 0;
    const Node *before = list_before ? list_before->first : NULL;
    for (const Node *item = list ? list->first : NULL; item && before;
         item = item->next, before = before->next, count++) {
        Chunk chunk = {item, before, span_start(file, item), span_end(file, item), IN_FLOW, false};
        if (!list->is_flow) {
            size_t line = line_of_dash(file, item);
            chunk.indentation = (int)indentation_at(file, line);
            chunk.from = count ? chunks[count - 1].to : line;
            chunk.to = end_of_line(file, chunk.to);
        }
        chunks[count] = chunk;
    }
    /* The comments above the first entry are its own as well. */
    while (count && !list->is_flow && chunks->from > 0) {
        size_t line = start_of_line(file, chunks->from - 1);
        if (file->text[line + indentation_at(file, line)] != '#')
            break;
        chunks->from = line;
    }
    return count;
}

static void patch_mapping(Patch *patch, Triple mapping);

// NOLINTNEXTLINE(misc-no-recursion): only the top mapping has lists of mappings that are followed
static void put_patched(Patch *patch, const Chunk *chunk, const Node *after, size_t from, size_t to)
{
    size_t at = patch->splice.at;
    patch->splice.at = from;
    patch_mapping(patch, (Triple){chunk->file, chunk->before, after});
    splice_copy_up_to(&patch->splice, to);
    patch->splice.at = at;
}

/* The chunk is NULL if the entry is not yet in this list. */
// NOLINTNEXTLINE(misc-no-recursion)
static void put_entry(Patch *patch, Chunk *chunk, const Node *after, int indentation)
{
    const Spans *file = patch->of.file;
    if (!chunk && key_named(after, "body"))
        chunk = chunk_for(patch, patch->jobs, patch->job_count, after);
    if (chunk)
        chunk->is_used = true;
    if (chunk && chunk->indentation == indentation) {
        put_patched(patch, chunk, after, chunk->from, chunk->to);
        return;
    }
    if (indentation != IN_FLOW)
        fprintf(patch->splice.out, "%*s- ", indentation, "");
    if (chunk && chunk->file->is_flow) {
        put_patched(patch, chunk, after, span_start(file, chunk->file),
                    span_end(file, chunk->file));
    } else {
        patch->losses |= chunk ? LOSS_JOB_LAYOUT : 0;
        put_new_value(patch, after);
    }
    splice_put(&patch->splice, "\n", indentation != IN_FLOW);
}

// NOLINTNEXTLINE(misc-no-recursion)
static void patch_list(Patch *patch, Triple list)
{
    Splice *splice = &patch->splice;
    Chunk *chunks = calloc((size_t)length_of(list.file) + 1, sizeof(Chunk));
    int count = chunks ? cut_into_chunks(patch->of.file, list.file, list.before, chunks) : 0;
    int place = 0;
    if (count)
        splice_copy_up_to(splice, chunks[0].from);
    for (const Node *after = list.after->first; count && after; after = after->next, place++) {
        if (list.file->is_flow && place && place < count)
            put_as_written(splice->out, splice->file, chunks[place - 1].to, chunks[place].from);
        else if (list.file->is_flow && place)
            fputs(", ", splice->out);
        put_entry(patch, chunk_for(patch, chunks, count, after), after, chunks->indentation);
    }
    splice->at = count ? chunks[count - 1].to : splice->at;
    free(chunks);
}

/* In a block it is indented as the jobs are, so that one of them can move here. */
// NOLINTNEXTLINE(misc-no-recursion)
static void put_new_list(Patch *patch, const Node *list, int outer_indentation)
{
    bool is_flow = outer_indentation == IN_FLOW;
    int indentation = is_flow ? IN_FLOW : outer_indentation + USUAL_INDENTATION;
    if (!is_flow && patch->job_count && patch->jobs->indentation != IN_FLOW)
        indentation = patch->jobs->indentation;
    splice_put(&patch->splice, is_flow ? " [" : "\n", is_flow ? 2 : 1);
    for (const Node *item = list->first; item; item = item->next) {
        put_entry(patch, NULL, item, indentation);
        if (is_flow)
            fputs(item->next ? ", " : "]", patch->splice.out);
    }
}

// NOLINTNEXTLINE(misc-no-recursion)
static void add_missing_pairs(Patch *patch, Triple mapping, const Node *last, bool keeps_a_pair)
{
    const Spans *file = patch->of.file;
    FILE *out = patch->splice.out;
    bool is_flow = mapping.file->is_flow;
    int indentation = is_flow ? IN_FLOW : (int)mapping.file->first->place.column - 1;
    for (const Node *key = mapping.after->first; key; key = key->next->next) {
        bool is_wcet = strcmp(key->text, "body") == 0 && wcet_holds_body(mapping);
        const char *name = is_wcet ? "wcet" : key->text;
        const Node *own = key_named(mapping.file, name);
        /* An opening with no key left would not be valid. */
        bool is_needed = (!keeps_a_pair && strcmp(name, "view") == 0) ||
                         differs(patch, mapping, key->text) ||
                         (patch->of.adds_time_unit && strcmp(name, "time_unit") == 0);
        if (!is_needed || (own && !is_dropped(patch, mapping, own)))
            continue;
        size_t end = span_end(file, last);
        splice_copy_up_to(&patch->splice, is_flow ? end : end_of_line(file, end));
        if (is_flow)
            fprintf(out, keeps_a_pair ? ", %s:" : "%s:", name);
        else
            fprintf(out, "%*s%s:", indentation, "", name);
        keeps_a_pair = true;
        if (mapping.file == file->tree.root && key->next->kind == NODE_LIST) {
            put_new_list(patch, key->next, indentation);
            continue;
        }
        fputc(' ', out);
        put_new_value(patch, key->next);
        splice_put(&patch->splice, "\n", !is_flow);
    }
}

// NOLINTNEXTLINE(misc-no-recursion)
static void patch_value(Patch *patch, Triple mapping, const Node *key, const char *name)
{
    Triple value = {key->next, value_under(mapping.before, name), value_under(mapping.after, name)};
    if (!value.after)
        return;
    bool has_parts = value.before && value.file->first;
    bool is_at_top = mapping.file == patch->of.file->tree.root;
    if (has_parts && is_at_top && value.file->kind == NODE_LIST)
        patch_list(patch, value);
    else if (has_parts && is_at_top)
        patch_mapping(patch, value);
    else if (has_parts && strcasecmp(name, "before") == 0 &&
             length_of(value.before) == length_of(value.after))
        rename_jobs_before(patch, value);
    else if (strcasecmp(name, "body") == 0 && value.before && value.file->text &&
             replace_durations(patch, value, false))
        replace_durations(patch, value, true);
    else
        replace_value(patch, key, value.after);
}

// NOLINTNEXTLINE(misc-no-recursion)
static void patch_mapping(Patch *patch, Triple mapping)
{
    const Node *last_kept = NULL;
    const Node *last = NULL;
    for (const Node *key = mapping.file->first; key; key = key->next->next) {
        const char *name = own_name(mapping, key);
        last = key->next;
        if (is_dropped(patch, mapping, key)) {
            patch->losses |= is_about_priorities(name) ? LOSS_PRIORITIES : 0;
            splice_drop_pair(&patch->splice, mapping.file, key, last_kept);
            continue;
        }
        last_kept = last;
        if (differs(patch, mapping, name))
            patch_value(patch, mapping, key, name);
    }
    if (last)
        add_missing_pairs(patch, mapping, last, last_kept != NULL);
}

char *with_differences_replaced(Versions versions, unsigned *losses)
{
    static const char *const lists[] = {"jobs", "tasks"};
    Patch patch = {.of = versions, .jobs = calloc(MAX_TASKS, sizeof(Chunk))};
    Triple top = {versions.file->tree.root, versions.before->tree.root, versions.after->tree.root};
    char *text = NULL;
    if (patch.jobs && splice_open(&patch.splice, versions.file)) {
        for (size_t i = 0; i < sizeof lists / sizeof *lists; i++)
            patch.job_count +=
                cut_into_chunks(versions.file, value_under(top.file, lists[i]),
                                value_under(top.before, lists[i]), patch.jobs + patch.job_count);
        patch_mapping(&patch, top);
        text = splice_close(&patch.splice);
    }
    *losses |= patch.losses;
    free(patch.jobs);
    return text;
}
