# A barge of three holds that floats at 4 m, with KG 5 m. With the middle hold open it has the waterplane of a barge
# 100 − 0.95 × 20 = 81 m long, and so floats upright at 400/81 = 4.938272 m. With an end hold open it goes down.
name: Divided barge
type: oil_tanker
length: 100
breadth: 20
depth: 12
draught: 4
deadweight: 5000
hull: box
lightship: {mass: 8200, x: 50, y: 0, z: 5}
tanks:
  - {name: Aft, use: void, box: {x: [0, 40], y: [-10, 10], z: [0, 12]}}
  - {name: Middle, use: void, box: {x: [40, 60], y: [-10, 10], z: [0, 12]}}
  - {name: Fore, use: void, box: {x: [60, 100], y: [-10, 10], z: [0, 12]}}
openings: [{name: Vent, x: 50, y: 0, z: 13, closure: none}]
conditions:
  - {name: Laden, at: sea, weights: []}
