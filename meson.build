project(
  'lockstep',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>=1.0',
  default_options: ['c_std=c11', 'warning_level=3', 'buildtype=release'],
)

add_project_arguments(
  '-D_GNU_SOURCE',
  '-Wconversion',
  '-Wformat=2',
  '-Wmissing-prototypes',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wvla',
  language: 'c',
)

root = include_directories('.')

subdir('engine')
subdir('examples')
subdir('tui')

# Declared here so that the program lands at the top of the build folder.
lockstep = executable(
  'lockstep',
  'tui/main.c',
  c_args: '-DLOCKSTEP_VERSION="@0@"'.format(meson.project_version()),
  dependencies: tui,
  install: true,
)

subdir('docs')
subdir('tests')
