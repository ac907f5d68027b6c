# One row a protocol, in the order of the screen's list. NAME.c defines protocol_NAME.
protocol_names = [
  'spin',
  'none',
  'npcs',
  'pip',
  'pip_restore',
  'pcp',
  'srp',
  'icpp',
  'freertos',
  'threadx',
  'zephyr_2025',
  'zephyr_2026',
]

protocol_sources = files(
  'guarantees.c',
  'kernel.c',
  'rule_list.c',
  'rules.c',
  'slips.c',
  'table.c',
  'zephyr.c',
)
protocol_rows = ''
foreach name : protocol_names
  protocol_sources += files(name + '.c')
  protocol_rows += ' ROW(protocol_@0@)'.format(name)
endforeach

configure_file(
  output: 'rows.h',
  configuration: {'EACH_PROTOCOL(ROW)': protocol_rows, 'PROTOCOL_COUNT': protocol_names.length()},
)
