/* Figures and CSV. The SVG is read back through its own axis. */
#include "examples/examples.h"
#include "tests/support/support.h"
#include "tui/present/figure/tex.h"

#include <libxml/parser.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define AWKWARD                                                                                    \
    "title: 'a<b&c_d 50% \\end{x} $^~#\"'\njobs:\n- {name: '=1+1', release: 1, deadline: 3, "      \
    "body: L(x_<&%) 1 U(x_<&%)}\n"                                                                 \
    "- {name: 'a<b&c_d', release: 1, body: 1}\n- {name: '50%', body: L(x_<&%) 3 U(x_<&%)}\n- "     \
    "{name: 'τ₁ é 火,\"', body: 1}\n"

typedef struct {
    xmlDoc *document;
    const xmlNode *first;
    double origin, unit; /* x = origin + unit * time */
} Svg;

static const char *attribute(const xmlNode *node, const char *name)
{
    const xmlAttr *found = xmlHasProp(node, BAD_CAST name);
    return found && found->children ? (const char *)found->children->content : "";
}

static double measure(const xmlNode *node, const char *name)
{
    return strtod(attribute(node, name), NULL);
}

static const char *content(const xmlNode *node)
{
    return node->children ? (const char *)node->children->content : "";
}

static bool has_role(const xmlNode *node, const char *role)
{
    return strcmp(attribute(node, "class"), role) == 0;
}

static Svg svg_of(const char *arguments)
{
    assert_int_equal(shell(&output, "\"$LOCKSTEP\" run --format svg %s", arguments), 0);
    Svg svg = {.document = must(
                   xmlReadMemory(output.bytes, (int)output.length, NULL, NULL, XML_PARSE_NONET))};
    svg.first = xmlDocGetRootElement(svg.document)->children;
    const xmlNode *tick = NULL;
    for (const xmlNode *node = svg.first; node; node = node->next) {
        if (!has_role(node, "tick"))
            continue;
        if (tick)
            svg.unit = (measure(node, "x") - measure(tick, "x")) /
                       (strtod(content(node), NULL) - strtod(content(tick), NULL));
        tick = tick ? tick : node;
        svg.origin = measure(tick, "x") - svg.unit * strtod(content(tick), NULL);
    }
    return svg;
}

/* To a hundredth. */
static double time_at(const Svg *svg, double x)
{
    return round((x - svg->origin) / svg->unit * 100) / 100 + 0.0;
}

/* The shapes of one role in one lane, as "0-2 3-4" for boxes and "1 16" for marks. */
static const char *times_of(const Svg *svg, const char *job, const char *role)
{
    double end = -1;
    text_clear(&output);
    for (const xmlNode *node = svg->first; node; node = node->next) {
        if (!has_role(node, role) || strcmp(attribute(node, "data-job"), job) != 0)
            continue;
        if (*attribute(node, "points")) {
            text_add(&output, " %g", time_at(svg, measure(node, "points")));
            continue;
        }
        double from = time_at(svg, measure(node, "x"));
        if (from == end)
            output.length = (size_t)(strrchr(output.bytes, '-') - output.bytes);
        else
            text_add(&output, " %g", from);
        end = time_at(svg, measure(node, "x") + measure(node, "width"));
        text_add(&output, "-%g", end);
    }
    return output.length ? output.bytes + 1 : "";
}

static void the_geometry_is_the_published_schedule(void **state)
{
    (void)state;
    static const char *const cases[][4] = {
        {"five-jobs", "J1", "run", "7-10"},
        {"five-jobs", "J2", "run", "5-6 11-13"},
        {"five-jobs", "J3", "run", "4-5 13-14"},
        {"five-jobs", "J4", "run", "2-3 14-19"},
        {"five-jobs", "J5", "run", "0-2 3-4 6-7 10-11 19-20"},
        {"five-jobs", "J4", "inversion", "3-4 6-7 10-11"},
        {"five-jobs", "J4", "lock", "14 16"},
        {"five-jobs", "J4", "unlock", "17.5 18"},
        {"five-jobs", "J4", "deny", "3"},
        {"five-jobs", "J5", "raised", "3 6"},
        {"five-jobs", "J2", "release", "5"},
        {"anomaly", "J1", "miss", "14"},
        {"anomaly", "J3", "deadline", "18"},
        {"busy-waiting", "High", "spin", "3-12"},
        {"five-jobs --from 10.5 --to 15", "J5", "run", "10.5-11"},
        {"five-jobs --from 10.5 --to 15", "J4", "run", "14-15"},
        {"anomaly --worksheet", "J1", "release", "6"},
        {"anomaly --worksheet", "J1", "run", ""},
        {"anomaly --worksheet", "J1", "lock", ""},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        Svg svg = svg_of(cases[i][0]);
        assert_string_equal(times_of(&svg, cases[i][1], cases[i][2]), cases[i][3]);
        xmlFreeDoc(svg.document);
    }
}

