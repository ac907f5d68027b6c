title: A semaphore inverts priorities
description: >-
  High asks for R at 3 and sleeps until Low unlocks it at 6. For those 3 units the less urgent
  job runs while the more urgent one waits: a priority inversion. Here it lasts only for the rest
  of Low's critical section. Press 1 to compare busy waiting.
protocol: none
jobs:
  - {name: High, release: 2, deadline: 12, body: 1 L(R) 2 U(R) 1}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
