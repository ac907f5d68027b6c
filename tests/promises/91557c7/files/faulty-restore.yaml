# After the fault reported in the Zephyr kernel (zephyrproject-rtos/zephyr, report 103539).
title: The slide's rule, with nested sections
description: >-
  This is the rule as the lecture's slide words it: an unlock restores the priority that the job had
  at the lock. With one resource that is the same as pip. Here Low holds two at once. Watch its
  priority.
protocol: pip-restore
jobs:
  - {name: High, release: 3, deadline: 11, body: 1 L(A) 1 U(A) 1}
  - {name: Medium, release: 5, body: 5}
  - {name: Low, release: 0, body: 1 L(A) 1 L(B) 3 U(B) 2 U(A) 1}
notes:
  - at: 4
    protocol: pip-restore
    text: Low inherits priority 1 because it holds A. It locked B earlier, when its priority was 3.
  - at: 6
    protocol: pip-restore
    text: >-
      The slide's rule gives Low the priority that it had at the lock of B. But High still waits for
      A.
  - at: 16
    protocol: pip-restore
    text: >-
      Try next: press 4. Under pip, an unlock keeps the priority of every job that still waits, and
      High is on time.
