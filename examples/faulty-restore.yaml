# After the fault reported in the Zephyr kernel (zephyrproject-rtos/zephyr, report 103539).
title: Restoring the old priority is a bug
description: >-
  Low inherits priority 1 at 4, inside both A and B. Unlocking B at 6, it returns to the priority
  it had when it locked B, though High still waits for A. Medium cuts in and High is late. Press
  4: correct inheritance keeps priority 1 until A is unlocked.
protocol: pip-restore
jobs:
  - {name: High, release: 3, deadline: 11, body: 1 L(A) 1 U(A) 1}
  - {name: Medium, release: 5, body: 5}
  - {name: Low, release: 0, body: 1 L(A) 1 L(B) 3 U(B) 2 U(A) 1}
