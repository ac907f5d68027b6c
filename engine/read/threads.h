/* The keys for programs as labs write them: ticks, semaphores, interrupts and loops. */
#pragma once

#include "engine/read/document.h"

/* Both come before the bodies, which depend on them. */
void read_ticks(Reading *reading, const Entry *top);
void read_semaphores(Reading *reading, const Entry *top);
/* After the bodies: puts the semaphores behind the resources, and reads the interrupts. */
void settle_semaphores(Reading *reading, const Entry *top);
/* For a task whose times and body have been read. */
void read_thread(Reading *reading, const Entry *entry, Task *task);
/* For a scenario that is whole. */
void advise_on_threads(Reading *reading, const Entry *top);
