title: Busy waiting never ends
description: >-
  At 3 High finds R taken and spins. Only Low can unlock R, but Low cannot run while High keeps
  the processor, so neither ever finishes. Press 2 for a semaphore: High sleeps instead, and both
  get done.
protocol: spin
jobs:
  - {name: High, release: 2, deadline: 12, body: 1 L(R) 2 U(R) 1}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
