title: files/simso.xml
description: "A SimSo configuration, in milliseconds. To add resources, turn it into YAML with lockstep convert."
protocol: none
horizon: 30
jobs:
  - {name: Key.1, priority: 1, release: 2, deadline: 5, body: 1}
  - {name: Key.2, priority: 1, release: 20.5, deadline: 23.5, body: 1}
tasks:
  - {name: Slow, priority: 2, period: 15, offset: 1, deadline: 14, body: 4.5}
