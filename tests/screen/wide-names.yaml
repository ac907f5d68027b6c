jobs:
  - {name: 火星, release: 1, body: L(総線) 1 U(総線)}
  - {name: Erde, body: L(総線) 2 U(総線)}
