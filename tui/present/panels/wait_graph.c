/* Arrows point right, from the job that waits to the job that holds. */
#include "tui/present/panels/wait_graph.h"

#include "tui/present/numbers.h"
#include "tui/present/words/names.h"

#include <string.h>

enum {
    ENDLESS = 1 << 16 /* the width of a canvas without rows, which only measures */
};

typedef struct {
    Canvas *canvas;
    const Sim *sim;
    WaitGraph graph;
    bool terse;                /* arrows without words */
    int x[MAX_WAIT_NODES + 1]; /* of each depth */
    int y[MAX_WAIT_NODES];     /* of each row */
    int width, height;
} Picture;

static Style arrow_style(const WaitNode *node)
{
    if (node->in_cycle)
        return ROLE_TROUBLE | STYLE_BOLD;
    if (arrow_is_trouble(node->arrow))
        return ROLE_TROUBLE;
    return node->task == NOBODY ? resource_style(node->resource) : ROLE_PLAIN;
}

static int draw_node(Canvas *canvas, const Sim *sim, const WaitNode *node, int x, int y)
{
    if (node->task == NOBODY)
        return canvas_print(canvas, x, y, resource_style(node->resource) | STYLE_FILLED, " %s ",
                            wait_node_name(sim, node).text);
    return canvas_print(canvas, x, y, STYLE_BOLD | (node->in_cycle ? ROLE_TROUBLE : ROLE_PLAIN),
                        "%s", wait_node_name(sim, node).text);
}

/* In an uncontrolled inversion, the job that runs is no part of the chain. Returns the next x. */
static int draw_intruder(Canvas *canvas, const Sim *sim, int x, int y)
{
    for (int i = 0; i < sim->waiter_count; i++)
        if (sim_inversion(sim, waiter_at(sim, i)) == BLOCKING_UNCONTROLLED)
            return canvas_print(canvas, x, y, ROLE_TROUBLE, ", but %s runs",
                                task_of(sim, running_job(sim))->name);
    return x;
}

/* No job is inside, so whoever runs delays nobody who waits for it. */
static bool is_idle_semaphore(const Sim *sim, const WaitNode *root)
{
    return root->task == NOBODY && is_semaphore(sim->scenario, root->resource);
}

static int name_width(const Canvas *canvas, const Sim *sim, const WaitNode *node)
{
    return canvas_measure(canvas, wait_node_name(sim, node).text) + (node->task == NOBODY ? 2 : 0);
}

static int node_width(const Picture *picture, const WaitNode *node)
{
    return node->repeats_root ? 1 : name_width(picture->canvas, picture->sim, node);
}

static void lay_out(Picture *picture, Area area)
{
    const WaitGraph *graph = &picture->graph;
    int widths[MAX_WAIT_NODES] = {0};
    bool loops[MAX_WAIT_NODES] = {false};
    int deepest = 0;
    for (const WaitNode *node = graph->nodes; node < graph->nodes + graph->count; node++) {
        int arrow = picture->terse ? 4 : (int)strlen(arrow_words(node->arrow)) + 5;
        widths[node->depth] =
            most(widths[node->depth],
                 node_width(picture, node) + (node->depth ? arrow : 3 * node->in_cycle));
        loops[node->row] |= node->repeats_root;
        deepest = most(deepest, node->depth);
    }
    picture->width = picture->height = 0;
    for (int depth = deepest; depth >= 0; picture->width += widths[depth--])
        picture->x[depth] = area.x + picture->width;
    picture->width += draw_intruder(&(Canvas){.ascii = picture->canvas->ascii, .width = ENDLESS},
                                    picture->sim, 0, 0);
    for (int row = 0; row < graph->rows; row++) {
        picture->height += 2 + loops[row];
        picture->y[row] = area.y + picture->height - 1;
    }
}

/* Back from the root, over the top, to the start of the row. */
static void draw_loop(const Picture *picture, int index)
{
    Canvas *canvas = picture->canvas;
    const WaitNode *node = &picture->graph.nodes[index];
    const Style style = arrow_style(node);
    int y = picture->y[node->row];
    int left = picture->x[node->depth];
    int name_end = picture->x[0] + name_width(canvas, picture->sim, node);
    int right = name_end + 2;
    canvas_fill(canvas, left, y - 2, right - left, style, "─");
    canvas_fill(canvas, name_end + 1, y, right - name_end, style, "─");
    for (int row = 0; row < 3; row++) {
        canvas_fill(canvas, left, y - 2 + row, 1, style, (const char *[]){"╭", "│", "╰"}[row]);
        canvas_fill(canvas, right, y - 2 + row, 1, style, (const char *[]){"╮", "│", "╯"}[row]);
    }
    const char *name = wait_cycle_name(picture->sim, node);
    canvas_print(canvas, (left + right - (int)strlen(name)) / 2 - 1, y - 2, style, " %s ", name);
}

