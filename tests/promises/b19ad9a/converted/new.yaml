title: My scenario
protocol: pip
jobs:
  - {name: High, release: 2, deadline: 12, body: 1 L(R) 2 U(R) 1}
  - {name: Medium, release: 4, body: 3}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
