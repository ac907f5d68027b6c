# After a situation in embeddedos-org/eos, issue 67. The times are ours.
title: A lock with a time limit
description: >-
  High waits for M for at most 2 units. What happens to the priority that it has lent to Low?
protocol: pip
jobs:
  - {name: High, release: 1, body: "L(M, timeout=2) 1 U(M) 1"}
  - {name: Medium, release: 2, body: 3}
  - {name: Low, release: 0, body: L(M) 8 U(M) 1}
notes:
  - at: 1
    protocol: pip
    text: Low inherits priority 1 for as long as High waits.
  - at: 3
    step: 1
    protocol: pip
    text: High stops waiting, and takes its priority back.
  - at: 3
    protocol: pip
    text: High skips its section. It is on time, but that work is not done.
  - at: 13
    protocol: pip
    text: >-
      Try next: press 9 and choose freertos, which notices this limit late.
