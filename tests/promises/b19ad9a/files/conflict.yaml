title: Conflict without contention
description: >-
  Both jobs use R, so they are in conflict. They contend only if one asks while the other holds
  it. Will they?
protocol: none
jobs:
  - {name: High, release: 5, deadline: 12, body: 1 L(R) 2 U(R) 1}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
notes:
  - at: 5
    protocol: none
    text: Low lets go of R just as High arrives.
  - at: 6
    protocol: none
    text: R is free, so the conflict never becomes contention.
  - at: 10
    protocol: none
    text: >-
      Only the timing kept them apart. Try next: press w and release High at 3.
