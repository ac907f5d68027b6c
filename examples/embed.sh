#!/bin/sh
# Usage: embed.sh INDEX OUTPUT DEPFILE
# Writes the C file behind examples.h from the index, and the lessons and cards that it names.
set -eu

index=$1 output=$2 depfile=$3
folder=$(dirname "$index")

# Turns each line of standard input into a C string that ends with $1.
quote() {
    sed -e 's/[\\"?]/\\&/g' -e 's/^/        "/' -e "s/\$/$1\"/"
}

depend_on() {
    printf ' %s' "$(printf '%s' "$1" | sed 's/ /\\ /g')" >>"$depfile"
}

printf '%s:' "$output" >"$depfile"
{
    printf '#include "examples/examples.h"\n\nconst Lesson LESSONS[] = {\n'
    while read -r name shows; do
        case $name in
        '' | '#'* | cards/*) continue ;;
        =) chapter=$shows && continue ;;
        esac
        file=$folder/$name.yaml
        printf '    {\n        "%s",\n' "$name"
        printf '        "%s",\n' "$chapter"
        printf '%s\n' "$shows" | quote ''
        printf '        ,\n'
        quote '\\n' <"$file"
        printf '    },\n'
        depend_on "$file"
    done <"$index"
    printf '};\n\nconst size_t LESSON_COUNT = sizeof LESSONS / sizeof *LESSONS;\n'
    printf '\nconst Card CARDS[] = {\n'
    lessons=0
    while read -r name rest; do
        case $name in
        '' | '#'*) ;;
        =) chapter=$rest ;;
        cards/*)
            printf '    {\n        "%s",\n        "%s",\n        %d,\n' "${name#cards/}" "$chapter" "$lessons"
            quote '\\n' <"$folder/$name.md"
            printf '    },\n'
            depend_on "$folder/$name.md"
            ;;
        *) lessons=$((lessons + 1)) ;;
        esac
    done <"$index"
    printf '};\n\nconst size_t CARD_COUNT = sizeof CARDS / sizeof *CARDS;\n'
    printf '\nconst char STARTER[] =\n'
    quote '\\n' <"$folder/starter.yaml"
    printf '    ;\n'
} >"$output"
echo >>"$depfile"
