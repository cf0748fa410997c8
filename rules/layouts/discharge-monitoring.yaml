format: 1
layout: discharge-monitoring
edition: mepc117

certificate:
  - {name: monitor, complies: yes, forms: [B]}
  - {entry: 6.5.1.1, name: waived-trade, out of scope: yes, when: waived_for_trade, forms: [B], only if ticked: yes}
  - {entry: 6.5.1.2, name: waived-area, out of scope: yes, when: discharge_waiver is special_areas, forms: [B], only if ticked: yes}
  - {name: waived-area, out of scope: yes, when: waived_for_area and discharge_waiver is arctic_waters, forms: [B], only if ticked: yes}
  - {entry: 6.5.1.3, name: waived-near-land, out of scope: yes, when: waived_near_land, forms: [B], only if ticked: yes}
  - {name: exempted, out of scope: yes, when: exempt_from_31, only if ticked: yes}
