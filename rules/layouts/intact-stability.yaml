format: 1
layout: intact-stability
edition: mepc117

certificate:
  - {entry: 5.7, name: intact-stability, met: [2], forms: [B]}
  - {entry: 5.7, name: transfer-procedures, met: [3], forms: [B], only if ticked: yes}
