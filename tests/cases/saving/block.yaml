# Übung 3: block style, with every notation
---
Title: 'Größe'   # ms
description: |
  Two lines,
  # and this is no comment.
protocol:   pip
resources:
- name: R   # ms
  ceiling: 0
- name: Q
jobs:
- letters: ERQE   # ms
  name: A
  priority: 1

# the second - and slow
- name: B
  priority: 2
  release: 0..2
  deadline: 30
  body: >-
    1  P(R) 1..2
    V(R) 1
  actual:
  - release: 1
    durations: [1, 1.5, 1]
tasks:
- wcet: 4
  sections:
  - {resource: Q, at: 1, length: 2}   # ms
  name: "C"
  priority: 3
  offset: 0
  period: 20
-   # late
  name: D
  priority: 4
  period: 40
  bcet: 1
  wcet: 2
notes:
- at: 1
  protocol: srp
  text: Only under srp.
- {at: 1, text: Always.}
opens:
  job: B
  before:
  - job: B   # ms
    step: 2
    duration: 3
    deadline: 25
...
# Ende
