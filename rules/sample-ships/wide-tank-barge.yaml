# KM = T/2 + 20²/(12 T) falls all the way to the load line, where it is 8.16667 m and she displaces 16,400 t. Her worst
# loading is 12,400 t of cargo in a tank that is just short of full, with KG (4000 × 7 + 12400 × 6.7)/16400 = 6.77317 m.
# The free surface costs 12400/16400 × 10²/(12 × 10.6) = 0.59442 m, which leaves a GM0 of 0.79908 m.
name: Barge with one wide tank
type: oil_tanker
length: 100
breadth: 20
depth: 12
draught: 8
hull: box
lightship: {mass: 4000, x: 50, y: 0, z: 7}
tanks:
  - {name: Cargo, use: cargo, box: {x: [0, 100], y: [-5, 5], z: [1.4, 12]}}
openings: []
