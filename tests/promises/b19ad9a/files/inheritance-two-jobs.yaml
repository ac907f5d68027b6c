title: "Inheritance with two jobs: no effect"
description: >-
  A job that blocks another now borrows its priority. These are the two jobs of the semaphore
  lesson. Does High gain anything?
protocol: pip
jobs:
  - {name: High, release: 2, deadline: 12, body: 1 L(R) 2 U(R) 1}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
notes:
  - at: 3
    protocol: pip
    text: Low now runs at High's priority, but there is nobody whom that could keep out.
  - at: 6
    protocol: pip
    text: The loan ends with the blocking. High has waited 3 units, as it did before.
  - at: 10
    protocol: pip
    text: >-
      With two jobs nothing changes. Try next: press 2 to see the same schedule.
