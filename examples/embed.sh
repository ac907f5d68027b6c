#!/bin/sh
# Usage: embed.sh INDEX OUTPUT DEPFILE
# Writes the C file behind examples.h from the index and the YAML files beside it.
set -eu

index=$1 output=$2 depfile=$3
folder=$(dirname "$index")

# Turns each line of standard input into a C string that ends with $1.
quote() {
    sed -e 's/[\\"?]/\\&/g' -e 's/^/        "/' -e "s/\$/$1\"/"
}

printf '%s:' "$output" >"$depfile"
{
    printf '#include "examples/examples.h"\n\nconst Lesson LESSONS[] = {\n'
    while read -r name shows; do
        case $name in
        '' | '#'*) continue ;;
        =) chapter=$shows && continue ;;
        esac
        file=$folder/$name.yaml
        printf '    {\n        "%s",\n' "$name"
        printf '        "%s",\n' "$chapter"
        printf '%s\n' "$shows" | quote ''
        printf '        ,\n'
        quote '\\n' <"$file"
        printf '    },\n'
        printf ' %s' "$(printf '%s' "$file" | sed 's/ /\\ /g')" >>"$depfile"
    done <"$index"
    printf '};\n\nconst size_t LESSON_COUNT = sizeof LESSONS / sizeof *LESSONS;\n'
    printf '\nconst char STARTER[] =\n'
    quote '\\n' <"$folder/starter.yaml"
    printf '    ;\n'
} >"$output"
echo >>"$depfile"
