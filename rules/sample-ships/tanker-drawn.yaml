# An invented box of 160 m by 30 m, where w and h are both 2 m. Each metre of draught is 4920 t, and it floats light at
# 3 m. The double hull holds 11,600 m³, and lies evenly about amidships.
format: 1
name: Drawn tanker
type: oil_tanker
trade: crude
contract: 2002-03-01
delivery: 2004-06-15
length: 160
breadth: 30
depth: 16
deadweight: 40000
hull: box
lightship: {mass: 14760, x: 80, z: 8}
tanks:
  - {name: Cargo, use: cargo, box: {x: [30, 130], y: [-13, 13], z: [2, 16]}}
  - {name: Wing P, use: ballast, permeability: 1, box: {x: [30, 130], y: [13, 15], z: [2, 16]}}
  - {name: Wing S, use: ballast, permeability: 1, box: {x: [30, 130], y: [-15, -13], z: [2, 16]}}
  - {name: Bottom, use: ballast, permeability: 1, box: {x: [30, 130], y: [-15, 15], z: [0, 2]}}
wells: []
