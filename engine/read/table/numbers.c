#include "engine/read/table/numbers.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

enum {
    MAX_EXPONENT = 20
};

void number_marks_take(NumberMarks *marks, char *text, Place place)
{
    for (char *at = text; *at; at++) {
        if ((*at != ',' && *at != '.') || at == text || !isdigit((unsigned char)at[-1]) ||
            !isdigit((unsigned char)at[1]))
            continue;
        const char *start = at;
        while (start > text && isdigit((unsigned char)start[-1]))
            start--;
        bool doubtful = strspn(at + 1, DIGITS) == 3 && at - start <= 3 && *start != '0';
        Place *comma = doubtful ? &marks->doubtful_comma : &marks->comma;
        Place *point = doubtful ? &marks->doubtful_point : &marks->point;
        Place *first = *at == ',' ? comma : point;
        *first = first->line ? *first : place;
        *at = '.';
    }
}

void number_marks_check(Reading *reading, const NumberMarks *marks, char separator)
{
    /* Spreadsheets part cells with semicolons exactly where the comma is the decimal mark. */
    bool commas = marks->comma.line || (separator == ';' && !marks->point.line);
    if (marks->doubtful_comma.line && (!commas || marks->point.line))
        fail(reading, marks->doubtful_comma,
             "this comma can be a decimal comma or a thousands mark: write a decimal point, or no "
             "mark");
    if (marks->doubtful_point.line && commas)
        fail(reading, marks->doubtful_point,
             "beside semicolons or decimal commas, this point can be a thousands mark: write a "
             "decimal comma, or no mark");
}

char *without_exponent(char *text)
{
    size_t whole = strspn(text, DIGITS);
    size_t fraction = text[whole] == '.' ? strspn(text + whole + 1, DIGITS) : 0;
    const char *mark = text + whole + (fraction ? fraction + 1 : 0);
    if (!whole || (*mark != 'e' && *mark != 'E'))
        return text;
    char *end = NULL;
    long exponent = strtol(mark + 1, &end, 10);
    char *plain = NULL;
    if (end == mark + 1 || *end || exponent < -MAX_EXPONENT || exponent > MAX_EXPONENT ||
        !(plain = malloc(whole + fraction + MAX_EXPONENT + 3)))
        return text;
    long digits = (long)(whole + fraction);
    long point = (long)whole + exponent;
    size_t length = 0;
    for (long i = point > 0 ? 0 : point - 1; i < digits || i < point; i++) {
        if (i == point)
            plain[length++] = '.';
        plain[length++] = (char)(i < 0 || i >= digits ? '0' : text[i + (i >= (long)whole)]);
    }
    plain[length] = '\0';
    free(text);
    return plain;
}
