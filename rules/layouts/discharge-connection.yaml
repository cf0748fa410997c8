format: 1
layout: discharge-connection
edition: mepc117

certificate:
  - {entry: 4.1, numbered on: [A], name: standard-connection, complies: yes}
  - {entry: 6.1, numbered on: [A], name: exempted, out of scope: yes, when: exempt_from_13, only if ticked: yes}
