title: Deadlines and several units
protocol: srp
scheduler: edf
horizon: 36
resources: [{name: Pool, units: 3}, {name: Disk}]
tasks:
  - {name: A, period: 12, offset: 3, deadline: 7, body: "1 L(Pool, 2) 1 U(Pool)"}
  - {name: B, period: 18, offset: 2, deadline: 14, body: "L(Pool) 2 L(Disk) 1 U(Disk) U(Pool) 1"}
  - {name: C, period: 30, deadline: 25, body: "1 L(Pool) 3 L(Disk) 2 U(Disk) U(Pool) 2"}
