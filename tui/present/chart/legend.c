#include "tui/present/chart/legend.h"

#include "tui/present/text.h"

#include <string.h>

enum {
    MAX_ENTRIES = 72,
    MOST_RESOURCES = 24,
    MOST_COLORS = 3,
    ENTRY_GAP = 2,
};

/* Where room runs out, the last ranks go first. */
typedef enum {
    RANK_TROUBLE,
    RANK_RUNS,
    RANK_NAMED,
    RANK_UNUSUAL,
    RANK_WAITING,
    RANK_RESOURCE,
    RANK_ARROW,
    RANK_EVIDENT,
} Rank;

typedef struct {
    char sample[48];
    Style style;
    Text meaning;
    Rank rank;
    bool joins;       /* it is a kind of inversion, and follows the entry before it closely */
    const char *bold; /* a letter of the meaning that stands for all of it, or NULL */
    int colors[MOST_COLORS], color_count; /* resources whose colours follow the sample */
    bool is_left_out;
} Entry;

typedef struct {
    const Canvas *canvas;
    const Shown *shown;
    Entry of[MAX_ENTRIES];
    int count;
} Entries;

static const char MORE[] = "? more";

static Entry *add(Entries *entries, Rank rank, Style style, const char *sample, const char *meaning)
{
    Entry *entry = &entries->of[entries->count++];
    *entry = (Entry){.style = style, .rank = rank};
    snprintf(entry->sample, sizeof entry->sample, "%s", sample);
    text_put(&entry->meaning, meaning);
    return entry;
}

static Entry *add_look(Entries *entries, Rank rank, Look look)
{
    if (!entries->shown->looks[look])
        return NULL;
    char sample[16];
    const char *glyph = look_glyph(look, entries->canvas->shading);
    snprintf(sample, sizeof sample, "%s%s", glyph,
             entries->canvas->shading == SHADING_GLYPHS ? "" : glyph);
    return add(entries, rank, look_style(look, entries->shown->resources[look]), sample,
               look_meaning(look));
}

static void add_resources(Entries *entries, const Legend *legend)
{
    for (int i = 0, count = 0; i < named_count(legend->scenario) && count < MOST_RESOURCES; i++) {
        const Resource *resource = &legend->scenario->resources[i];
        if (!legend->shown->sections[i])
            continue;
        count++;
        Rank rank = legend->needs->resources[i] ? RANK_NAMED : RANK_RESOURCE;
        if (resource->max && !is_ever_entered(legend->scenario, i)) {
            if (strcmp(legend->labels->of[i], resource->name) != 0)
                add(entries, rank, resource_style(i), legend->labels->of[i], resource->name);
            continue;
        }
        Entry *entry = add(entries, rank, look_style(LOOK_SECTION, i),
                           strcmp(legend->labels->of[i], resource->name)
                               ? legend->labels->of[i]
                               : look_glyph(LOOK_SECTION, entries->canvas->shading),
                           entries->count ? "with " : "runs with ");
        text_put(&entry->meaning, resource->name);
        if (resource->max)
            text_put(&entry->meaning, " (a semaphore)");
        if (resource->protocol)
            text_add(&entry->meaning, " (%s)", resource->protocol->short_title);
        if (resource->units > 1)
            text_add(&entry->meaning, " (%d units)", resource->units);
    }
}

/* A box runs, whatever its colour. */
static void add_colors(Entry *runs, const Shown *shown)
{
    for (int i = 0; i < MAX_RESOURCES && runs->color_count < MOST_COLORS; i++)
        if (shown->sections[i])
            runs->colors[runs->color_count++] = i;
    if (runs->color_count)
        runs->sample[1] = '\0';
}

