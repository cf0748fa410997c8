# An invented tanker whose bilge is a chamfer of 3 m. Its w is 1 m, and its h is 2 m.
format: 1
name: Tanker with a chamfered bilge
type: oil_tanker
length: 120
breadth: 30
depth: 10
deadweight: 10000
hull: tanker-chamfered.csv
tanks:
  - {name: Cargo, use: cargo, box: {x: [30, 90], y: [-11.17, 11.17], z: [2, 10]}}
wells: []
