# After the fault reported in the Zephyr kernel (zephyrproject-rtos/zephyr, report 103539).
title: Restoring the old priority is a bug
description: >-
  Here an unlock puts a job back to the priority that it had at the lock. That sounds right. Low
  holds two resources at once: watch its priority.
protocol: pip-restore
jobs:
  - {name: High, release: 3, deadline: 11, body: 1 L(A) 1 U(A) 1}
  - {name: Medium, release: 5, body: 5}
  - {name: Low, release: 0, body: 1 L(A) 1 L(B) 3 U(B) 2 U(A) 1}
notes:
  - at: 4
    protocol: pip-restore
    text: Low inherits priority 1 for the sake of A, while it is inside B as well.
  - at: 6
    protocol: pip-restore
    text: >-
      Leaving B throws away the priority that was lent for A. Medium cuts in, as if nothing were
      inherited.
  - at: 16
    protocol: pip-restore
    text: >-
      High was 4 late. Try next: press 4, where Low keeps what it still owes.
