#include "engine/scenario/outside.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

/* The words are in small letters, without - and _, and each has a space on both sides. */
static const struct {
    const char *words[AS_STEP + 1];
    const char *sentence;
} OUTSIDE[] = {
    {{[AS_SCHEDULER] = " rr roundrobin schedrr timeslicing ",
      [AS_KEY] = " quantum timeslice timeslicing slice roundrobin ",
      [AS_STEP] = " yield "},
     "round robin is outside the model: among jobs of equal priority, the earlier release runs "
     "first"},
    {{[AS_PROTOCOL] = " recursive reentrant ", [AS_KEY] = " recursive reentrant "},
     "recursive mutexes are outside the model: keep only the outermost lock and its unlock"},
    {{[AS_KEY] = " after dependson depends precedence predecessors signals ",
      [AS_STEP] = " signal wait post notify broadcast send receive recv give take sempost semwait "
                  "semgive semtake condwait condsignal await "},
     "signalling between jobs is outside the model: for a mutex, write L(name) and U(name) in one "
     "body"},
    {{[AS_SCHEDULER] = " llf lst leastlaxity leastlaxityfirst leastslack "},
     "least laxity first is outside the model, because it changes priorities while jobs run: use "
     "edf"},
    {{[AS_KEY] = " preemptionthreshold threshold ",
      [AS_STEP] = " priority prio setpriority setprio changepriority nice "},
     "changing priorities is outside the model: only a protocol raises or lowers a job"},
    {{[AS_SCHEDULER] = " gedf pedf grm prm global globaledf partitioned pfair smp ",
      [AS_PROTOCOL] = " mpcp msrp dpcp fmlp mrsp omlp ",
      [AS_KEY] = " processors processor cpus cpu cores core affinity "},
     "several processors are outside the model: all jobs run on one"},
};

const char *outside_the_model(WordUse use, const char *word)
{
    char plain[40] = " ";
    size_t length = 1;
    for (; *word && length < sizeof plain - 2; word++)
        if (!strchr("-_ ", *word))
            plain[length++] = (char)tolower((unsigned char)*word);
    plain[length] = ' ';
    for (size_t i = 0; length > 1 && i < sizeof OUTSIDE / sizeof *OUTSIDE; i++)
        if (OUTSIDE[i].words[use] && strstr(OUTSIDE[i].words[use], plain))
            return OUTSIDE[i].sentence;
    return NULL;
}
