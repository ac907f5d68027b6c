# The schedule was recorded from the kernel. See docs/kernels.md.
title: "FreeRTOS: a time limit that comes late"
description: >-
  High wants to wait for A for at most 2 units. Does it really get the processor back at 3?
protocol: freertos
jobs:
  - {name: High, release: 1, body: "L(A, timeout=2) 1 U(A) 1"}
  - {name: Low, release: 0, body: L(A) 6 U(A) 1}
opens: {against: pip}
notes:
  - at: 3
    step: 1
    protocol: freertos
    text: Only High can lower Low, and High cannot preempt its equal.
  - at: 6
    protocol: freertos
    text: A is free now, so the lock succeeds, 3 units after its limit.
  - at: 9
    protocol: freertos
    text: >-
      Try next: press 9 and choose zephyr-2026, where the lock fails.
