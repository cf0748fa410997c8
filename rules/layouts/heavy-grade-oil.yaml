format: 1
layout: heavy-grade-oil
edition: mepc117

certificate:
  - {name: met, met: [4], forms: [B]}
  - {name: extended, met: [5], shows: [end_of_service], forms: [B], only if ticked: yes}
  - {name: extended-on-assessment, met: [6.1, 6.2], shows: [end_of_service], forms: [B], only if ticked: yes}
  - {name: own-waters, met: [7], forms: [B], only if ticked: yes}
  - {name: not-required, out of scope: yes, forms: [B]}
