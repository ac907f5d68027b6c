title: Aborting a late job
description: >-
  Low is aborted if it misses its deadline. It still holds R at that time, and High waits for R.
protocol: pip
jobs:
  - {name: High, release: 2, deadline: 8, body: L(R) 1 U(R) 1}
  - {name: Low, release: 0, deadline: 5, on_miss: abort, body: 1 L(R) 6 U(R) 1}
notes:
  - at: 2
    protocol: pip
    text: High waits for R, and Low has 5 units of its section left.
  - at: 5
    step: 1
    protocol: pip
    text: R is free again, but the data in it may be half written.
  - at: 7
    protocol: pip
    text: >-
      Try next: press e and remove on_miss. Then both jobs are late.
