  # All lines are indented.
  tasks:
    - &slow
      name: A
      period: &period 20 ms   # fifty a second
      deadline: 18 ms
      wcet: 2 ms
    - <<: *slow
      name: B
    - {name: C, period: *period, body: 500us L(R) 1ms U(R)}
