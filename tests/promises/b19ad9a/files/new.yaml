# Run it with: lockstep FILE. Save it again, and the screen follows.
title: My scenario
protocol: pip  # spin, none, npcs, pip, pip-restore, pcp, srp or icpp

# Jobs are released once. The first has the highest priority, unless each gives a "priority".
# A body is a list of steps: a duration, L(name) to lock, U(name) to unlock.
jobs:
  - {name: High, release: 2, deadline: 12, body: 1 L(R) 2 U(R) 1}
  - {name: Medium, release: 4, body: 3}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}

# Tasks repeat. Their deadline is relative, and is the period if left out.
# tasks:
#   - {name: Sensor, period: 10, offset: 1, letters: ERRE}  # one letter a unit, E for no resource
#   - {name: Logger, period: 20, wcet: 5, sections: [{resource: R, at: 1, length: 2}]}
