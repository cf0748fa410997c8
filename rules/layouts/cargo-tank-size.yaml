format: 1
layout: cargo-tank-size
edition: mepc117

certificate:
  - {name: tank-size, complies: yes, when: is_oil_tanker, forms: [B]}
  - {name: tank-length, complies: yes, when: not is_oil_tanker, forms: [B], only if ticked: yes}
