format: 1
layout: segregated-ballast
edition: mepc117

certificate:
  - {name: needs-located-ballast, in scope: yes, when: new_tanker_needs_ballast, forms: [B]}
  - {name: needs-ballast, in scope: yes, when: large_tanker_needs_ballast and not new_tanker_needs_ballast, only if ticked: yes, forms: [B]}
  - {name: needs-ballast-or-other, in scope: yes, when: old_tanker_needs_ballast and not large_tanker_needs_ballast, only if ticked: yes, forms: [B]}
  - {name: segregated-ballast, met: [2, 5], forms: [B]}
  - {name: protective-location, complies: yes, when: new_tanker_needs_ballast, forms: [B]}
  - {name: washing-instead, met: [7], only if ticked: yes, forms: [B]}
  - {name: clean-ballast-tanks, met: [8], only if ticked: yes, forms: [B]}
  - {name: special-ballast, met: [10], only if ticked: yes, forms: [B]}
  - {name: specific-trade, out of scope: yes, when: specific_trade and delivered_by_june_1982 and DW >= 40000 t, only if ticked: yes, forms: [B]}
  - {name: not-required, out of scope: yes, forms: [B]}
