# The schedule was recorded from FreeRTOS. See docs/lab.md.
title: Time slicing makes a deadlock
description: >-
  A and B have the same priority, and lock X and Y in opposite orders. Without time slicing, A would
  finish before B starts. Here the ticks are 10 apart. What happens at the first one?
protocol: freertos
tick: 10
time_slicing: true
jobs:
  - {name: A, priority: 1, body: L(X) 11 L(Y) U(Y) U(X) 1}
  - {name: B, priority: 1, body: L(Y) 1 L(X) U(X) U(Y) 1}
notes:
  - at: 10
    step: 1
    protocol: freertos
    text: A loses the processor in the middle of its section, to a job that is not above it.
  - at: 11
    protocol: freertos
    text: Inheritance changes nothing, because the two priorities are equal.
  - at: 12
    protocol: freertos
    text: >-
      Try next: press 6. The priority ceiling keeps B from locking Y.