typedef struct {
    double left, right, top, bottom;
} Box;

/* By the mean width of a sans-serif letter, not by the program's own table. */
static Box box_of(const xmlNode *text)
{
    double size = measure(text, "font-size");
    double width = 0.5 * size * xmlUTF8Strlen(BAD_CAST content(text));
    const char *anchor = attribute(text, "text-anchor");
    double left = measure(text, "x") -
                  width * (strcmp(anchor, "start") != 0) / (strcmp(anchor, "middle") ? 1 : 2);
    return (Box){left, left + width, measure(text, "y") - 0.75 * size,
                 measure(text, "y") + 0.2 * size};
}

static bool is_text(const xmlNode *node)
{
    return strcmp((const char *)node->name, "text") == 0 && node->type == XML_ELEMENT_NODE;
}

static void check_labels(const char *arguments)
{
    Svg svg = svg_of(arguments);
    const xmlNode *root = xmlDocGetRootElement(svg.document);
    for (const xmlNode *node = svg.first; node; node = node->next) {
        if (!is_text(node))
            continue;
        Box a = box_of(node);
        assert_true(a.left >= 0 && a.right <= measure(root, "width") &&
                    a.bottom <= measure(root, "height"));
        for (const xmlNode *other = node->next; other; other = other->next) {
            Box b = is_text(other) ? box_of(other) : (Box){0};
            if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
                fail_msg("%s: '%s' overlaps '%s'", arguments, content(node), content(other));
        }
    }
    xmlFreeDoc(svg.document);
}

static void no_labels_overlap(void **state)
{
    (void)state;
    char arguments[80];
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        check_labels(LESSONS[i].name);
        snprintf(arguments, sizeof arguments, "%s -p none", LESSONS[i].name);
        check_labels(arguments);
        snprintf(arguments, sizeof arguments, "%s --worksheet", LESSONS[i].name);
        check_labels(arguments);
    }
    check_labels("cases/ten-tasks.yaml -p pcp");
    check_labels("cases/inheritance-bound.yaml -p pip");
}

static void names_stay_text(void **state)
{
    (void)state;
    put_file("awkward.yaml", AWKWARD);
    Svg svg = svg_of("$T/awkward.yaml");
    assert_string_equal(times_of(&svg, "a<b&c_d", "run"), "1-2");
    assert_string_equal(content(svg.first->next), "a<b&c_d 50% \\end{x} $^~#\"");
    xmlFreeDoc(svg.document);
    shell(&output, "\"$LOCKSTEP\" run $T/awkward.yaml --format csv");
    assert_string_equal(output.bytes,
                        "from,to,job,instance,spinning\n0,1,50%,1,false\n1,2,a<b&c_d,1,false\n"
                        "2,4,50%,1,false\n4,5,'=1+1,1,false\n5,6,\"τ₁ é 火,\"\"\",1,false\n");
    shell(&output, "\"$LOCKSTEP\" run $T/awkward.yaml --format csv --table jobs");
    assert_contains(output.bytes, "\n'=1+1,1,1,3,5,4,true,0,3,2,0,0,0,0,1,0\n");
}

static void no_output_changes_the_direction_of_text(void **state)
{
    (void)state;
    static const char *const commands[] = {"run --format text",
                                           "run --format log",
                                           "run --format json",
                                           "run --format csv",
                                           "run --format csv --table jobs",
                                           "run --format svg",
                                           "run --format svg --worksheet",
                                           "run --format tikz",
                                           "run --format html",
                                           "compare",
                                           "analyze",
                                           "anomalies",
                                           "verify",
                                           "convert"};
    /* U+202E, U+2067, U+200F and U+061C. */
    static const unsigned char controls[][4] = {
        {0xe2, 0x80, 0xae}, {0xe2, 0x81, 0xa7}, {0xe2, 0x80, 0x8f}, {0xd8, 0x9c}};
    put_file("turned.yaml",
             "title: \"t\\u202ex\"\ndescription: \"d\\u2067x\"\n"
             "jobs: [{name: \"a\\u202eb\\u200fc\\u061c\", body: \"L(r\\u2067s) 1 U(r\\u2067s)\"}]");
    for (size_t i = 0; i < COUNT(commands); i++) {
        assert_int_equal(shell(&output, "\"$LOCKSTEP\" %s $T/turned.yaml 2>&1", commands[i]), 0);
        for (size_t k = 0; k < COUNT(controls); k++)
            if (strstr(output.bytes, (const char *)controls[k]))
                fail_msg("%s lets control %zu through", commands[i], k);
    }
}

