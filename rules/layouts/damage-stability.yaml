format: 1
layout: damage-stability
edition: mepc117

certificate:
  - {entry: 5.7, name: damage-stability, met: [1, 3], forms: [B]}
  - {entry: 5.7, name: stability-data, met: [5], forms: [B]}
