title: Non-preemptive sections delay everyone
description: >-
  Low cannot be preempted while it holds R, so no request is ever denied. The price: High, which
  uses no resource, waits from 2 to 5 and misses its deadline. Press 6: the ceiling of R is below
  High's priority, so High runs at once.
protocol: npcs
jobs:
  - {name: High, release: 2, deadline: 6, body: 2}
  - {name: Medium, release: 3, body: 1 L(R) 1 U(R) 1}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
