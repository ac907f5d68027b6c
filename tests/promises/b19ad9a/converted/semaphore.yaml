title: A semaphore inverts priorities
description: "The same two jobs, but now a job that finds R taken goes to sleep. Watch which of them runs while the other waits."
protocol: none
jobs:
  - {name: High, release: 2, deadline: 12, body: 1 L(R) 2 U(R) 1}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
notes:
  - {at: 3, protocol: none, text: "High sleeps, and Low runs. The less urgent job goes ahead of the more urgent one: a priority inversion."}
  - {at: 6, protocol: none, text: "The inversion ends with Low's section. It lasted 3 units, and no longer than a section can."}
  - {at: 10, protocol: none, text: "Both are done. Try next: press w and lengthen Low's section until High misses its deadline."}
