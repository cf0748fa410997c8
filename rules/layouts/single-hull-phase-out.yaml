format: 1
layout: single-hull-phase-out
edition: mepc117

certificate:
  - {name: phase-out, in scope: yes, shows: [category, deadline], forms: [B]}
  - {name: extended, met: [5], shows: [end_of_service], forms: [B], only if ticked: yes}
  - {name: extended-on-assessment, met: [7], shows: [end_of_assessed_service], forms: [B], only if ticked: yes}
  - {name: not-required, out of scope: yes, forms: [B]}
