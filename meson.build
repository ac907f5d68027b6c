project(
  'lockstep',
  'c',
  version: '1.0.0',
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

is_for_browser = host_machine.system() == 'emscripten'

# The source keeps to POSIX. Each thing that a system may lack is looked for, and has a fallback.
probes = not get_option('fallbacks')
# A static iconv would load the converters of whatever system the program runs on.
iconv = probes and not get_option('static') ? dependency('iconv', required: false) : declare_dependency()
if probes and not get_option('static') and iconv.found()
  add_project_arguments('-DHAVE_ICONV', language: 'c')
endif
# Without its code, the reader's own tree gives every value. The header is still needed.
cyaml = dependency('libcyaml')
if probes and not is_for_browser
  add_project_arguments('-DHAVE_LIBCYAML', language: 'c')
else
  cyaml = cyaml.partial_dependency(compile_args: true, includes: true)
endif
# macOS and the BSDs show POSIX without this, and would hide the signal for a new size with it.
if host_machine.system() in ['linux', 'cygwin', 'gnu', 'emscripten']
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
  program_sources,
  link_args: program_link_arguments,
  link_depends: is_for_browser ? files('tui/host/browser/bridge.js') : [],
  c_args: '-DLOCKSTEP_VERSION="@0@"'.format(meson.project_version()),
  dependencies: tui,
  install: true,
)

subdir('docs')
subdir('tests')
