# The schedule was recorded from the kernel. See docs/kernels.md.
title: "FreeRTOS: a lower job runs on"
description: >-
  Medium holds A and B. Its last unlock lowers it while High is ready. Does High run then?
protocol: freertos
jobs:
  - {name: High, release: 2, body: L(B) 1 U(B) 1}
  - {name: Medium, release: 0, body: L(A) L(B) sleep(3) 1 U(B) 1 U(A) 4}
  - {name: Low, release: 1, body: L(A) 1 U(A) 1}
opens: {against: pip}
notes:
  - at: 4
    step: 1
    protocol: freertos
    text: Medium keeps priority 1 while it holds A, so High has to wait.
  - at: 5
    protocol: freertos
    text: This unlock wakes only Low, which is no reason to call the scheduler.
  - at: 13
    protocol: freertos
    text: >-
      Try next: press 9 and choose threadx, which has no late switches.
