# An invented crude oil tanker of 1988, with a single hull and protectively located segregated ballast. That makes her
# category 2, so regulation 20 ended her trading on the anniversary of her delivery in 2010:
#
#     keelrule check examples/single-hull.yaml --only single-hull-phase-out
#     keelrule check examples/single-hull.yaml --only single-hull-phase-out --as-of 2009-01-01
format: 1
name: Single hull example
type: oil_tanker
trade: crude

contract: 1986-09-12
keel: 1987-10-05
delivery: 1988-06-15

length: 200 m
breadth: 32 m
depth: 18 m
draught: 12.5 m
deadweight: 55000 t
gross_tonnage: 33000
longitudinal_bulkheads: 2
centreline_bulkhead: no
bulkheads_continuous: yes
segregated_ballast: yes
collision_bulkhead: 190 m
cargo_oils: [{name: Light crude, kind: crude, density: 850}]

# Ballast takes the place of cargo in the wings along 90 m of the 150 m. The cargo lies on the shell everywhere else.
hull: box
tanks:
  - {name: CO 1C, use: cargo, box: {x: [160, 190], y: [-8, 8], z: [0, 18]}}
  - {name: CO 2C, use: cargo, box: {x: [130, 160], y: [-8, 8], z: [0, 18]}}
  - {name: CO 3C, use: cargo, box: {x: [100, 130], y: [-8, 8], z: [0, 18]}}
  - {name: CO 4C, use: cargo, box: {x: [70, 100], y: [-8, 8], z: [0, 18]}}
  - {name: CO 5C, use: cargo, box: {x: [40, 70], y: [-8, 8], z: [0, 18]}}
  - {name: WB 1P, use: ballast, box: {x: [160, 190], y: [8, 16], z: [0, 18]}}
  - {name: CO 2P, use: cargo, box: {x: [130, 160], y: [8, 16], z: [0, 18]}}
  - {name: WB 3P, use: ballast, box: {x: [100, 130], y: [8, 16], z: [0, 18]}}
  - {name: CO 4P, use: cargo, box: {x: [70, 100], y: [8, 16], z: [0, 18]}}
  - {name: WB 5P, use: ballast, box: {x: [40, 70], y: [8, 16], z: [0, 18]}}
  - {name: WB 1S, mirror_of: WB 1P}
  - {name: CO 2S, mirror_of: CO 2P}
  - {name: WB 3S, mirror_of: WB 3P}
  - {name: CO 4S, mirror_of: CO 4P}
  - {name: WB 5S, mirror_of: WB 5P}
  - {name: Bunkers, use: fuel, box: {x: [34, 40], y: [-10, 10], z: [3, 18]}}
wells: []

# Illustrative. From the age of 15 she was under the Condition Assessment Scheme.
attested:
  - {regulation: single-hull-phase-out, clause: 6, holds: yes, by: Flag Administration, date: 2005-05-20}
