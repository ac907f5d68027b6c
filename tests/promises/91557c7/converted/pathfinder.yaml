title: Mars Pathfinder
description: "A teaching set modelled on the Mars lander, not its flight data. Unlike in the lecture, a larger number is a higher priority: 7 is the highest. data_dist shares the bus with weather, the lowest task."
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
opens:
  view: timeline
  at: 225
notes:
  - {at: 225, protocol: none, text: "weather, the lowest task, needs the bus for 60. The next cycle begins in 25. Here 7 is the highest priority, not 1 as in the lecture."}
  - {at: 275, step: 2, protocol: none, text: data_dist needs the bus. But radio and camera will keep its holder from running.}
  - {at: 375, protocol: none, text: "On Mars, a miss like this one made the lander reset itself."}
  - {at: 500, protocol: none, text: "Try next: press 4. On Mars too, switching inheritance on solved the problem."}
