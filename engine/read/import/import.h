/* What the importers share. Each fills in a document, which is then checked like any other. */
#pragma once

#include "engine/read/document.h"
#include "engine/read/tree.h"

typedef struct {
    Reading *reading;
    Entry *document;
    Entry spare; /* stands in for an entry that could not be added */
    const char *warned[32];
    size_t warned_count;
} Import;

void import_cheddar(Import *import, const Node *root);
void import_mcrtsim(Import *import, const Node *root);
void import_simso(Import *import, const Node *root);

/* The first child or attribute of that name, in any case. The node may be NULL, and so may the
 * result. */
const Node *child(const Node *node, const char *name);
/* The first element from this node on; any, if the name is NULL. */
const Node *element_from(const Node *node, const char *name);
const Node *first_element(const Node *parent, const char *name);
// NOLINTBEGIN(bugprone-macro-parentheses): `item` is declared here
#define EACH_ELEMENT(item, parent, name)                                                           \
    for (const Node *item = first_element(parent, name); item;                                     \
         item = element_from(item->next, name))
// NOLINTEND(bugprone-macro-parentheses)

/* Empty for NULL. */
const char *text_of(const Node *node);
bool says(const Node *node, const char *word);

/* The child's number, rounded to six places. Without the child, `otherwise`; if that is TIME_NEVER,
 * an error too. */
Time number_in(Import *import, const Node *node, const char *name, Time otherwise);

/* The same for text that is part of the node's. */
Time number_of(Import *import, const Node *node, const char *text);

/* Once for each `what`, a literal: warns that the model lacks it, and that it is left out. */
void ignore(Import *import, const Node *node, const char *what);
/* The same, if the child is there and not 0. */
void ignore_unless_zero(Import *import, const Node *node, const char *name, const char *what);
/* It cannot change the schedule, and neither can anything in it. The node may be NULL. */
void pass_over(const Node *node);
/*
 * Call it last. It names whatever has not been read and is not empty or 0, except the names in
 * `harmless`, each of which has a space on both sides.
 */
void warn_of_unread(Import *import, const Node *parent, const char *harmless);

void refuse_several_processors(Import *import, const Node *second);
void check_speed(Import *import, const Node *processor, bool zero_is_default);

/* The result is good until the next entry is added to that list. */
Entry *add_entry(Import *import, Entry *parent, List list, const Node *from);
__attribute__((format(printf, 5, 6))) void set(Import *import, Entry *entry, Key key,
                                               const Node *from, const char *format, ...);
void set_time(Import *import, Entry *entry, Key key, const Node *from, Time time);
/* As set_time() with number_in(). */
void copy_time(Import *import, Entry *entry, Key key, const Node *node, const char *name,
               Time otherwise);
void add_section(Import *import, Entry *task, const Node *from, const char *resource, Time start,
                 Time end);

/* A section of which only the length is known. The unit may be empty. */
void add_length(Import *import, Entry *task, const Node *from, const char *resource,
                const char *length, const char *unit);

/* The second word of the pair whose first the node says. The pairs end with two NULLs. */
const char *translate_word(const Node *node, const char *const (*words)[2]);
