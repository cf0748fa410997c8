# An invented tanker with a mid-deck at the least height that regulation 19.4.2 allows.
format: 1
name: Mid-deck tanker
type: oil_tanker
contract: 2002-03-01
delivery: 2004-06-15
breadth: 36
depth: 20
draught: 14
deadweight: 70000
mid_deck: yes
mid_deck_height: 6
least_draught: 9
relief_pressure: 14
cargo_oils: [{name: Crude, kind: crude, density: 900}]
tanks:
  - {name: Lower, use: cargo, side_clearance: 2, bottom_clearance: 0}
  - {name: Upper, use: cargo, side_clearance: 2, bottom_clearance: 6, non_oil_below: no}
wells: []
attested:
  - {regulation: double-hull, clause: 3, holds: yes}
  - {regulation: double-hull, clause: 4, holds: yes}
  - {regulation: double-hull, clause: 7, holds: yes}
  - {regulation: double-hull, clause: 8, holds: yes}
