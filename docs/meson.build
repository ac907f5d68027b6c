install_man('lockstep.1')
install_data('scenario.schema.json', install_dir: get_option('datadir') / 'lockstep')
install_subdir(
  meson.current_source_dir(),
  install_dir: get_option('datadir') / 'doc' / 'lockstep',
  strip_directory: true,
  exclude_files: ['lockstep.1', 'meson.build'],
)
