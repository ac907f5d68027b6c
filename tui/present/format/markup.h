/* Text inside XML and HTML. */
#pragma once

#include <stdio.h>

/* Safe between tags and in a quoted attribute. */
void markup_write(FILE *out, const char *text);
