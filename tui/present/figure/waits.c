/* Who waits for whom, as a figure. Arrows point right, from the job that waits to the holder. */
#include "tui/present/panels/waits.h"
#include "tui/present/figure/frame.h"
#include "tui/present/figure/symbols.h"
#include "tui/present/words/names.h"

#include <math.h>

enum {
    ROW_HEIGHT = 46,
    NODE_HEIGHT = 18,
    NODE_PADDING = 7,
    ARROW_LENGTH = 66,
    LOOP_HEIGHT = 30,
};

static const Font NODE_FONT = {9, INK, ALIGN_CENTRE, true};

typedef struct {
    Drawing *drawing;
    const Sim *sim;
    WaitGraph graph;
    double x[MAX_WAIT_NODES], half_width[MAX_WAIT_NODES]; /* of each depth */
    double top;
} Layout;

static Point centre_of(const Layout *layout, const WaitNode *node)
{
    return (Point){layout->x[node->depth], layout->top + (node->row + 1) * ROW_HEIGHT};
}

static void add_head(Drawing *drawing, Point tip, Point from, Color color)
{
    double length = hypot(tip.x - from.x, tip.y - from.y);
    Point along = {(tip.x - from.x) / length, (tip.y - from.y) / length};
    add_path(drawing, NULL,
             (Point[]){tip,
                       {tip.x - 5 * along.x - 2.2 * along.y, tip.y - 5 * along.y + 2.2 * along.x},
                       {tip.x - 5 * along.x + 2.2 * along.y, tip.y - 5 * along.y - 2.2 * along.x}},
             3, (Paint){color, color, 0.5, LINE_SOLID});
}

static void add_arrow(const Layout *layout, int index)
{
    const WaitNode *node = &layout->graph.nodes[index];
    const WaitNode *parent = &layout->graph.nodes[node->parent];
    Color color = node->in_cycle || arrow_is_trouble(node->arrow) ? TROUBLE_COLOR : INK;
    Paint paint = {NO_COLOR, color, node->in_cycle ? 1.5 : 0.9,
                   node->arrow == ARROW_KEPT_OUT ? LINE_DASHED : LINE_SOLID};
    Point at = centre_of(layout, node);
    Point to = centre_of(layout, parent);
    Point points[MAX_POINTS];
    int count = 0;
    if (node->repeats_root) {
        double right = layout->x[0] + layout->half_width[0];
        Point loop[] = {{right, at.y},
                        {right + 10, at.y},
                        {right + 10, at.y - LOOP_HEIGHT},
                        {at.x, at.y - LOOP_HEIGHT},
                        at};
        for (; count < 5; count++)
            points[count] = loop[count];
        add_text(layout->drawing, "deadlock", (Point){(at.x + right) / 2, at.y - LOOP_HEIGHT - 3},
                 (Font){8, color, ALIGN_CENTRE, true}, wait_cycle_name(layout->sim, node));
    } else {
        points[count++] = (Point){at.x + layout->half_width[node->depth], at.y};
    }
    points[count++] = (Point){to.x - (to.y == at.y ? layout->half_width[parent->depth] : 0), at.y};
    if (to.y != at.y)
        points[count++] = (Point){to.x, to.y + NODE_HEIGHT / 2.0};
    add_path(layout->drawing, "wait", points, count, paint);
    add_head(layout->drawing, points[count - 1], points[count - 2], color);
    double middle = at.x + layout->half_width[node->depth] + ARROW_LENGTH / 2.0 - 2;
    add_text(layout->drawing, "arrow", (Point){middle, at.y - 3.5},
             (Font){7.5, color, ALIGN_CENTRE, false}, arrow_words(node->arrow));
    if (wait_lends_priority(layout->sim, &layout->graph, index))
        add_text(layout->drawing, "priority", (Point){middle, at.y + 9},
                 (Font){7.5, RAISED_COLOR, ALIGN_CENTRE, false},
                 layout->sim->scenario->scheduler == SCHEDULER_EDF ? "lends deadline"
                                                                   : "lends priority");
}

static void add_node(const Layout *layout, const WaitNode *node)
{
    Point at = centre_of(layout, node);
    double half = layout->half_width[node->depth];
    Color fill =
        node->task == NOBODY ? style_color(resource_style(node->resource) | STYLE_FILLED) : PAPER;
    Font font = NODE_FONT;
    font.color = node->task == NOBODY ? color_on_fill(resource_style(node->resource)) : INK;
    add_box(layout->drawing, node->task == NOBODY ? "resource" : "job",
            (Point){at.x - half, at.y - NODE_HEIGHT / 2.0},
            (Point){at.x + half, at.y + NODE_HEIGHT / 2.0},
            (Paint){fill, INK, node->task == NOBODY ? 0.4 : 1.1, LINE_SOLID});
    add_text(layout->drawing, "name", (Point){at.x, at.y + 3.2}, font,
             wait_node_name(layout->sim, node).text);
    if (node->task == NOBODY)
        return;
    const Job *job = &layout->sim->jobs[node->task];
    Text priority = {0};
    text_add(&priority, "%s%s", priority_symbol(layout->sim->scenario),
             job_priority(layout->sim, job).text);
    add_text(layout->drawing, "priority", (Point){at.x, at.y - NODE_HEIGHT / 2.0 - 3},
             (Font){8, job->current < job->assigned ? RAISED_COLOR : INK, ALIGN_CENTRE, false},
             priority.bytes);
    text_free(&priority);
}

double add_wait_graph(Drawing *drawing, const Sim *sim, double y)
{
    Layout layout = {.drawing = drawing, .sim = sim, .graph = wait_graph(sim), .top = y};
    const WaitGraph *graph = &layout.graph;
    int deepest = 0;
    for (const WaitNode *node = graph->nodes; node < graph->nodes + graph->count; node++) {
        double half =
            node->repeats_root
                ? 0
                : text_width(drawing, NODE_FONT, wait_node_name(sim, node).text) / 2 + NODE_PADDING;
        layout.half_width[node->depth] = fmax(layout.half_width[node->depth], half);
        deepest = node->depth > deepest ? node->depth : deepest;
    }
    double x = MARGIN + 4;
    for (int depth = deepest; depth >= 0; depth--) {
        layout.x[depth] = x + layout.half_width[depth];
        x += 2 * layout.half_width[depth] + ARROW_LENGTH;
    }
    drawing->width = fmax(drawing->width, x - ARROW_LENGTH + 12 + MARGIN);
    for (int i = 0; i < graph->count; i++) {
        if (graph->nodes[i].parent != NO_NODE)
            add_arrow(&layout, i);
        if (!graph->nodes[i].repeats_root)
            add_node(&layout, &graph->nodes[i]);
    }
    y += graph->rows * ROW_HEIGHT + NODE_HEIGHT;
    if (!graph->count || graph->cut)
        add_text(drawing, "caption", (Point){MARGIN, y += 4}, (Font){.size = 8.5},
                 graph->cut ? "More jobs wait than this figure can show."
                            : "No job waits for a resource.");
    return y;
}
