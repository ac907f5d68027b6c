#include "engine/search/verify/frontier.h"

#include <stdlib.h>
#include <string.h>

enum {
    FIRST_WORDS = 64,
    FIRST_SLOTS = 8,
    MAX_SPARE_BYTES = 1 << 16,
};

/* Its values follow it, and then its key. */
typedef struct {
    uint32_t next; /* with the same key */
    uint32_t trail;
    uint32_t key_size;
    uint16_t value_count;
    bool is_covered;
    Time values[];
} Record;

typedef struct {
    uint32_t hash, first;
} Slot;

/* The states of one time. A record is known by its place among the words, from 1. */
typedef struct {
    Time time;
    Time *words;
    size_t used, capacity;
    Slot *slots;
    size_t slot_count, keys;
} Layer;

struct Frontier {
    Layer *layers; /* the earliest last */
    size_t count, capacity;
    Layer current, spare;
    size_t cursor; /* in the current layer */
    size_t room;
    int64_t compared;
};

Frontier *frontier_new(size_t memory)
{
    Frontier *frontier = calloc(1, sizeof *frontier);
    if (frontier)
        frontier->room = memory;
    return frontier;
}

static size_t layer_bytes(const Layer *layer)
{
    return layer->capacity * sizeof(Time) + layer->slot_count * sizeof(Slot);
}

static void layer_free(Frontier *frontier, Layer *layer)
{
    frontier->room += layer_bytes(layer);
    free(layer->words);
    free(layer->slots);
    *layer = (Layer){0};
}

void frontier_free(Frontier *frontier)
{
    if (!frontier)
        return;
    for (size_t i = 0; i < frontier->count; i++)
        layer_free(frontier, &frontier->layers[i]);
    layer_free(frontier, &frontier->current);
    layer_free(frontier, &frontier->spare);
    free(frontier->layers);
    free(frontier);
}

/* NULL if there is no room, and the old block is then still there. */
static void *grow(Frontier *frontier, void *block, size_t old_size, size_t size)
{
    void *grown = size - old_size <= frontier->room ? realloc(block, size) : NULL;
    frontier->room -= grown ? size - old_size : 0;
    return grown;
}

static Layer *layer_at(Frontier *frontier, Time time)
{
    size_t place = frontier->count;
    while (place > 0 && frontier->layers[place - 1].time < time)
        place--;
    if (place > 0 && frontier->layers[place - 1].time == time)
        return &frontier->layers[place - 1];
    if (frontier->count == frontier->capacity) {
        size_t capacity = 2 * frontier->capacity + 4;
        Layer *layers = grow(frontier, frontier->layers, frontier->capacity * sizeof(Layer),
                             capacity * sizeof(Layer));
        if (!layers)
            return NULL;
        frontier->layers = layers;
        frontier->capacity = capacity;
    }
    Layer *layer = &frontier->layers[place];
    memmove(layer + 1, layer, (frontier->count++ - place) * sizeof(Layer));
    *layer = frontier->spare;
    frontier->spare = (Layer){0};
    if (layer->slots)
        memset(layer->slots, 0, layer->slot_count * sizeof(Slot));
    layer->time = time;
    layer->used = 1;
    layer->keys = 0;
    return layer;
}

static Record *record_at(const Layer *layer, size_t place)
{
    return (Record *)&layer->words[place];
}

static uint8_t *key_of(Record *record)
{
    return (uint8_t *)(record->values + record->value_count);
}

static size_t record_words(size_t key_size, int value_count)
{
    return (sizeof(Record) + key_size + sizeof(Time) - 1) / sizeof(Time) + (size_t)value_count;
}

static uint32_t hash_of(const uint8_t *key, size_t size)
{
    const uint64_t odd = UINT64_C(0x9e3779b97f4a7c15);
    uint64_t hash = size;
    uint64_t word = 0;
    for (; size >= sizeof word; size -= sizeof word, key += sizeof word) {
        memcpy(&word, key, sizeof word);
        hash = (hash ^ word) * odd;
        hash ^= hash >> 32;
    }
    for (word = 0; size > 0; size--)
        word = word << 8 | *key++;
    return (uint32_t)((hash ^ word) * odd >> 32);
}

