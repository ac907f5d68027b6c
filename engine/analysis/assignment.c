/*
 * The Hungarian method. Every row and column has a price, and no cell weighs more than its two
 * prices together; the slack is what it falls short by. Rows join one at a time, along a path of
 * least slack to a free column, and the prices move so that every chosen cell has no slack.
 */
#include "engine/analysis/assignment.h"

#include "engine/base/wide.h"

/* Prices add up weights, and so can pass the range of a Time. */
typedef Wide Price;

enum {
    NONE = -1
};

typedef struct {
    const Time *weights;
    int columns;
    int *column_of;
    int row_of[MAX_TASKS], reached_from[MAX_TASKS];
    Price row_price[MAX_TASKS], column_price[MAX_TASKS], distance[MAX_TASKS];
    bool settled[MAX_TASKS];
} Matching;

/* Updates the paths through that row, and returns the nearest column not yet settled. */
static int extend_paths(Matching *matching, int row, Price distance)
{
    int nearest = NONE;
    Price to_row = wide_sum(distance, matching->row_price[row]);
    for (int column = 0; column < matching->columns; column++) {
        if (matching->settled[column])
            continue;
        Price through = wide_difference(wide_sum(to_row, matching->column_price[column]),
                                        wide(matching->weights[row * matching->columns + column]));
        if (matching->reached_from[column] == NONE ||
            wide_is_less(through, matching->distance[column])) {
            matching->distance[column] = through;
            matching->reached_from[column] = row;
        }
        if (nearest == NONE ||
            wide_is_less(matching->distance[column], matching->distance[nearest]) ||
            (!wide_is_less(matching->distance[nearest], matching->distance[column]) &&
             matching->row_of[nearest] != NONE))
            nearest = column;
    }
    return nearest;
}

static void add_row(Matching *matching, int row)
{
    for (int column = 0; column < matching->columns; column++) {
        matching->settled[column] = false;
        matching->reached_from[column] = NONE;
    }
    matching->row_price[row] = wide(0);
    int end = extend_paths(matching, row, wide(0));
    while (end != NONE && matching->row_of[end] != NONE) {
        matching->settled[end] = true;
        end = extend_paths(matching, matching->row_of[end], matching->distance[end]);
    }
    if (end == NONE)
        return;
    matching->row_price[row] = wide_difference(wide(0), matching->distance[end]);
    for (int column = 0; column < matching->columns; column++)
        if (matching->settled[column]) {
            Price gain = wide_difference(matching->distance[end], matching->distance[column]);
            Price *of_row = &matching->row_price[matching->row_of[column]];
            matching->column_price[column] = wide_sum(matching->column_price[column], gain);
            *of_row = wide_difference(*of_row, gain);
        }
    while (end != NONE) {
        int taker = matching->reached_from[end];
        int given_up = taker == row ? NONE : matching->column_of[taker];
        matching->column_of[taker] = end;
        matching->row_of[end] = taker;
        end = given_up;
    }
}

void best_assignment(const Time *weights, int rows, int columns, int *column_of)
{
    Matching matching;
    matching.weights = weights;
    matching.columns = columns;
    matching.column_of = column_of;
    for (int column = 0; column < columns; column++) {
        matching.row_of[column] = NONE;
        matching.column_price[column] = wide(0);
    }
    for (int row = 0; row < rows; row++)
        add_row(&matching, row);
}
