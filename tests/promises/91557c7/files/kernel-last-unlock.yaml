# The schedule was recorded from the kernel. See docs/kernels.md.
title: "FreeRTOS: raised until the last unlock"
description: >-
  Above is the lecture, and below is FreeRTOS. Low gives B back at 3, but still holds A, which
  nobody wants. When does High run?
protocol: freertos
jobs:
  - {name: High, release: 2, body: L(B) 1 U(B) 1}
  - {name: Low, release: 0, body: L(A) 1 L(B) 2 U(B) 4 U(A) 1}
opens: {against: pip}
notes:
  - at: 2
    protocol: freertos
    text: In both runs Low inherits priority 1.
  - at: 3
    step: 1
    protocol: freertos
    text: FreeRTOS only counts the mutexes that Low holds, and that count is not 0.
  - at: 7
    protocol: freertos
    text: High has waited for a section on a resource that it does not use.
  - at: 10
    protocol: freertos
    text: >-
      Try next: press 9 and choose threadx, which lowers Low at 3.