static bool make_room_for_key(Frontier *frontier, Layer *layer)
{
    if (2 * layer->keys < layer->slot_count)
        return true;
    size_t count = layer->slot_count ? 2 * layer->slot_count : FIRST_SLOTS;
    Slot *slots = grow(frontier, NULL, 0, count * sizeof(Slot));
    if (!slots)
        return false;
    memset(slots, 0, count * sizeof(Slot));
    for (const Slot *old = layer->slots; old && old < layer->slots + layer->slot_count; old++) {
        size_t place = old->hash & (count - 1);
        while (old->first && slots[place].first)
            place = (place + 1) & (count - 1);
        if (old->first)
            slots[place] = *old;
    }
    frontier->room += layer->slot_count * sizeof(Slot);
    free(layer->slots);
    layer->slots = slots;
    layer->slot_count = count;
    return true;
}

/* The one that has this key, or else an empty one. */
static Slot *slot_for(const Layer *layer, const State *state, uint32_t hash)
{
    for (size_t place = hash;; place++) {
        Slot *slot = &layer->slots[place & (layer->slot_count - 1)];
        Record *record = slot->first && slot->hash == hash ? record_at(layer, slot->first) : NULL;
        if (!slot->first || (record && record->key_size == state->key_size &&
                             memcmp(key_of(record), state->key, state->key_size) == 0))
            return slot;
    }
}

/* Takes out the records that the state covers. True if a record now stands for it. */
static bool is_absorbed(Frontier *frontier, const Layer *layer, uint32_t *link, const State *state)
{
    while (*link) {
        Record *record = record_at(layer, *link);
        frontier->compared += state->value_count;
        bool larger = false;
        bool smaller = false;
        bool can_merge = true;
        for (int i = 0; i < state->value_count; i++) {
            larger |= state->values[i] > record->values[i];
            smaller |= state->values[i] < record->values[i];
            can_merge &= i >= state->merges_from || state->values[i] == record->values[i];
        }
        for (int i = 0; larger && can_merge && i < state->value_count; i++)
            record->values[i] = time_max(record->values[i], state->values[i]);
        if (!larger || can_merge)
            return true;
        record->is_covered = !smaller;
        if (record->is_covered)
            *link = record->next;
        else
            link = &record->next;
    }
    return false;
}

static Record *new_record(Frontier *frontier, Layer *layer, size_t words)
{
    if (layer->used + words > layer->capacity) {
        size_t capacity = layer->capacity + layer->capacity / 2 + words + FIRST_WORDS;
        Time *grown =
            grow(frontier, layer->words, layer->capacity * sizeof(Time), capacity * sizeof(Time));
        if (!grown)
            return NULL;
        layer->words = grown;
        layer->capacity = capacity;
    }
    layer->used += words;
    return record_at(layer, layer->used - words);
}

Admission frontier_add(Frontier *frontier, Time time, const State *state)
{
    Layer *layer = layer_at(frontier, time);
    if (!layer || !make_room_for_key(frontier, layer))
        return STATE_HAS_NO_ROOM;
    uint32_t hash = hash_of(state->key, state->key_size);
    Slot *slot = slot_for(layer, state, hash);
    size_t is_new_key = !slot->first;
    if (is_absorbed(frontier, layer, &slot->first, state))
        return STATE_COVERED;
    uint32_t place = (uint32_t)layer->used;
    Record *record = new_record(frontier, layer, record_words(state->key_size, state->value_count));
    if (!record)
        return STATE_HAS_NO_ROOM;
    *record = (Record){slot->first, state->trail, (uint32_t)state->key_size,
                       (uint16_t)state->value_count, false};
    memcpy(record->values, state->values, (size_t)state->value_count * sizeof(Time));
    memcpy(key_of(record), state->key, state->key_size);
    *slot = (Slot){hash, place};
    layer->keys += is_new_key;
    return STATE_KEPT;
}

int64_t frontier_values_compared(const Frontier *frontier)
{
    return frontier->compared;
}

static bool take_layer(Frontier *frontier)
{
    if (!frontier->count)
        return false;
    layer_free(frontier, layer_bytes(&frontier->current) > MAX_SPARE_BYTES ? &frontier->current
                                                                           : &frontier->spare);
    if (frontier->current.words)
        frontier->spare = frontier->current;
    frontier->current = frontier->layers[--frontier->count];
    frontier->cursor = 1;
    return true;
}

bool frontier_take(Frontier *frontier, Time *time, State *state)
{
    for (;;) {
        if (frontier->cursor >= frontier->current.used && !take_layer(frontier))
            return false;
        Record *record = record_at(&frontier->current, frontier->cursor);
        frontier->cursor += record_words(record->key_size, record->value_count);
        *time = frontier->current.time;
        *state = (State){key_of(record), record->key_size, record->values, record->value_count, 0,
                         record->trail};
        if (!record->is_covered)
            return true;
    }
}