/* In plain text the letters are the line itself. On the screen, each is bold in its word. */
static void add_inversions(Entries *entries)
{
    bool is_text = entries->canvas->shading == SHADING_GLYPHS;
    Entry *last = add_look(entries, RANK_TROUBLE, LOOK_INVERSION);
    const char *joint = ":";
    if (last && is_text)
        last->sample[0] = '\0';
    for (BlockingKind kind = 0; last && kind < BLOCKING_KIND_COUNT; kind++) {
        if (!entries->shown->letters[kind])
            continue;
        text_put(&last->meaning, joint);
        joint = ",";
        last = add(entries, RANK_TROUBLE, ROLE_TROUBLE, is_text ? inversion_letter(kind) : "",
                   blocking_kind_name(kind));
        last->joins = true;
        last->bold = inversion_letter(kind);
    }
}

static void add_marks(Entries *entries)
{
    static const Rank ranks[MARK_KIND_COUNT] = {
        [MARK_RELEASE] = RANK_EVIDENT,   [MARK_FINISH] = RANK_EVIDENT,
        [MARK_DEADLINE] = RANK_WAITING,  [MARK_UNLOCK] = RANK_ARROW,
        [MARK_LOCK] = RANK_ARROW,        [MARK_DENY] = RANK_ARROW,
        [MARK_TIMEOUT] = RANK_UNUSUAL,   [MARK_GIVE_UP] = RANK_UNUSUAL,
        [MARK_MISS] = RANK_UNUSUAL,      [MARK_ABORT] = RANK_UNUSUAL,
        [MARK_TAKE] = RANK_UNUSUAL,      [MARK_SIGNAL] = RANK_UNUSUAL,
        [MARK_INTERRUPT] = RANK_UNUSUAL, [MARK_LOST_SIGNAL] = RANK_NAMED};
    for (const MarkKind *kind = MARKS_IN_LEGEND; kind < MARKS_IN_LEGEND + MARK_KIND_COUNT; kind++)
        if (entries->shown->marks[*kind])
            add(entries, ranks[*kind], mark_style(&(Mark){.kind = *kind, .resource = NO_RESOURCE}),
                mark_glyph(*kind), mark_meaning(*kind));
}

static void add_all(Entries *entries, const Legend *legend)
{
    const Shown *shown = legend->shown;
    Entry *runs = add_look(entries, RANK_RUNS, LOOK_RUNS);
    if (legend->scenario)
        add_resources(entries, legend);
    else if (runs && entries->canvas->shading == SHADING_COLOR)
        add_colors(runs, shown);
    else
        add_look(entries, RANK_RESOURCE, LOOK_SECTION);
    add_look(entries, RANK_RESOURCE, LOOK_NESTED);
    add_look(entries, RANK_WAITING, LOOK_READY);
    add_look(entries, RANK_RESOURCE, LOOK_READY_HOLDING);
    add_look(entries, RANK_WAITING, LOOK_BLOCKED);
    add_look(entries, RANK_UNUSUAL, LOOK_SLEEPS);
    add_look(entries, RANK_UNUSUAL, LOOK_SLEEPS_HOLDING);
    add_look(entries, RANK_TROUBLE, LOOK_SPINS);
    add_look(entries, RANK_TROUBLE, LOOK_DEADLOCK);
    add_inversions(entries);
    if (*shown->raised)
        add(entries, RANK_ARROW, ROLE_RAISED | STYLE_BOLD, shown->raised, "raised priority");
    add_marks(entries);
    if (shown->link)
        add(entries, RANK_WAITING, ROLE_PLAIN, "│", LINK_MEANING);
    if (shown->runner)
        add(entries, RANK_EVIDENT, ROLE_GOOD | STYLE_BOLD, RUNNER_GLYPH, "runs now");
    if (shown->difference)
        add(entries, RANK_UNUSUAL, ROLE_ACCENT | STYLE_BOLD, DIFFERENCE_GLYPH, "first difference");
    if (shown->crowded)
        add(entries, RANK_UNUSUAL, STYLE_BOLD, CROWDED_GLYPH, "more here: zoom in");
}

