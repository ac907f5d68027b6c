# The schedule was recorded from the kernel. See docs/kernels.md.
title: "ThreadX: an old request still counts"
description: >-
  High has given up on A. Later Low unlocks B, and ThreadX works out its priority again. Is it right
  then?
protocol: threadx
jobs:
  - {name: High, release: 1, body: "L(A, timeout=2) 1 U(A) 1"}
  - {name: Medium, release: 7, body: 1}
  - {name: Low, release: 0, body: L(A) L(B) sleep(5) 1 U(B) 3 U(A) 1}
opens: {against: pip}
notes:
  - at: 1
    protocol: threadx
    text: The denial leaves the mark 1 on A.
  - at: 6
    protocol: threadx
    text: The timeout did not clear that mark, so Low stays at priority 1.
  - at: 11
    protocol: threadx
    text: >-
      Try next: press 9 and choose zephyr-2026, which looks at the waiters.
