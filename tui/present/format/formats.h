/* The formats of one run. Each writes as the run goes. */
#pragma once

#include "tui/present/format/export.h"

typedef enum {
    FORMAT_DATA,
    FORMAT_CHART,
    FORMAT_FIGURE,
    FORMAT_PAGE,
} FormatKind;

typedef struct {
    const char *name;
    const char *extension; /* that picks it for a file; may be NULL */
    FormatKind kind;
    void (*write)(Export *export);
} Format;

#define FORMAT_NAMES "text, log, summary, json, csv, svg, tikz or html"
#define FORMAT_EXTENSIONS ".svg, .tex, .html, .csv, .json, .txt or .log"

/* NULL if there is none. */
const Format *format_named(const char *name);
const Format *format_of_file(const char *path);

void export_text(Export *export);
void export_log(Export *export);
void export_summary(Export *export);
void export_json(Export *export);
void export_csv(Export *export);
void export_svg(Export *export);
void export_tikz(Export *export);
