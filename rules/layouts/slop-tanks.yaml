format: 1
layout: slop-tanks
edition: mepc117

certificate:
  - {name: slop-tanks, complies: yes, shows: [slop_tank_count, slop_capacity, oil_carrying_capacity], forms: [B]}
  - {name: lesser-slops, complies: yes, when: slop_capacity < required_capacity, forms: [B], only if ticked: yes}
  - {name: inseparable-cargo, out of scope: yes, when: carries_inseparable_cargo, forms: [B], only if ticked: yes}
  - {name: oil-retained, out of scope: yes, when: retains_in_small_spaces, forms: [B], only if ticked: yes}
  - {name: short-voyages, out of scope: yes, when: waived_for_short_voyages, forms: [B], only if ticked: yes}
  - {name: exempted, out of scope: yes, when: exempt_from_29, only if ticked: yes}
