/* The heaviest choice of cells with at most one in each row and each column. */
#pragma once

#include "engine/scenario/scenario.h"

/*
 * Weights are 0 or more, row after row; rows <= columns <= MAX_TASKS. Gives each row's column, in
 * O(rows^2 * columns).
 */
void best_assignment(const Time *weights, int rows, int columns, int *column_of);
