title: Threads as a lab writes them
protocol: freertos
highest_priority: largest
tick: 2
time_slicing: true
horizon: 36
resources: [{name: Bus, recursive: true}]
semaphores: [{name: Data, initial: 0, max: 1}]
interrupts: [{at: 7, signal: Data}, {at: 7, signal: Data}, {period: 20, offset: 13, signal: Data}]
jobs:
  - {name: Reader, priority: 3, loop: true, body: "wait(Data, timeout=4) L(Bus) 1 U(Bus)"}
  - {name: Control, priority: 2, loop: true, body: 3 signal(Data) every(8)}
  - {name: Logger, priority: 2, loop: true, body: L(Bus) L(Bus) 2 U(Bus) 1 U(Bus) sleep(6)}
  - {name: Idle, priority: 1, loop: true, body: 4..5}
