title: files/cheddar.xml
protocol: pcp
highest_priority: largest
resources:
  - {name: bus, ceiling: 9}
jobs:
  - {name: High, priority: 7, release: 2, deadline: 8, body: 1 L(bus) 1 U(bus) 1}
tasks:
  - {name: Low, priority: 3, period: 20, deadline: 20, body: 1 L(bus) 3 U(bus) 1}