static void need_tex(void)
{
    if (shell(&output, "command -v pdflatex && command -v pdftotext && kpsewhich tikz.sty") != 0)
        skip_unless_required("pdflatex, TikZ or pdftotext is missing");
}

static void pdflatex_sets_every_letter_that_it_is_given(void **state)
{
    (void)state;
    need_tex();
    Text yaml = {0};
    text_add(&yaml, "jobs: [{name: J, body: 1}]\ntitle: \"");
    for (uint32_t code = 0xa1; code < 0x2200; code++)
        if (tex_has(code))
            text_add(&yaml, "\\u%04x ", code);
    text_add(&yaml, "Wątki i pamięć, πόρος, Țară\"");
    put_file("letters.yaml", yaml.bytes);
    text_free(&yaml);
    if (shell(&output, "cd $T && \"$LOCKSTEP\" run letters.yaml -o letters.tex && pdflatex "
                       "-interaction=nonstopmode -halt-on-error letters.tex") != 0)
        fail_msg("%s", output.bytes);
    assert_int_equal(
        shell(&output,
              "grep -e '^.node.*lockstepchar' -e 'Missing char' $T/letters.tex $T/letters.log"),
        1);
}

static void tikz_compiles_alone_and_inside_a_document(void **state)
{
    (void)state;
    need_tex();
    put_file("awkward.yaml", AWKWARD);
    put_file("book.tex", "\\documentclass{article}\\usepackage{tikz}\\begin{document}\n"
                         "\\input{figure}\\par\\input{sheet}\\par The end.\\end{document}\n");
    int status = shell(
        &output, "cd $T && \"$LOCKSTEP\" run five-jobs -o figure.tex && \"$LOCKSTEP\" run "
                 "awkward.yaml --worksheet -o sheet.tex && "
                 "\"$LOCKSTEP\" run awkward.yaml -p pip -o names.tex && for name in names book; do "
                 "pdflatex -interaction=nonstopmode -halt-on-error $name.tex && pdftotext "
                 "$name.pdf - || exit; done");
    if (status != 0)
        fail_msg("%s", output.bytes);
    assert_contains(output.bytes, "a<b&c_d");
    assert_contains(output.bytes, "50%");
    assert_contains(output.bytes, "[U+706B]");
    assert_contains(output.bytes, "inversion: ceiling");
    assert_contains(output.bytes, "The end.");
}

static void a_build_has_one_slide_a_step_all_of_one_size(void **state)
{
    (void)state;
    /* Two releases, two locks, a denial, two unlocks, two finishes and the end. */
    shell(&output,
          "cd $T && \"$LOCKSTEP\" run semaphore --steps -o slide.svg && ls slide-* | wc -l && "
          "grep -h '<svg' slide-* | sort -u | wc -l && grep -c 'class=\"run\" data' "
          "slide-00[134].svg");
    assert_string_equal(output.bytes, "10\n1\nslide-001.svg:0\nslide-003.svg:2\nslide-004.svg:3\n");
}

static void a_failed_write_leaves_no_half_file(void **state)
{
    (void)state;
    shell(&output,
          "mkdir $T/full && cd $T/full && echo old > figure.svg && ulimit -f 2 && for name in "
          "figure new; do "
          "\"$LOCKSTEP\" run five-jobs -o $name.svg 2>&1; echo $?; done; cat figure.svg; ls -A");
    assert_string_equal(output.bytes,
                        "lockstep: cannot write 'figure.svg': File too large\n2\n"
                        "lockstep: cannot write 'new.svg': File too large\n2\nold\nfigure.svg\n");
}

static void the_readme_shows_todays_figure(void **state)
{
    (void)state;
    assert_int_equal(
        shell(&output, "\"$LOCKSTEP\" run five-jobs --format svg | cmp - ../docs/five-jobs.svg"),
        0);
}

static void a_crowded_run_is_cut_to_a_window(void **state)
{
    (void)state;
    shell(&output, "(echo jobs:; seq 1000 | sed 's/.*/- {name: J&, body: L(R) 1 U(R)}/') | "
                   "\"$LOCKSTEP\" run - --format svg | grep subtitle");
    assert_contains(text_string(&output), "too long to draw whole: this is 0 to 1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_geometry_is_the_published_schedule),
        cmocka_unit_test(no_labels_overlap),
        cmocka_unit_test(a_crowded_run_is_cut_to_a_window),
        cmocka_unit_test(the_readme_shows_todays_figure),
        cmocka_unit_test(names_stay_text),
        cmocka_unit_test(no_output_changes_the_direction_of_text),
        cmocka_unit_test(pdflatex_sets_every_letter_that_it_is_given),
        cmocka_unit_test(tikz_compiles_alone_and_inside_a_document),
        cmocka_unit_test(a_build_has_one_slide_a_step_all_of_one_size),
        cmocka_unit_test(a_failed_write_leaves_no_half_file)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
