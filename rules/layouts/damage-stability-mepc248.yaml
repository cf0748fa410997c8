format: 1
layout: damage-stability
edition: mepc248

certificate:
  - {entry: 5.7, name: damage-stability, met: [1, 3], forms: [B]}
  - {entry: 5.7, name: stability-data, met: [5], forms: [B]}
  - {entry: 5.7, name: stability-instrument, met: [6], forms: [B]}
  - {entry: 5.7, name: instrument-waived, in scope: yes, when: stability_instrument_waived, forms: [B]}
