cmocka = dependency('cmocka', required: get_option('tests'))
jansson = dependency('jansson', required: get_option('tests'))
libxml = dependency('libxml-2.0', include_type: 'system', required: get_option('tests'))
if not (cmocka.found() and jansson.found() and libxml.found())
  subdir_done()
endif

# The tests use more than POSIX.
extensions = declare_dependency(compile_args: '-D_GNU_SOURCE')
test_dependencies = [extensions, tui, cmocka, jansson, libxml, dependency('threads')]
support = static_library(
  'support',
  'benchmark/measure.c',
  host_machine.system() == 'linux' ? ['conformance/linux.c'] : [],
  'pictures/lanes.c',
  'pictures/picture.c',
  'support/headless.c',
  'support/oversized.c',
  'support/printed.c',
  'support/random.c',
  'support/random_contended.c',
  'support/random_threads.c',
  'support/recorded.c',
  'support/reference.c',
  'support/reference_kernels.c',
  'support/reference_scenario.c',
  'support/reference_textbook.c',
  'support/reference_threads.c',
  'support/reference_waits.c',
  'support/run_record.c',
  'support/support.c',
  'support/task_sets.c',
  'support/tmux.c',
  'transcripts/session.c',
  dependencies: test_dependencies,
)
environment = {'LOCKSTEP': get_option('tested_program') == '' ? lockstep.full_path() : get_option('tested_program'), 'LC_ALL': 'C.UTF-8'}
# Otherwise glibc returns memory to the system after each of many thousand scenarios, and some tests take ten times as long.
reused_memory = {'MALLOC_TRIM_THRESHOLD_': '268435456', 'MALLOC_MMAP_THRESHOLD_': '33554432'}

# Those that find a fault soonest come first. The slow ones need a terminal or much time.
quick_tests = [
  'transcripts/transcripts',
  'unit/sentences',
  'lessons/lessons',
  'unit/forms',
  'unit/canvas',
  'conformance/reference',
  'conformance/recorded',
  'conformance/rare_rules',
  'unit/threads',
  'unit/wide',
  'property/claims',
  'property/invariants',
  'property/packing',
  'property/events',
  'property/scenarios',
  'import/import',
  'import/tables',
  'import/mappings',
  'readback/run_reports',
  'readback/analysis_reports',
  'readback/verify_reports',
  'readback/anomaly_reports',
  'readback/stack_and_quiz',
  'readback/step_words',
  'readback/written_files',
  'command/analysis',
  'command/verify',
  'property/formulas',
  'unit/answers',
  'property/anomalies',
  'property/verification',
  'property/real_values',
  'property/exercises',
  'command/commands',
  'unit/reader',
  'unit/companions',
  'unit/installer',
  'promises/promises',
  'screen/legibility',
  'screen/doors',
  'screen/lessons_on_screen',
  'screen/snapshots',
  'screen/exploring',
  'screen/teaching',
  'screen/lecture',
  'screen/practice',
  'property/guarantees',
  'screen/editor',
  'screen/saving',
  'command/export',
  'pictures/pictures',
  'property/sufficiency',
  'property/bounds',
  'screen/truth',
  'screen/calm',
]
slow_tests = ['screen/screen', 'screen/editing', 'screen/faults', 'fuzz/keys']
if host_machine.system() == 'linux'
  slow_tests += 'conformance/linux'
endif

foreach path : quick_tests + slow_tests
  name = path.split('/')[1]
  test(
    name,
    executable(name, path.replace('/', '/test_') + '.c', link_with: support, dependencies: test_dependencies),
    depends: lockstep,
    env: environment + reused_memory,
    suite: path in slow_tests ? 'slow' : 'quick',
    timeout: 180,
    workdir: meson.current_source_dir(),
  )
endforeach

test(
  'manual',
  find_program('manual/test_manual.py'),
  depends: lockstep,
  env: environment,
  suite: 'slow',
  timeout: 180,
)

foreach name : ['runs', 'screen', 'analysis', 'verify', 'limits']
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
  foreach name : ['scenario', 'body', 'import', 'table']
    executable(
      'fuzz-' + name,
      'fuzz' / name + '.c',
      'fuzz/exercise.c',
      link_args: '-fsanitize=fuzzer',
      dependencies: tui,
    )
  endforeach
endif
