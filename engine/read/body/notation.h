/* Picks the notation in which an entry gives its body. */
#pragma once

#include "engine/read/document.h"

/* NULL after an error. */
Op *body_read(Reading *reading, const Entry *entry);
