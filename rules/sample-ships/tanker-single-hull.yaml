# An invented tanker of 1988 that carries heavy crude oil against the shell.
format: 1
name: Single-hull tanker
type: oil_tanker
contract: 1986-03-01
delivery: 1988-06-15
breadth: 24
deadweight: 15000
cargo_oils: [{name: Cargo, kind: crude, density: 920}]
tanks:
  - {name: C1, use: cargo, volume: 16000, side_clearance: 0, bottom_clearance: 0}
wells: []
