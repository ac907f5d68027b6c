title: "Inheritance with two jobs: no effect"
description: "A job that blocks another now inherits its priority. These are the two jobs of the semaphore lesson. Does High gain anything?"
protocol: pip
jobs:
  - {name: High, release: 2, deadline: 12, body: 1 L(R) 2 U(R) 1}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
notes:
  - {at: 3, protocol: pip, text: "Low now has High's priority. But there is no third job that this could keep out."}
  - {at: 6, step: 1, protocol: pip, text: "The inheritance ends with the blocking. High has waited 3 units, as it did before."}
  - {at: 10, protocol: pip, text: "With two jobs nothing changes. Try next: press 2 to see the same schedule."}
