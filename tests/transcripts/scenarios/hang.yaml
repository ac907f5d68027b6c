title: Bounded buffer with the lock taken first
protocol: pip
horizon: 40
semaphores: [{name: Free, initial: 2, max: 2}, {name: Full, initial: 0, max: 2}]
jobs:
  - {name: Producer, priority: 1, loop: true, body: 1 L(M) wait(Free) 1 signal(Full) U(M)}
  - {name: Consumer, priority: 2, loop: true, body: wait(Full) L(M) 1 U(M) signal(Free) 2}
