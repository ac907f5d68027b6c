title: Tasks in which no two values are alike
description: The largest priority is the highest here.
protocol: pip
highest_priority: largest
time_unit: ms
horizon: 40
resources: [{name: Bus, ceiling: 50}, {name: Log}]
jobs:
  - {name: Alarm, priority: 40, release: 3..6, deadline: 11, body: 1 L(Bus) 1..2 U(Bus), actual: [{instance: 1, release: 4}]}
tasks:
  - {name: Fast, priority: 30, period: 13, offset: 2, deadline: 9, jitter: 3, blocking: 8, body: 1 L(Log) 1 U(Log), actual: [{instance: 2, release: 17}]}
  - {name: Mid, priority: 20, period: 17, offset: 5, deadline: 8, on_miss: abort, body: 2..3}
  - {name: Slow, priority: 10, period: 23, deadline: 21, body: 1 L(Bus) 2 L(Log) 3 U(Log) 1 U(Bus) 1}
notes:
  - {at: 5, protocol: pip, text: Slow holds Bus here.}
