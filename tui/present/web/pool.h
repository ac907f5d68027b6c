/* A page holds each value once, however many steps and protocols have it. */
#pragma once

#include "tui/present/format/json.h"

/* Zero-initialise it. */
typedef struct {
    void *tree;
    struct Pooled **values;
    size_t count, capacity;
} Pool;

/* One array or object that is being written. It must not move. */
typedef struct {
    Json json;
    char *bytes;
    size_t size;
} Piece;

/* Returns where to write it. */
Json *piece_begin(Piece *piece);
/* Closes it, and writes its number in the pool to `json`. */
void piece_end(Piece *piece, Pool *pool, Json *json, const char *key);

/* Writes all values as an array, and frees them. */
void pool_write(Pool *pool, Json *json, const char *key);
