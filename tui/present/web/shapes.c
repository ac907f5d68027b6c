#include "tui/present/web/shapes.h"

#include "tui/present/format/svg.h"

#include <math.h>

/* In tenths of a point. */
static void put_length(Json *json, const char *key, double length)
{
    json_integer(json, key, llround(10 * length));
}

/* All but where it is and when it shows, so that many shapes share it. */
static void put_look(Json *json, Pool *pool, const Shape *shape)
{
    static const char *const timings[] = {"event", "grows", "state", "cursor"};
    SvgLook look = svg_look(shape, true);
    Piece piece;
    Json *own = piece_begin(&piece);
    json_array(own, NULL);
    json_text(own, NULL, look.element);
    json_text(own, NULL, timings[shape->timing.kind]);
    json_text(own, NULL, shape->text ? shape->text : "");
    json_object(own, NULL);
    if (shape->role)
        json_text(own, "class", shape->role);
    if (shape->role && shape->job)
        json_text(own, "data-job", shape->job);
    for (int i = 0; look.attributes[i].name; i++)
        json_text(own, look.attributes[i].name, look.attributes[i].value);
    json_close(own);
    piece_end(&piece, pool, json, NULL);
}

void put_drawing(Json *json, const char *key, Pool *pool, const Drawing *drawing)
{
    Piece piece;
    Json *own = piece_begin(&piece);
    json_object(own, NULL);
    put_length(own, "width", drawing->width);
    put_length(own, "height", drawing->height);
    json_array(own, "cursor");
    for (int i = 0; drawing->cursor_xs && i < drawing->stop_count; i++)
        put_length(own, NULL, drawing->cursor_xs[i]);
    json_close(own);
    json_array(own, "shapes");
    for (const Shape *shape = drawing->shapes; shape < drawing->shapes + drawing->count; shape++) {
        json_array(own, NULL);
        put_look(own, pool, shape);
        json_integer(own, NULL, shape->timing.from);
        json_integer(own, NULL, shape->timing.until);
        for (int i = 0; i < shape->count; i++) {
            put_length(own, NULL, shape->points[i].x);
            put_length(own, NULL, shape->points[i].y);
        }
        json_close(own);
    }
    json_close(own);
    piece_end(&piece, pool, json, key);
}
