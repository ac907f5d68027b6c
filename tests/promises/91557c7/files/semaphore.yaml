title: A semaphore inverts priorities
description: >-
  The same two jobs, but now a job that finds R taken is blocked and gives up the processor. Watch
  which of them runs while the other waits.
protocol: none
jobs:
  - {name: High, release: 2, deadline: 12, body: 1 L(R) 2 U(R) 1}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
notes:
  - at: 3
    protocol: none
    text: >-
      High waits, and Low runs. The less urgent job goes ahead of the more urgent one: a priority
      inversion.
  - at: 6
    step: 1
    protocol: none
    text: The inversion ends with Low's section. It lasted 3 units.
  - at: 10
    protocol: none
    text: >-
      Try next: press w and make Low's section longer, until High misses its deadline.
