subdir('commands')
subdir('export')
subdir('terminal')
subdir('text')

screen_sources = files(
  'actions.c',
  'chart/axis.c',
  'chart/chart.c',
  'chart/labels.c',
  'chart/lanes.c',
  'chart/legend.c',
  'chart/print.c',
  'chart/resources.c',
  'chart/scale.c',
  'controls.c',
  'memory.c',
  'player.c',
  'screen.c',
  'views/examples.c',
  'views/frame.c',
  'views/gantt.c',
  'views/help.c',
  'views/stack.c',
  'views/status.c',
  'views/timeline.c',
)

tui_dependencies = [engine, dependency('ncursesw')]
tui = declare_dependency(
  link_with: static_library(
    'tui',
    [command_sources, example_sources, export_sources, screen_sources, terminal_sources, text_sources],
    dependencies: tui_dependencies,
  ),
  dependencies: tui_dependencies,
)
