host_dependencies = []
host_sources = files('tab.c', 'terminal.c')

program_sources = []
program_link_arguments = [
  '-O2',
  '--js-library=' + meson.current_source_dir() / 'bridge.js',
  '-sALLOW_MEMORY_GROWTH',
  # The program keeps its own loop, and returns to the browser while it waits.
  '-sASYNCIFY',
  '-sASYNCIFY_IMPORTS=bridge_await_input,bridge_edit',
  '-sASYNCIFY_STACK_SIZE=262144',
  '-sDYNAMIC_EXECUTION=0',
  '-sENVIRONMENT=web',
  '-sEXPORT_NAME=startProgram',
  '-sEXPORTED_RUNTIME_METHODS=FS,ENV,callMain',
  '-sINVOKE_RUN=0',
  '-sMODULARIZE',
  '-sTOTAL_STACK=8MB',
]
