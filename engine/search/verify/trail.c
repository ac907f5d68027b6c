#include "engine/search/verify/trail.h"

#include <stdlib.h>

bool trail_add(Trail *trail, uint32_t *last, Choice choice)
{
    if (trail->count == trail->capacity) {
        size_t capacity = trail->capacity + trail->capacity / 2 + 64;
        size_t size = capacity * sizeof(TrailLink);
        TrailLink *links = size <= trail->memory ? realloc(trail->links, size) : NULL;
        if (!links)
            return false;
        trail->links = links;
        trail->capacity = capacity;
    }
    trail->links[trail->count++] = (TrailLink){choice, *last};
    *last = (uint32_t)trail->count;
    return true;
}

Choice *trail_choices(const Trail *trail, uint32_t last, size_t *count)
{
    *count = 0;
    for (uint32_t link = last; link; link = trail->links[link - 1].earlier)
        ++*count;
    Choice *choices = calloc(*count + 1, sizeof(Choice));
    for (size_t i = 0; choices && last; last = trail->links[last - 1].earlier)
        choices[i++] = trail->links[last - 1].choice;
    return choices;
}
