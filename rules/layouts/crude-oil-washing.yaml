format: 1
layout: crude-oil-washing
edition: mepc117

certificate:
  - {name: needs-washing, in scope: yes, when: must_have_washing, forms: [B]}
  - {name: washing, met: [1, 3], forms: [B]}
  - {name: voluntary-washing, complies: yes, when: not (must_have_washing or washes_in_place_of_ballast), forms: [B]}
  - {name: exempted, out of scope: yes, when: exempt_from_33, only if ticked: yes}
