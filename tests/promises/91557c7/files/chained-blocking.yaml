title: "Chained blocking: one wait for each resource"
description: >-
  High needs A and then B. Low uses A, and Medium uses B. Inheritance limits each wait; what about
  their sum?
protocol: pip
jobs:
  - {name: High, release: 4, deadline: 12, body: 1 L(A) 1 U(A) L(B) 1 U(B) 1}
  - {name: Medium, release: 2, body: L(B) 5 U(B) 1}
  - {name: Low, release: 0, body: 1 L(A) 4 U(A) 1}
notes:
  - at: 2
    protocol: pip
    text: Two lower jobs are now inside sections on resources that High will need.
  - at: 5
    protocol: pip
    text: >-
      The first wait begins: Low has 3 units of its section left.
  - at: 9
    protocol: pip
    text: >-
      The second wait begins: 3 more units, for Medium. Each resource can cost one section.
  - at: 16
    protocol: pip
    text: >-
      High missed its deadline at 12. Try next: press 6, which blocks it only once.
