#include "engine/protocols/rules.h"

#include <strings.h>

const Protocol *const PROTOCOLS[PROTOCOL_COUNT] = {&SPIN,        &NONE, &NPCS, &PIP,
                                                   &PIP_RESTORE, &PCP,  &SRP,  &ICPP};

const Protocol *protocol_find(const char *name)
{
    for (int i = 0; i < PROTOCOL_COUNT; i++)
        if (strcasecmp(PROTOCOLS[i]->name, name) == 0)
            return PROTOCOLS[i];
    return NULL;
}

int protocol_index(const Protocol *protocol)
{
    int index = 0;
    while (PROTOCOLS[index] != protocol)
        index++;
    return index;
}
