# It floats at 6 m, with KB 3 m, BM 20²/(12 × 6) = 5.5556 m and KG 6 m. Its sides are upright to a heel of 30.96°.
name: Loaded barge
type: oil_tanker
length: 100
breadth: 20
depth: 12
hull: box
lightship: {mass: 12300, x: 50, y: 0, z: 6}
conditions:
  - {name: Laden, at: port, weights: []}
