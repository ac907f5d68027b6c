example_sources = custom_target(
  'examples',
  input: ['embed.sh', 'index.txt'],
  depend_files: 'starter.yaml',
  output: 'examples.c',
  depfile: 'examples.d',
  command: [find_program('sh'), '@INPUT@', '@OUTPUT@', '@DEPFILE@'],
)

install_subdir(
  meson.current_source_dir(),
  install_dir: get_option('datadir') / 'lockstep' / 'examples',
  strip_directory: true,
  exclude_files: ['embed.sh', 'examples.h', 'index.txt', 'meson.build'],
)