static void draw_entry(Canvas *canvas, const Entry *entry, int x, int y)
{
    x = canvas_print(canvas, x, y, entry->style, "%s", entry->sample);
    for (int i = 0; i < entry->color_count; i++)
        canvas_fill(canvas, x++, y, 1, look_style(LOOK_SECTION, entry->colors[i]), " ");
    x += *entry->sample != '\0';
    canvas_print(canvas, x, y, ROLE_DIM, "%s", entry->meaning.bytes);
    if (entry->bold)
        canvas_restyle(canvas, x + (int)strcspn(entry->meaning.bytes, entry->bold), y, 1,
                       ROLE_TROUBLE | STYLE_BOLD);
}

static int width_of(const Entries *entries, const Entry *entry)
{
    return canvas_measure(entries->canvas, entry->sample) + entry->color_count +
           (*entry->sample != '\0') + canvas_measure(entries->canvas, entry->meaning.bytes);
}

/* Without a canvas it only measures. Gives the last row, and the column after the last entry. */
static Area flow(const Entries *entries, Canvas *canvas, int y)
{
    const Entry *last = entries->of + entries->count;
    Area end = {0};
    for (const Entry *entry = entries->of; entry < last; entry++) {
        if (entry->is_left_out)
            continue;
        int width = width_of(entries, entry);
        int joined = 0;
        for (const Entry *next = entry + 1; !entry->joins && next < last && next->joins; next++)
            joined += next->is_left_out ? 0 : 1 + width_of(entries, next);
        int x = end.x + (entry->joins || !end.x ? 1 : ENTRY_GAP);
        if (end.x && x + width + joined > entries->canvas->width) {
            x = 1;
            end.y++;
        }
        if (canvas)
            draw_entry(canvas, entry, x, y + end.y);
        end.x = x + width;
    }
    return end;
}

static bool fits(const Entries *entries, int rows, int kept)
{
    Area end = flow(entries, NULL, 0);
    return end.y < rows - 1 || (end.y < rows && end.x + kept <= entries->canvas->width);
}

/* False if none is left. */
static bool leave_one_out(Entries *entries)
{
    Entry *last = NULL;
    for (Entry *entry = entries->of; entry < entries->of + entries->count; entry++)
        if (!entry->is_left_out && (!last || entry->rank >= last->rank))
            last = entry;
    if (last)
        last->is_left_out = true;
    return last != NULL;
}

int draw_legend(Canvas *canvas, const Legend *legend, int y, int rows)
{
    Entries entries = {.canvas = canvas, .shown = legend->shown};
    add_all(&entries, legend);
    bool is_whole = fits(&entries, rows, 0);
    while (!fits(&entries, rows, 0) && leave_one_out(&entries))
        continue;
    Area end = flow(&entries, canvas, y);
    if (!is_whole && fits(&entries, rows, ENTRY_GAP + (int)sizeof MORE))
        canvas_print(canvas, canvas->width - (int)sizeof MORE, y + rows - 1, ROLE_DIM, "%s", MORE);
    for (int i = 0; i < entries.count; i++)
        text_free(&entries.of[i].meaning);
    return end.y + 1;
}

Shown everything_shown(bool with_signals)
{
    Shown shown = {.raised = "p=2─",
                   .crowded = true,
                   .runner = true,
                   .difference = true,
                   .link = with_signals};
    for (Look look = 0; look < LOOK_COUNT; look++)
        shown.looks[look] = look != LOOK_NESTED;
    for (BlockingKind kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        shown.letters[kind] = true;
    for (MarkKind kind = 0; kind < MARK_KIND_COUNT; kind++)
        shown.marks[kind] = true;
    shown.marks[MARK_TAKE] = shown.marks[MARK_SIGNAL] = shown.marks[MARK_INTERRUPT] =
        shown.marks[MARK_LOST_SIGNAL] = with_signals;
    return shown;
}
