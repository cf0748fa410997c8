# One fuel tank, drawn in a box hull: 2 m from starboard, 12 m from port and 1 m above the bottom.
name: Box hull
length: 100
breadth: 20
depth: 10
draught: 7
hull: box
tanks:
  - {name: T1, use: fuel, box: {x: [40, 50], y: [-8, -2], z: [1, 6]}}
