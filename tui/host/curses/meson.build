curses = dependency('ncursesw', required: false)
if not curses.found()
  curses = dependency('curses')
endif
has_wheel = probes and compiler.has_header_symbol('curses.h', 'BUTTON5_PRESSED', dependencies: curses)
host_dependencies = [curses, declare_dependency(compile_args: has_wheel ? ['-DHAVE_WHEEL'] : [])]

terminals = []
program_sources = []
program_link_arguments = []
if get_option('static')
  terminals = ['xterm-256color', 'xterm', 'tmux-256color', 'screen-256color', 'screen', 'linux', 'vt100', 'dumb']
  program_sources = files('static_locale.c')
  program_link_arguments = ['-static']
  foreach function : ['setlocale', 'nl_langinfo', 'wcwidth', 'iswprint', 'mbrtowc', 'wcrtomb']
    program_link_arguments += '-Wl,--wrap=' + function
  endforeach
endif
descriptions = custom_target(
  output: 'built_in_descriptions.c',
  command: [find_program('descriptions.sh'), terminals],
  capture: true,
)

host_sources = [descriptions, files('colors.c', 'descriptions.c', 'editor.c', 'last_resort.c', 'terminal.c')]
