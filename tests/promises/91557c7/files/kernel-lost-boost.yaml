# The schedule was recorded from the kernel. See docs/kernels.md.
title: "Zephyr 2025: a priority lost too early"
description: >-
  Low locks B before High asks for A. Each mutex remembers the priority of its lock. What does the
  unlock of B do?
protocol: zephyr-2025
jobs:
  - {name: High, release: 2, body: L(A) 1 U(A) 1}
  - {name: Medium, release: 4, body: 3}
  - {name: Low, release: 0, body: L(A) 1 L(B) 2 U(B) 3 U(A) 1}
opens: {against: pip}
notes:
  - at: 1
    protocol: zephyr-2025
    text: B saves priority 3.
  - at: 3
    protocol: zephyr-2025
    text: Below, Low drops to 3 while High still waits for A.
  - at: 12
    protocol: zephyr-2025
    text: >-
      Try next: press 5. pip-restore has the same fault.
