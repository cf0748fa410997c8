format: 1
layout: interface-detectors
edition: mepc117

certificate:
  - {name: detectors, complies: yes, forms: [B]}
  - {name: exempted, out of scope: yes, when: exempt_from_32, only if ticked: yes}
