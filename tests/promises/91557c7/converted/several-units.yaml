title: A resource with three units
description: "R has three units. Low and Medium each take two, and High takes one. Who may start while Low holds its two?"
protocol: srp
resources:
  - {name: R, units: 3}
jobs:
  - {name: High, release: 2, body: 1 L(R) 1 U(R)}
  - {name: Medium, release: 1, body: "1 L(R, 2) 1 U(R)"}
  - {name: Low, release: 0, body: "L(R, 2) 5 U(R) 1"}
notes:
  - {at: 0, protocol: srp, text: One unit is free. The highest job that takes more than one is Medium.}
  - {at: 1, protocol: srp, text: "Medium could run short of units, so it may not start."}
  - {at: 2, protocol: srp, text: "The spare unit is enough for High, so High is above the ceiling."}
  - {at: 10, protocol: srp, text: "Try next: press a for the ceiling at each number of free units."}
