title: Conflict without contention
description: >-
  Both jobs use R, so they conflict. But Low unlocks R at 5, before High asks for it at 6, so
  they never contend and nobody is blocked. Press 1 to 8: every protocol gives this same
  schedule. Only lucky timing keeps the jobs apart.
protocol: none
jobs:
  - {name: High, release: 5, deadline: 12, body: 1 L(R) 2 U(R) 1}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
