format: 1
layout: sludge-tanks
edition: mepc117

certificate:
  - {entry: 3.1, name: sludge-tanks, complies: yes, shows: [sludge_tank_volume]}
  - {entry: 3.2.1, name: sludge-incinerator, complies: yes, when: sludge_disposal is incinerator}
  - {entry: 3.2.2, name: sludge-boiler, complies: yes, when: sludge_disposal is boiler}
  - {entry: 3.2.3, name: sludge-other-means, complies: yes, when: sludge_disposal is other_means}
  - {entry: 6.1, numbered on: [A], name: exempted, out of scope: yes, when: exempt_from_12, only if ticked: yes}
