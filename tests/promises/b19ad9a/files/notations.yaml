Title: Other notations
description: "Two lines:\nthe second"
protocol: hlp
highest_priority: largest
horizon: 40
resources: [{name: Q, ceiling: 9}, {name: V}, {name: Büs}]
jobs:
  - &first {name: Letters, priority: 4, release: "2", deadline: 020, letters: EEQVE}
  - {<<: *first, name: Merged, priority: 3}
  - {name: Arrows, priority: 2, body: 1 ↑Q 0.5 ↓Q P(V) 1 V(V) 0 lock(Büs) 2 unlock(Büs)}
tasks:
  - name: Sections
    priority: 1
    period: 20
    offset: 1
    deadline: 18
    wcet: 6
    sections: [{resource: Büs, at: 2, length: 1}, {resource: Q, at: 1, length: 4}]
notes:
  - {at: 2, text: Under every protocol.}
