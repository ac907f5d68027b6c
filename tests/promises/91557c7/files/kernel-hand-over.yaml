# The schedule was recorded from the kernel. See docs/kernels.md.
title: "ThreadX: an unlock hands over"
description: >-
  High needs A twice. In the lecture each resource can block it only once. Is that true in ThreadX?
protocol: threadx
jobs:
  - {name: High, release: 2, body: L(A) 1 U(A) 1 L(A) 1 U(A) 1}
  - {name: Medium, release: 1, body: L(A) 3 U(A) 1}
  - {name: Low, release: 0, body: L(A) 3 U(A) 1}
opens: {against: pip}
notes:
  - at: 4
    protocol: threadx
    text: Below, Medium now holds A, although it has not run.
  - at: 5
    protocol: threadx
    text: So High is blocked a second time on the same resource.
  - at: 12
    protocol: threadx
    text: >-
      Try next: press 9. Zephyr hands over too, and FreeRTOS does not.
