#compdef lockstep

_lockstep_scenarios() {
    local -a lessons
    lessons=(${${(f)"$(lockstep list 2>/dev/null)"}/ ##/:})
    _describe lesson lessons
    _files
}

_lockstep_protocols() {
    local -a names
    names=(${${(f)"$(lockstep protocols 2>/dev/null)"}/ ##/:})
    _describe protocol names
}

_lockstep_first() {
    _wanted commands expl command compadd list protocols run compare anomalies verify analyze worst generate practice properties convert pages new
    _lockstep_scenarios
}

local -a own expl
local protocol='(-p --protocol)'
local -a protocols=($protocol{-p,--protocol}'[the protocol]:protocol:_lockstep_protocols')
local format='--format[the output]:format:(text json)'
local check='--check[fail on a miss, deadlock or livelock]'
local scenario='2:scenario:_lockstep_scenarios'

case $words[2] in
run)
    own=($protocols $check $scenario
        '--format[the output]:format:(text log summary json csv svg tikz html)'
        '(-o --output)'{-o,--output}'[write to a file]:file:_files'
        '--until[replace the horizon]:time:' '--from[start of the window]:time:' '--to[end of the window]:time:'
        '--steps[one figure for each step]' '--waits[who waits for whom]' '--worksheet[a blank figure]' '--questions[exam questions or their answers]' '--table[rows of a CSV]:rows:(slices jobs)') ;;
compare)
    own=($scenario '--format[the output]:format:(text json svg tikz)' '--until[replace the horizon]:time:'
        '--protocols[those to compare]:protocols:_sequence _lockstep_protocols') ;;
pages) own=('(-o --output)'{-o,--output}'[the folder]:folder:_files -/' '*:scenario:_lockstep_scenarios') ;;
anomalies) own=($protocols $format $scenario) ;;
verify)
    own=($protocols $format $check $scenario '--step[the grid of values]:time:' '--shorter[every duration may be shorter]'
         '--exact[the check needs a proof for all real values]'
        '--witness[print a run of this job]:name:' '--of[which extreme]:extreme:(latest earliest blocking)' '--deadlock[print a run that deadlocks]') ;;
analyze) own=($protocols $format $check $scenario) ;;
worst) own=($protocols $scenario '(--deadlock)--job[block this job longest]:name:' '(--job)--deadlock[bring about a deadlock]') ;;
practice) own=($protocols '--seed[repeats a series]:number:') ;;
properties) own=($format) ;;
generate)
    own=($protocols '--seed[which exercise]:number:' '--jobs[how many jobs]:number:' '--resources[how many resources]:number:'
        '--show[what it shows]:what:(direct transitive inheritance ceiling nonpreemptive uncontrolled deadlock anomaly)') ;;
convert) own=($protocols $scenario) ;;
new) own=('2:file:_files') ;;
*) own=($protocols) ;;
esac

_arguments '1:command or scenario:_lockstep_first' $own \
    '--ascii[draw in ASCII]' '--no-color[draw without colour]' '--no-mouse[leave the mouse to the terminal]' \
    '--theme[the palette]:background:(light dark)' '(-h --help)'{-h,--help}'[print the usage]' '--version[print the version]'
