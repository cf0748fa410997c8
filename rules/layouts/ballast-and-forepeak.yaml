format: 1
layout: ballast-and-forepeak
edition: mepc117

certificate:
  - {entry: 2.1.1, numbered on: [A], name: ballast-in-fuel-tanks, complies: yes, when: fuel_tank_ballast is not never_carried}
