# Each half was recorded from FreeRTOS. See docs/lab.md.
title: A semaphore as a lock, beside a mutex
description: >-
  The three jobs do the same thing twice: first with the semaphore K, and from 16 on with the mutex
  M. Medium uses neither. When can it delay High?
protocol: freertos
highest_priority: largest
semaphores: [{name: K, initial: 1}]
jobs:
  - {name: High, priority: 3, release: 1, body: wait(K) 1 signal(K) 1 sleep(3) L(M) 1 U(M) 1}
  - {name: Medium, priority: 2, release: 2, body: 9 sleep(7) 9}
  - {name: Low, priority: 1, release: 0, body: wait(K) 3 signal(K) 1 sleep(1) L(M) 3 U(M) 1}
notes:
  - at: 2
    protocol: freertos
    text: Low has kept its own priority, so Medium gets in.
  - at: 18
    protocol: freertos
    text: A mutex has an owner. Low has inherited High's priority, so Medium stays out.
  - at: 31
    protocol: freertos
    text: >-
      High waited 11 for K, but only 2 for M. Try next: press 6. Not even ceilings help K.
