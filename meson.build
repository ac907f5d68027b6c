project(
  'lockstep',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>=1.0',
  default_options: ['c_std=c11', 'warning_level=3', 'buildtype=release'],
)

add_project_arguments(
  '-Wconversion',
  '-Wformat=2',
  '-Wmissing-prototypes',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wvla',
  language: 'c',
)

compiler = meson.get_compiler('c')

curses = dependency('ncursesw', required: false)
if not curses.found()
  curses = dependency('curses')
endif

# The source keeps to POSIX. Each thing that a system may lack is looked for, and has a fallback.
probes = not get_option('fallbacks')
# A static iconv would load the converters of whatever system the program runs on.
iconv = probes and not get_option('static') ? dependency('iconv', required: false) : declare_dependency()
if probes and not get_option('static') and iconv.found()
  add_project_arguments('-DHAVE_ICONV', language: 'c')
endif
if probes and compiler.has_header_symbol('curses.h', 'BUTTON5_PRESSED', dependencies: curses)
  add_project_arguments('-DHAVE_WHEEL', language: 'c')
endif
# macOS and the BSDs show POSIX without this, and would hide the signal for a new size with it.
if host_machine.system() in ['linux', 'cygwin', 'gnu']
  add_project_arguments('-include', meson.project_source_root() / 'engine/base/posix.h', language: 'c')
endif
root = include_directories('.')

subdir('engine')
subdir('examples')
subdir('tui')

# Declared here so that the program lands at the top of the build folder.
lockstep = executable(
  'lockstep',
  'tui/main.c',
  static_sources,
  link_args: static_link_arguments,
  c_args: '-DLOCKSTEP_VERSION="@0@"'.format(meson.project_version()),
  dependencies: tui,
  install: true,
)

subdir('docs')
subdir('tests')
