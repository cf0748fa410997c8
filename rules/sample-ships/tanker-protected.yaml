# An invented single hull of 20,000 t, whose ballast tanks cover exactly the area that regulation 18.13 asks for.
format: 1
name: Tanker with protectively located ballast
type: oil_tanker
trade: crude
contract: 1986-03-01
delivery: 1988-06-15
length: 160
breadth: 30
depth: 16
deadweight: 20000
hull: box
tanks:
  - {name: Aft, use: cargo, box: {x: [30, 60], y: [-15, 15], z: [0, 16]}}
  - {name: Wing P, use: ballast, box: {x: [60, 105], y: [0, 15], z: [0, 16]}}
  - {name: Wing S, use: ballast, box: {x: [60, 105], y: [-15, 0], z: [0, 16]}}
  - {name: Fore, use: cargo, box: {x: [105, 130], y: [-15, 15], z: [0, 16]}}
