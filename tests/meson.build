cmocka = dependency('cmocka', required: get_option('tests'))
jansson = dependency('jansson', required: get_option('tests'))
if not (cmocka.found() and jansson.found())
  subdir_done()
endif

subdir('unit')
subdir('property')
subdir('command')
subdir('screen')
subdir('text')
subdir('lessons')
