/*
 * The Hungarian method. Every row and column has a price, and no cell weighs more than its two
 * prices together; the slack is what it falls short by. Rows join one at a time, along a path of
 * least slack to a free column, and the prices move so that every chosen cell has no slack.
 */
#include "engine/analysis/assignment.h"

/* Prices add up weights, and so can pass the range of a Time. */
__extension__ typedef __int128 Price;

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
} Market;

/* Updates the paths through that row, and returns the nearest column not yet settled. */
static int extend_paths(Market *market, int row, Price distance)
{
    int nearest = NONE;
    for (int column = 0; column < market->columns; column++) {
        if (market->settled[column])
            continue;
        Price through = distance + market->row_price[row] + market->column_price[column] -
                        market->weights[row * market->columns + column];
        if (market->reached_from[column] == NONE || through < market->distance[column]) {
            market->distance[column] = through;
            market->reached_from[column] = row;
        }
        if (nearest == NONE || market->distance[column] < market->distance[nearest] ||
            (market->distance[column] == market->distance[nearest] &&
             market->row_of[nearest] != NONE))
            nearest = column;
    }
    return nearest;
}

static void add_row(Market *market, int row)
{
    for (int column = 0; column < market->columns; column++) {
        market->settled[column] = false;
        market->reached_from[column] = NONE;
    }
    market->row_price[row] = 0;
    int end = extend_paths(market, row, 0);
    while (end != NONE && market->row_of[end] != NONE) {
        market->settled[end] = true;
        end = extend_paths(market, market->row_of[end], market->distance[end]);
    }
    if (end == NONE)
        return;
    market->row_price[row] -= market->distance[end];
    for (int column = 0; column < market->columns; column++)
        if (market->settled[column]) {
            Price gain = market->distance[end] - market->distance[column];
            market->column_price[column] += gain;
            market->row_price[market->row_of[column]] -= gain;
        }
    while (end != NONE) {
        int taker = market->reached_from[end];
        int given_up = taker == row ? NONE : market->column_of[taker];
        market->column_of[taker] = end;
        market->row_of[end] = taker;
        end = given_up;
    }
}

void best_assignment(const Time *weights, int rows, int columns, int *column_of)
{
    Market market;
    market.weights = weights;
    market.columns = columns;
    market.column_of = column_of;
    for (int column = 0; column < columns; column++) {
        market.row_of[column] = NONE;
        market.column_price[column] = 0;
    }
    for (int row = 0; row < rows; row++)
        add_row(&market, row);
}
