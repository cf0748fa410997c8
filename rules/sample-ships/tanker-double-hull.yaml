# An invented tanker whose one tank stands exactly on the limits of regulation 19.3: w is 1.5 m and h is 1.6 m.
format: 1
name: Tanker with a double hull
type: oil_tanker
contract: 2002-03-01
delivery: 2004-06-15
breadth: 24
deadweight: 20000
tanks:
  - {name: C1, use: cargo, volume: 20000, side_clearance: 1.5, bottom_clearance: 1.6, non_oil_below: yes}
wells: []
attested:
  - {regulation: double-hull, clause: 3.3, holds: yes}
  - {regulation: double-hull, clause: 3.4, holds: yes}
  - {regulation: double-hull, clause: 3.6, holds: yes}
  - {regulation: double-hull, clause: 7, holds: yes}
  - {regulation: double-hull, clause: 8, holds: yes}
