#include "tui/present/web/pool.h"

#include "tui/present/memory.h"

#include <search.h>
#include <stdlib.h>
#include <string.h>

typedef struct Pooled {
    char *json;
    size_t number;
} Pooled;

static int by_text(const void *left, const void *right)
{
    return strcmp(((const Pooled *)left)->json, ((const Pooled *)right)->json);
}

Json *piece_begin(Piece *piece)
{
    piece->json =
        (Json){.out = must(open_memstream(&piece->bytes, &piece->size)), .inside_html = true};
    return &piece->json;
}

void piece_end(Piece *piece, Pool *pool, Json *json, const char *key)
{
    json_close(&piece->json);
    must_succeed(fclose(piece->json.out) == 0);
    Pooled *value = must(malloc(sizeof(Pooled)));
    *value = (Pooled){piece->bytes, pool->count};
    const Pooled *known = *(Pooled **)must(tsearch(value, &pool->tree, by_text));
    json_integer(json, key, (int64_t)known->number);
    if (known == value) {
        pool->values = grow(pool->values, pool->count, &pool->capacity, sizeof(Pooled *));
        pool->values[pool->count++] = value;
    } else {
        free(value->json);
        free(value);
    }
}

void pool_write(Pool *pool, Json *json, const char *key)
{
    json_array(json, key);
    for (size_t i = 0; i < pool->count; i++) {
        Pooled *value = pool->values[i];
        json_number(json, NULL, value->json);
        tdelete(value, &pool->tree, by_text);
        free(value->json);
        free(value);
    }
    json_close(json);
    free(pool->values);
}
