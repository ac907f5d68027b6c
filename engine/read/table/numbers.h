/* Decimal commas, where the table as a whole shows that they are no thousands marks. */
#pragma once

#include "engine/read/reading.h"

/* Where each way to write a number was first seen. Zero-initialise it. */
typedef struct {
    Place comma, point;                   /* that can only be decimal marks */
    Place doubtful_comma, doubtful_point; /* as in 1,500 */
} NumberMarks;

/* Turns the text's decimal commas into points. */
void number_marks_take(NumberMarks *marks, char *text, Place place);
/* An error if some number can be read in two ways. */
void number_marks_check(Reading *reading, const NumberMarks *marks, char separator);

/* Spreadsheets write 1.5E-03 for 0.0015. Takes over the text, and returns it or a new one. */
char *without_exponent(char *text);
