example_sources = custom_target(
  'examples',
  input: ['embed.sh', 'index.txt'],
  output: 'examples.c',
  depfile: 'examples.d',
  command: [find_program('sh'), '@INPUT@', '@OUTPUT@', '@DEPFILE@'],
)
