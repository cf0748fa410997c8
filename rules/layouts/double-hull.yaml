format: 1
layout: double-hull
edition: mepc117

certificate:
  - {entry: 5.8.1.1, name: double-hull, met: [3], forms: [B]}
  - {name: mid-deck, met: [4], forms: [B]}
  - {name: other-design, met: [5], forms: [B]}
  - {name: small-tanker, met: [6], forms: [B]}
  - {name: not-required, out of scope: yes, forms: [B]}
