# An invented tanker whose one tank stands exactly on the limits of regulation 19.6: w is 0.88 m and h is 0.9 m.
format: 1
name: Small tanker with a double hull
type: oil_tanker
contract: 2002-03-01
delivery: 2004-06-15
breadth: 13.5
deadweight: 4000
tanks:
  - {name: C1, use: cargo, volume: 4000, side_clearance: 0.88, bottom_clearance: 0.9, non_oil_below: yes}
wells: []
attested:
  - {regulation: double-hull, clause: 7, holds: yes}
  - {regulation: double-hull, clause: 8, holds: yes}
