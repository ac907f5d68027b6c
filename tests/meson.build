cmocka = dependency('cmocka', required: get_option('tests'))
jansson = dependency('jansson', required: get_option('tests'))
libxml = dependency('libxml-2.0', include_type: 'system', required: get_option('tests'))
if not (cmocka.found() and jansson.found() and libxml.found())
  subdir_done()
endif

test_dependencies = [tui, cmocka, jansson, libxml, dependency('threads')]
support = static_library(
  'support',
  'benchmark/measure.c',
  'support/headless.c',
  'support/oversized.c',
  'support/random.c',
  'support/reference.c',
  'support/support.c',
  'support/tmux.c',
  dependencies: test_dependencies,
)
environment = {'LOCKSTEP': lockstep.full_path(), 'LC_ALL': 'C.UTF-8'}

foreach name, folder : {
  'analysis': 'command',
  'anomalies': 'property',
  'answers': 'unit',
  'bounds': 'property',
  'canvas': 'unit',
  'commands': 'command',
  'companions': 'unit',
  'editing': 'screen',
  'exercises': 'property',
  'exploring': 'screen',
  'export': 'command',
  'faults': 'screen',
  'forms': 'unit',
  'import': 'import',
  'invariants': 'property',
  'keys': 'fuzz',
  'legibility': 'screen',
  'lessons': 'lessons',
  'linux': 'conformance',
  'reader': 'unit',
  'reference': 'conformance',
  'screen': 'screen',
  'teaching': 'screen',
}
  test(
    name,
    executable(name, folder / 'test_' + name + '.c', link_with: support, dependencies: test_dependencies),
    depends: lockstep,
    env: environment,
    timeout: 180,
    workdir: meson.current_source_dir(),
  )
endforeach

foreach name : ['runs', 'screen', 'analysis', 'limits']
  benchmark(
    name,
    executable(
      'benchmark-' + name,
      'benchmark' / name + '.c',
      link_with: support,
      dependencies: test_dependencies,
    ),
    depends: lockstep,
    env: environment,
    timeout: 600,
    verbose: true,
    workdir: meson.current_source_dir(),
  )
endforeach

if get_option('fuzzers')
  foreach name : ['scenario', 'body', 'import']
    executable(
      'fuzz-' + name,
      'fuzz' / name + '.c',
      'fuzz/exercise.c',
      link_args: '-fsanitize=fuzzer',
      dependencies: tui,
    )
  endforeach
endif
