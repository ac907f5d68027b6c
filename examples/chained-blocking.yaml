title: "Chained blocking: one wait for each resource"
description: >-
  High needs A, then B, and a different lower job holds each. It waits 3 units for Low, then 3
  more for Medium, and misses its deadline. Inheritance bounds each wait but lets them add up.
  Press 6: the priority ceiling blocks High only once.
protocol: pip
jobs:
  - {name: High, release: 4, deadline: 12, body: 1 L(A) 1 U(A) L(B) 1 U(B) 1}
  - {name: Medium, release: 2, body: L(B) 5 U(B) 1}
  - {name: Low, release: 0, body: 1 L(A) 4 U(A) 1}
