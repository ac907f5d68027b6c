title: Sleeps, limits and mixed mutexes
protocol: pip
crossed_sections: allowed
resources: [{name: A}, {name: B, protocol: icpp}, {name: C, protocol: none}]
jobs:
  - {name: Top, priority: 2, release: 3, deadline: 16, body: "1 L(A, timeout=3) 1 U(A) trylock(C) 1 U(C) 1"}
  - {name: Mid, priority: 5, release: 2, body: "1 L(B) 1 L(A) 1 U(B) 2 U(A) sleep(2) 1"}
  - {name: Low, priority: 9, body: "L(C) L(A) 1..2 sleep(4) 3 U(A) 2 U(C) L(B) 1 U(B)"}
