title: An interrupt, a control loop and a logger
description: >-
  Reader sleeps until Data is signalled, and then uses the bus. Control signals Data every 10 ms. An
  interrupt signals it too, at 4 ms. Logger has the bus most of the time. How long must Reader wait?
protocol: freertos
highest_priority: largest
time_unit: ms
tick: 1000 Hz
time_slicing: true
horizon: 20
semaphores: [{name: Data}]
interrupts: [{at: 4, signal: Data}]
jobs:
  - {name: Reader, priority: 3, loop: true, body: wait(Data) L(Bus) 1 U(Bus)}
  - {name: Control, priority: 2, loop: true, body: 1 signal(Data) every(10)}
  - {name: Logger, priority: 1, loop: true, body: L(Bus) 5 U(Bus) sleep(2)}
notes:
  - at: 0
    protocol: freertos
    text: To wait for a signal is no inversion. Reader has nothing to do yet.
  - at: 4
    protocol: freertos
    text: Now Reader has work, and a lower thread is in its way. That is an inversion.
  - at: 20
    protocol: freertos
    text: >-
      Try next: press w, and let Logger have the bus for 2. Reader then waits for nothing but Data.
