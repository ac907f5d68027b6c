# The schedule was recorded from the kernel. See docs/kernels.md.
title: "ThreadX: a timeout lowers nobody"
description: High gives up on A at 3 and finishes at 4. Which priority does Low have after that?
protocol: threadx
jobs:
  - {name: High, release: 1, body: "L(A, timeout=2) 1 U(A) 1"}
  - {name: Medium, release: 6, body: 1}
  - {name: Low, release: 0, body: L(A) sleep(5) 4 U(A) 1}
opens: {against: pip}
notes:
  - at: 3
    step: 1
    protocol: threadx
    text: Below, Low keeps priority 1 although nobody waits any more.
  - at: 6
    protocol: threadx
    text: Medium waits because of a job that has already finished.
  - at: 11
    protocol: threadx
    text: >-
      Try next: press 9 and choose freertos, which lowers Low at 3.
