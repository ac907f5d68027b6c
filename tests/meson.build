cmocka = dependency('cmocka', required: get_option('tests'))
jansson = dependency('jansson', required: get_option('tests'))
if not (cmocka.found() and jansson.found())
  subdir_done()
endif

support = static_library('support', 'support/support.c', dependencies: [tui, cmocka])
environment = {'LOCKSTEP': lockstep.full_path(), 'LC_ALL': 'C.UTF-8'}

foreach name, source : {
  'answers': 'unit/test_answers.c',
  'commands': 'command/test_commands.c',
  'invariants': 'property/test_invariants.c',
  'lessons': 'lessons/test_lessons.c',
  'reader': 'unit/test_reader.c',
  'screen': 'screen/test_screen.c',
}
  test(
    name,
    executable(name, source, link_with: support, dependencies: [tui, cmocka, jansson]),
    depends: lockstep,
    env: environment,
    timeout: 180,
    workdir: meson.current_source_dir(),
  )
endforeach
