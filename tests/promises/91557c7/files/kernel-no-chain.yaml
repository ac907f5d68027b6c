# The schedule was recorded from the kernel. See docs/kernels.md.
title: "FreeRTOS: no inheritance along a chain"
description: >-
  High waits for Medium, and Medium waits for Low. Other locks nothing. Can Other delay High?
protocol: freertos
jobs:
  - {name: High, release: 3, body: L(B) 1 U(B) 1}
  - {name: Other, release: 4, body: 3}
  - {name: Medium, release: 1, body: L(B) 1 L(A) 1 U(A) 1 U(B) 1}
  - {name: Low, release: 0, body: L(A) 6 U(A) 1}
opens: {against: pip}
notes:
  - at: 3
    protocol: freertos
    text: Below, only Medium rises. But Medium is blocked, so that does not help.
  - at: 4
    protocol: freertos
    text: >-
      Other preempts Low: the uncontrolled inversion is back.
  - at: 16
    protocol: freertos
    text: >-
      Try next: press 9. Only zephyr-2026 follows the chain.
