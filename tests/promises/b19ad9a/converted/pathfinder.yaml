title: Mars Pathfinder
description: "A teaching set modelled on the Mars lander, not its flight data. Here 7 is the highest priority. data_dist shares the bus with the lowly weather task. Press n to reach the trouble."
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
notes:
  - {at: 225, protocol: none, text: "weather takes the bus for 60 units, with the next cycle only 25 away."}
  - {at: 275, protocol: none, text: "data_dist needs the bus, and radio and camera keep its holder from running."}
  - {at: 375, protocol: none, text: "On Mars, a miss like this one made the lander reset itself."}
  - {at: 500, protocol: none, text: "Try next: press 4. Switching inheritance on was the cure there too."}
