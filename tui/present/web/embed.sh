#!/bin/sh
# Usage: embed.sh FILE...
# Prints each file as a C array of its lines. The array of page.js is PAGE_JS.
set -eu

for file; do
    name=$(basename "$file" | tr '[:lower:].' '[:upper:]_')
    printf 'const char *const %s[] = {\n' "$name"
    sed -e 's/[\\"?]/\\&/g' -e 's/^/    "/' -e 's/$/\\n",/' "$file"
    printf '    0,\n};\n'
done
