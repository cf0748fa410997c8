format: 1
layout: emergency-plan
edition: mepc117

certificate:
  - {entry: 5.1, numbered on: [A], name: emergency-plan, complies: yes}
