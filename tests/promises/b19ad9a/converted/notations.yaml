title: Other notations
description: "Two lines:\nthe second"
protocol: icpp
highest_priority: largest
horizon: 40
resources:
  - {name: Q, ceiling: 9}
  - {name: V}
  - {name: Büs}
jobs:
  - {name: Letters, priority: 4, release: 2, deadline: 20, body: 2 L(Q) 1 U(Q) L(V) 1 U(V) 1}
  - {name: Merged, priority: 3, release: 2, deadline: 20, body: 2 L(Q) 1 U(Q) L(V) 1 U(V) 1}
  - {name: Arrows, priority: 2, release: 0, body: 1 L(Q) 0.5 U(Q) L(V) 1 U(V) L(Büs) 2 U(Büs)}
tasks:
  - {name: Sections, priority: 1, period: 20, offset: 1, deadline: 18, body: 1 L(Q) 1 L(Büs) 1 U(Büs) 2 U(Q) 1}
notes:
  - {at: 2, text: Under every protocol.}
