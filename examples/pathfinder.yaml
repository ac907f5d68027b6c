# Figures: a teaching task set, after OpenAADL/AADLib pathfinder_system and a Xenomai lab report.
title: Mars Pathfinder
description: >-
  The figures are a teaching set, not flight data. At 275 data_dist waits for the bus, which
  weather holds, while radio and camera run. It is unfinished at 375: on Mars, such a miss reset
  the lander. Press 4 for the fix, inheritance. Here 7 is the highest priority.
protocol: none
highest_priority: largest
horizon: 500
tasks:
  - {name: bus_sched, priority: 7, period: 125, body: 25}
  - {name: data_dist, priority: 6, period: 125, body: L(bus) 25 U(bus)}
  - {name: control, priority: 5, period: 250, body: L(bus) 25 U(bus)}
  - {name: radio, priority: 4, period: 250, body: 25}
  - {name: camera, priority: 3, period: 250, body: 25}
  - {name: measure, priority: 2, period: 5000, body: L(bus) 50 U(bus)}
  - {name: weather, priority: 1, period: 5000, body: L(bus) 60 U(bus)}
