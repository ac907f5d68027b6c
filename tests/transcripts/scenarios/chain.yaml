title: A chain that closes
protocol: pip
jobs:
  - {name: Hi, priority: 1, release: 7, deadline: 15, body: 1 L(X) 1 U(X)}
  - {name: By, priority: 3, release: 8, deadline: 20, body: 2}
  - {name: Me, priority: 4, release: 4, deadline: 22, body: L(X) 1 L(Y) 1 U(Y) U(X)}
  - {name: Lo, priority: 6, release: 2, body: L(Y) 1 L(Z) 2 U(Z) U(Y)}
  - {name: Bo, priority: 7, body: 1 L(Z) 6 L(X) 1 U(X) U(Z)}
