#include "tests/support/oversized.h"

#include <string.h>

#define TENFOLD(text) text text text text text text text text text text
#define LONG_GAP TENFOLD(TENFOLD(TENFOLD("0 0 ")))

const Oversized OVERSIZED[] = {
    {"", "-\n", 2100000, "", "limit of 4 MiB"},
    {"jobs: ", "[", 4000000, "", "nests past the limit of 32"},
    {"jobs: [", "a,", 2000000, "]", "limit of 300000 keys and values"},
    {"a0: &a0 [x, x]\n", "a#: &a# [*a@, *a@, *a@, *a@, *a@, *a@, *a@, *a@, *a@]\n", 20, "",
     "with its aliases written out"},
    {"jobs:\n- &a0 {name: J, body: 1}\n", "- &a# {<<: *a@}\n", 40, "",
     "nests past the limit of 32"},
    {"jobs: [", "&a# x, ", 100000, "]", "limit of 4096 anchors"},
    {"", "%TAG !a#! b\n", 200000, "---\n", "limit of 16 directives"},
    {"jobs:\n", "- {name: J#, body: 1}\n", 1025, "", "limit of 1024 jobs"},
    {"jobs: [{name: J, body: ", "L(R#) 1 U(R#) " LONG_GAP, 257, "}]", "limit of 256 resources"},
    {"jobs: [{name: J, body: ", "L(R#) 1 ", 33, "}]", "nest past the limit of 32"},
    {"jobs: [{name: J, body: ", "1 ", 2000000, "}]", "limit of 10000 actions"},
    {"jobs: [{name: J, letters: ", "AB", 2000000, "}]", "limit of 10000 actions"},
    {"jobs: [{name: J, wcet: 99999, sections: [", "{resource: A, at: #, length: 1},", 5001, "]}]",
     "limit of 5000 sections"},
    {"jobs: [{body: 1, name: ", "火", 65, "}]", "limit of 64 characters"},
    {"jobs: [{name: J, body: ", "1000000000000 ", 9, "}]", "8 * 10^12"},
    {"jobs: [{name: J, body: 1}]\n", "key_number_#: \u00a0#\n", 140000, "",
     "Further errors are not shown"},
    {"<cheddar>", "<a>", 1000000, "", "nests past the limit of 32"},
    {"<cheddar>", "<a/>", 1000000, "</cheddar>", "limit of 300000 keys and values"},
    {"<cheddar ", "a#='' ", 350000, "/>", "limit of 300000 keys and values"},
    {"<!DOCTYPE cheddar [<!ENTITY a0 'x'>", "<!ENTITY a# '&a@;&a@;&a@;&a@;'>", 30,
     "]><cheddar>&a30;</cheddar>", "entities"},
    {"<workload>", "<task ID='#' period='1' computationAmount='1'/>", 50000, "</workload>",
     "limit of 1024 tasks"},
    {0},
};

Text oversized_text(const Oversized *file)
{
    Text text = {0};
    text_add(&text, "%s", file->opening);
    for (int i = 1; i <= file->count; i++) {
        for (const char *at = file->piece; *at;) {
            int length = (int)strcspn(at, "#@");
            if (length)
                text_add(&text, "%.*s", length, at);
            else
                text_add(&text, "%d", i - (*at == '@'));
            at += length ? length : 1;
        }
    }
    text_add(&text, "%s", file->closing);
    return text;
}
