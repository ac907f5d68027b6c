#include "engine/protocols/table.h"

#include "engine/base/spelling.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#define DECLARE(name) extern const Protocol name;
#define ADDRESS(name) &(name),

EACH_PROTOCOL(DECLARE)

const Protocol *const PROTOCOLS[PROTOCOL_COUNT] = {EACH_PROTOCOL(ADDRESS)};

const Protocol *protocol_find(const char *name)
{
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        bool found = strcasecmp(PROTOCOLS[i]->name, name) == 0;
        for (const char *const *other = PROTOCOLS[i]->other_names; *other; other++)
            found |= strcasecmp(*other, name) == 0;
        if (found)
            return PROTOCOLS[i];
    }
    return NULL;
}

const char *protocol_meant(const char *name)
{
    Nearest nearest = {.word = name};
    for (int i = 0; i < PROTOCOL_COUNT; i++)
        nearest_offer(&nearest, PROTOCOLS[i]->name);
    for (int i = 0; i < PROTOCOL_COUNT; i++)
        for (const char *const *other = PROTOCOLS[i]->other_names; *other; other++)
            nearest_offer(&nearest, *other);
    return nearest.best;
}

int protocol_index(const Protocol *protocol)
{
    int index = 0;
    while (PROTOCOLS[index] != protocol)
        index++;
    return index;
}

ProtocolNames protocol_names(void)
{
    ProtocolNames names = {""};
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        size_t used = strlen(names.text);
        const char *joint = i + 1 < PROTOCOL_COUNT ? ", " : " or ";
        snprintf(names.text + used, sizeof names.text - used, "%s%s", i ? joint : "",
                 PROTOCOLS[i]->name);
    }
    return names;
}

static Refusal refusal_of(const Scenario *scenario, const Protocol *protocol, bool in_words)
{
    static const struct {
        Feature feature;
        const char *reason, *instead;
    } reasons[] = {
        {FEATURE_EDF, "needs fixed priorities, and this scenario uses edf", "srp"},
        {FEATURE_UNITS, "has no rule for a resource with several units", "srp"},
        {FEATURE_OWN_PROTOCOL, "cannot be mixed with a resource's own protocol", "pip"},
        {FEATURE_NONPREEMPTIVE, "has no rule for a job that is not preemptible", "pip"},
        {FEATURE_SLICING, "has no rule for time slicing", "pip"},
        {FEATURE_TICK, "has no recorded rules for a tick", "freertos"},
        {FEATURE_SEMAPHORE, "has no recorded rules for semaphores", "freertos"},
        {FEATURE_WAIT_IN_SECTION,
         "does not let a job wait for a semaphore while it holds a resource", "pip"},
        {FEATURE_WAIT, "has no rule for a job that waits for a semaphore", "pip"},
        {FEATURE_EVERY, "has no rule for the step every()", "freertos"},
        {FEATURE_SLEEP_IN_SECTION, "does not let a job sleep while it holds a resource", "pip"},
        {FEATURE_SLEEP, "has no rule for a job that sleeps", "pip"},
        {FEATURE_LIMIT, "has no rule for a lock with a time limit", "pip"},
    };
    size_t i = 0;
    while (!(scenario->features & protocol->refuses & reasons[i].feature))
        i++;
    /* Plain semaphores take every scenario. */
    const char *instead =
        scenario_allows(scenario, protocol_find(reasons[i].instead)) ? reasons[i].instead : "none";
    Refusal refusal;
    snprintf(refusal.text, sizeof refusal.text,
             in_words ? "The protocol '%s' %s: use '%s'." : "%s %s: use %s",
             in_words ? protocol->short_title : protocol->name, reasons[i].reason,
             in_words ? protocol_find(instead)->short_title : instead);
    return refusal;
}

Refusal protocol_refusal(const Scenario *scenario, const Protocol *protocol)
{
    return refusal_of(scenario, protocol, false);
}

Refusal protocol_refusal_in_words(const Scenario *scenario, const Protocol *protocol)
{
    return refusal_of(scenario, protocol, true);
}
