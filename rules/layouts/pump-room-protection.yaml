format: 1
layout: pump-room-protection
edition: mepc117

certificate:
  - {name: pump-room-bottom, met: [2], forms: [B]}
  - {name: pumps-survive, met: [5], forms: [B]}
  - {name: not-required, out of scope: yes, forms: [B]}
