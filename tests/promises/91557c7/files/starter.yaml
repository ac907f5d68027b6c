# Run it with: lockstep FILE. Save it again, and the screen follows.
title: My scenario
protocol: pip  # such as none, pip or pcp; "lockstep protocols" lists them all

# Jobs are released once. The first has the highest priority, unless each gives a "priority".
# A body is a list of steps: a duration, L(name) to lock, U(name) to unlock.
# It can also have sleep(3), and a range such as 2..4, whose values the key v tries.
jobs:
  - {name: High, release: 2, deadline: 12, body: 1 L(R) 2 U(R) 1}
  - {name: Medium, release: 4, body: 3}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}

# Tasks repeat. Their deadline is relative, and is the period if left out.
# tasks:
#   - {name: Sensor, period: 10, offset: 1, letters: ERRE}  # one letter a unit, E for no resource
#   - {name: Logger, period: 20, wcet: 5, sections: [{resource: R, at: 1, length: 2}]}
