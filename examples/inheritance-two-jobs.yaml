title: "Inheritance with two jobs: no effect"
description: >-
  Low inherits High's priority at 3 and gives it up at 6. Nothing is gained, because no third job
  could have preempted Low. Press 2 for plain semaphores: the schedule is the same, and High
  still waits 3 units.
protocol: pip
jobs:
  - {name: High, release: 2, deadline: 12, body: 1 L(R) 2 U(R) 1}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
