# Completion of lockstep's commands, options and lessons.
# shellcheck shell=bash

_lockstep() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} words
    local common='--ascii --theme --no-color --no-mouse --help --version'
    [ "$before" = = ] && before=${COMP_WORDS[COMP_CWORD - 2]}
    [ "$word" = = ] && word=
    COMPREPLY=()

    case $before,${COMP_WORDS[1]},$word in
    -p,* | --protocol,* | --protocols,*) words=$(lockstep protocols 2>/dev/null | cut -d ' ' -f 1) ;;
    --format,compare,*) words='text json svg tikz' ;;
    --format,anomalies,* | --format,analyze,* | --format,verify,*) words='text json' ;;
    --format,*) words='text log summary json csv svg tikz html' ;;
    --of,*) words='latest earliest blocking' ;;
    --theme,*) words='light dark' ;;
    --table,*) words='slices jobs' ;;
    --show,*) words='direct transitive inheritance ceiling nonpreemptive uncontrolled deadlock anomaly' ;;
    --until,* | --step,* | --witness,* | --from,* | --to,* | --job,* | --seed,* | --jobs,* | --resources,*) return ;;
    *,run,-*) words="--protocol --format --output --until --from --to --steps --worksheet --questions --waits --table --check $common" ;;
    *,compare,-*) words="--protocols --until --format $common" ;;
    *,anomalies,-*) words="--protocol --format $common" ;;
    *,verify,-*) words="--protocol --step --shorter --format --check --exact --witness --of --deadlock $common" ;;
    *,analyze,-*) words="--protocol --format --check $common" ;;
    *,worst,-*) words="--protocol --job --deadlock $common" ;;
    *,practice,*) words="--protocol --seed $common" ;;
    *,properties,*) words="--format $common" ;;
    *,generate,*) words="--protocol --seed --jobs --resources --show $common" ;;
    *,*,-*) words="--protocol $common" ;;
    *)
        mapfile -t COMPREPLY < <(compgen -f -- "$word")
        case $before in -o | --output | new) return ;; esac
        words=$(lockstep list 2>/dev/null | cut -d ' ' -f 1)
        [ "$COMP_CWORD" = 1 ] && words="$words list protocols run compare anomalies verify analyze worst generate practice properties convert pages new"
        ;;
    esac
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o filenames -F _lockstep lockstep
