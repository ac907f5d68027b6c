title: files/cheddar2.xml
protocol: pip
highest_priority: largest
resources:
  - {name: bus}
jobs:
  - {name: High, priority: 2, release: 3, body: L(bus) 1 U(bus) 1}
tasks:
  - {name: Low, priority: 1, period: 20, body: 1 L(bus) 3 U(bus) 1}
