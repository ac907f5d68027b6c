#include "engine/scenario/outside.h"

#include "engine/base/spelling.h"

#include <string.h>

/* Lists for is_listed(), without - and _. */
static const struct {
    const char *words[AS_STEP + 1];
    const char *sentence;
} OUTSIDE[] = {
    {{[AS_SCHEDULER] = " rr roundrobin schedrr timeslicing ",
      [AS_KEY] = " quantum timeslice slice roundrobin "},
     "round robin with a quantum for each job is outside the model: for equal jobs to take turns "
     "at each tick, write 'tick' and 'time_slicing: true' at the top"},
    {{[AS_PROTOCOL] = " recursive reentrant ", [AS_KEY] = " reentrant "},
     "recursion is a property of a resource: write resources: [{name: M, recursive: true}]"},
    {{[AS_KEY] = " after dependson depends precedence predecessors signals ",
      [AS_STEP] = " await join pthreadjoin "},
     "a job waits for another only through a semaphore: list one under 'semaphores', and write "
     "signal(S) in one body and wait(S) in the other"},
    {{[AS_KEY] = " conditions condvars conditionvariables ",
      [AS_STEP] = " broadcast condwait condsignal condbroadcast pthreadcond* kcondvar* "},
     "condition variables are outside the model: a semaphore can stand for one that has one "
     "waiter"},
    {{[AS_KEY] = " queues queue mailboxes messages ",
      [AS_STEP] = " send receive recv xqueue* mqsend mqreceive osmessagequeue* kmsgq* kfifo* "
                  "txqueue* xstreambuffer* xmessagebuffer* "},
     "queues are outside the model: a semaphore whose 'max' is the queue's length can count its "
     "items"},
    {{[AS_KEY] = " rwlocks readerwriterlocks ",
      [AS_STEP] = " rdlock wrlock readlock writelock rwlock pthreadrwlock* "},
     "reader-writer locks are outside the model: a resource with several units comes near, with "
     "one unit for a reader and all for a writer"},
    {{[AS_KEY] = " eventgroups ", [AS_STEP] = " xeventgroup* oseventflags* txeventflags* kevent* "},
     "event groups are outside the model: use a semaphore for each event"},
    {{[AS_STEP] = " create spawn fork xtaskcreate* pthreadcreate osthreadnew kthreadcreate "
                  "txthreadcreate "},
     "creating jobs is outside the model: list every job under 'jobs', with a 'release'"},
    {{[AS_STEP] = " suspend resume vtasksuspend* vtaskresume xtaskresume* "},
     "suspending a job is outside the model: let it wait for a semaphore"},
    {{[AS_KEY] = " preemptionthreshold preemptthreshold threshold ",
      [AS_STEP] = " txthreadpreemptionchange "},
     "preemption thresholds are outside the model: for a job that nothing preempts, write "
     "'preemptible: false'"},
    {{[AS_SCHEDULER] = " llf lst leastlaxity leastlaxityfirst leastslack "},
     "least laxity first is outside the model, because it changes priorities while jobs run: use "
     "edf"},
    {{[AS_STEP] = " priority prio setpriority setprio changepriority nice vtaskpriorityset "
                  "pthreadsetsched* schedset* osthreadsetpriority kthreadpriorityset "
                  "txthreadprioritychange "},
     "changing priorities is outside the model: only a protocol raises or lowers a job"},
    {{[AS_SCHEDULER] = " gedf pedf grm prm global globaledf partitioned pfair smp ",
      [AS_PROTOCOL] = " mpcp msrp dpcp fmlp mrsp omlp ",
      [AS_KEY] = " processors processor cpus cpu cores core affinity "},
     "several processors are outside the model: all jobs run on one"},
};

const char *outside_the_model(WordUse use, const char *word)
{
    char plain[40] = "";
    for (size_t length = 0; *word && length < sizeof plain - 1; word++)
        if (!strchr("-_ ", *word))
            plain[length++] = *word;
    for (size_t i = 0; i < sizeof OUTSIDE / sizeof *OUTSIDE; i++)
        if (OUTSIDE[i].words[use] && is_listed(OUTSIDE[i].words[use], plain, strlen(plain)))
            return OUTSIDE[i].sentence;
    return NULL;
}