static void draw_arrow(const Picture *picture, int index, int from)
{
    Canvas *canvas = picture->canvas;
    const WaitNode *node = &picture->graph.nodes[index];
    const Style style = arrow_style(node);
    int y = picture->y[node->row];
    int top = picture->y[picture->graph.nodes[node->parent].row];
    int to = picture->x[node->depth - 1];
    canvas_fill(canvas, from, y, to - from - (top == y), style, "─");
    if (!picture->terse)
        canvas_print(canvas, to - 3 - (int)strlen(arrow_words(node->arrow)), y, style, "%s",
                     arrow_words(node->arrow));
    if (top == y) {
        canvas_fill(canvas, to - 2, y, 1, style, "→");
        return;
    }
    canvas_fill(canvas, to, y, 1, style, "╯");
    for (int row = y - 1; row > top + 1; row--)
        if (strcmp(canvas_text_at(canvas, to, row), "┤") != 0)
            canvas_fill(canvas, to, row, 1, style,
                        strcmp(canvas_text_at(canvas, to, row), "╯") == 0 ? "┤" : "│");
    canvas_fill(canvas, to, top + 1, 1, style, "▲");
}

/* Above the chain, from the job that waits to the holder that has its priority. */
static void draw_loan(const Picture *picture, int index)
{
    Canvas *canvas = picture->canvas;
    const Scenario *scenario = picture->sim->scenario;
    const WaitNode *node = &picture->graph.nodes[index];
    if (!wait_lends_priority(picture->sim, &picture->graph, index) || node->parent != index - 1 ||
        node[-1].parent != index - 2 || node->repeats_root)
        return;
    int y = picture->y[node->row] - 1;
    int from = picture->x[node->depth] + node_width(picture, node) - 1;
    int to = picture->x[node->depth - 2];
    char words[64];
    snprintf(words, sizeof words, " lends %s%s%s ",
             picture->terse ? priority_symbol(scenario) : priority_word(scenario),
             picture->terse ? "" : " ",
             priority_text(scenario, picture->sim->jobs[node->task].current).text);
    int slack = to - from - 1 - (int)strlen(words);
    if (slack < 0)
        return;
    canvas_fill(canvas, from, y, to - from, ROLE_RAISED, "╌");
    canvas_fill(canvas, from, y, 1, ROLE_RAISED, "╭");
    canvas_fill(canvas, to, y, 1, ROLE_RAISED, "╮");
    canvas_print(canvas, from + 1 + slack / 2, y, ROLE_RAISED, "%s", words);
}

static void draw_picture(const Picture *picture)
{
    for (int i = 0; i < picture->graph.count; i++) {
        const WaitNode *node = &picture->graph.nodes[i];
        int x = picture->x[node->depth];
        if (node->repeats_root)
            draw_loop(picture, i);
        else
            x = draw_node(picture->canvas, picture->sim, node, x, picture->y[node->row]);
        if (node->parent != NO_NODE)
            draw_arrow(picture, i, x + 1);
        else if (!node->in_cycle && !is_idle_semaphore(picture->sim, node))
            draw_intruder(picture->canvas, picture->sim, x, picture->y[node->row]);
        draw_loan(picture, i);
    }
}

/* Goes to the next row unless that many columns are left in this one. */
static void make_room(Area *at, Area area, int columns)
{
    if (at->x > area.x && at->x + columns > area.x + area.width)
        *at = (Area){.x = area.x + 2, .y = at->y + 1};
}

/* From a leaf to the first node that an earlier line has, or to the root. Returns its end. */
static Area draw_chain(Canvas *canvas, const Sim *sim, const WaitGraph *graph, int leaf, Area area,
                       bool terse)
{
    Canvas ruler = {.ascii = canvas->ascii, .width = ENDLESS};
    const WaitNode *node = &graph->nodes[leaf];
    int row = node->row;
    Area at = area;
    if (node->repeats_root)
        at.x = canvas_print(canvas, at.x, at.y, ROLE_TROUBLE | STYLE_BOLD,
                            "%s: ", wait_cycle_name(sim, node));
    at.x = draw_node(canvas, sim, node, at.x, at.y);
    for (; node->parent != NO_NODE && node->row == row; node = &graph->nodes[node->parent]) {
        const WaitNode *next = &graph->nodes[node->parent];
        const char *words = terse ? "" : arrow_words(node->arrow);
        make_room(&at, area, (int)strlen(words) + 4 + name_width(canvas, sim, next));
        at.x = canvas_print(canvas, at.x + 1, at.y, arrow_style(node), "─%s→ ", words);
        at.x = draw_node(canvas, sim, next, at.x, at.y);
    }
    if (node->parent == NO_NODE && !node->in_cycle && node->row == row &&
        !is_idle_semaphore(sim, node)) {
        make_room(&at, area, draw_intruder(&ruler, sim, 0, 0));
        at.x = draw_intruder(canvas, sim, at.x, at.y);
    }
    return at;
}

static bool is_needed(const WaitGraph *graph, int leaf, const Needs *needs)
{
    bool needed = false;
    for (const WaitNode *node = &graph->nodes[leaf];
         node >= graph->nodes && node->row == graph->nodes[leaf].row; node--)
        needed |= node->task != NOBODY && node->parent != NO_NODE && needs->tasks[node->task];
    return needed;
}

/* Chains as lines, side by side where they fit. */
typedef struct {
    Canvas *canvas; /* NULL while it only measures */
    Area area;
    int x, row;
    int hidden;
} Flow;

/* A chain that is too long for a row loses its words, or else goes on in the next rows. */
static void flow_chain(Flow *flow, Canvas *ruler, const Sim *sim, const WaitGraph *graph, int leaf)
{
    Area area = {.width = flow->area.width};
    bool terse = draw_chain(ruler, sim, graph, leaf, area, false).y > 0 &&
                 draw_chain(ruler, sim, graph, leaf, area, true).y == 0;
    Area end = draw_chain(ruler, sim, graph, leaf, area, terse);
    bool wraps = flow->x > 0 && (end.y > 0 || flow->x + end.x > flow->area.width);
    if (flow->row + wraps + end.y >= flow->area.height) {
        flow->hidden++;
        return;
    }
    flow->x = wraps ? 0 : flow->x;
    flow->row += wraps;
    area.x = flow->area.x + flow->x;
    area.y = flow->area.y + flow->row;
    if (flow->canvas)
        draw_chain(flow->canvas, sim, graph, leaf, area, terse);
    flow->x += end.x + 4;
    flow->row += end.y;
}

/* With `needs`, the chains of the jobs that it names come first. */
static Flow flow_chains(Flow flow, bool ascii, const Sim *sim, const Needs *needs)
{
    WaitGraph graph = wait_graph(sim);
    Canvas ruler = {.ascii = ascii, .width = ENDLESS};
    for (int first = 1; first >= 0; first--)
        for (int leaf = 0; leaf < graph.count; leaf++)
            if (wait_is_leaf(&graph, leaf) && (needs && is_needed(&graph, leaf, needs)) == first)
                flow_chain(&flow, &ruler, sim, &graph, leaf);
    flow.hidden += graph.cut;
    return flow;
}

int wait_lines_height(const Canvas *canvas, int width, const Sim *sim)
{
    Flow flow = flow_chains((Flow){.area = {.width = width, .height = MAX_WAIT_NODES}},
                            canvas->ascii, sim, NULL);
    return flow.row + (flow.x || flow.hidden);
}

void draw_wait_lines(Canvas *canvas, Area area, const Sim *sim, const Needs *needs)
{
    static const char MORE[] = " +99 more";
    bool is_whole = !flow_chains((Flow){.area = area}, canvas->ascii, sim, NULL).hidden;
    area.width -= is_whole ? 0 : (int)strlen(MORE);
    Flow flow =
        flow_chains((Flow){canvas, area, .x = 0}, canvas->ascii, sim, is_whole ? NULL : needs);
    if (!is_whole && area.height > 0)
        canvas_print(canvas, area.x + area.width, area.y + flow.row, ROLE_ACCENT,
                     wait_graph(sim).cut ? " +more" : " +%d more", flow.hidden);
}

void draw_waits(Canvas *canvas, Area area, const Sim *sim, const Needs *needs)
{
    Picture picture = {.canvas = canvas, .sim = sim, .graph = wait_graph(sim)};
    lay_out(&picture, area);
    if (picture.width > area.width) {
        picture.terse = true;
        lay_out(&picture, area);
    }
    if (picture.width > area.width || picture.height > area.height || picture.graph.cut)
        draw_wait_lines(canvas, area, sim, needs);
    else
        draw_picture(&picture);
}
