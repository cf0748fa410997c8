# An invented Danish product tanker with her keel in 1992, so the Danish text of 1991 binds her beside IMO's.
# With a centreline bulkhead, that text allows a tank of 0.15 L = 27 m. The text of 2001 and IMO's give credit for the
# 2 m wing spaces, and allow 30 m. Her tanks are 29 m long, so the first command fails and the second complies:
#
#     keelrule check examples/danish-tanker.yaml --only cargo-tank-size
#     keelrule check examples/danish-tanker.yaml --only cargo-tank-size --edition dk2001
format: 1
name: Danish tanker example
type: oil_tanker
flag: DK

contract: 1991-05-14
keel: 1992-03-02
delivery: 1993-01-29

length: 180 m
breadth: 30 m
depth: 16 m
deadweight: 36000 t
gross_tonnage: 23000
longitudinal_bulkheads: 1
centreline_bulkhead: yes
segregated_ballast: yes

cargo_oils:
  - {name: Gas oil, kind: fuel_oil, density: 850, viscosity: 3}

# Distances are in m. Each volume, in m³, is the tank's box at a permeability of 0.99.
# The ship is symmetrical, so y is from starboard. The fuel tank counts in the hypothetical outflow.
tanks:
  - {name: 1P, use: cargo, volume: 5225, X_a: 135, X_f: 164, Y_s: 15, Y_p: 28, y: 15,
     Z_l: 2, Z_u: 16, z: 2, non_oil_below: yes}
  - {name: 1S, use: cargo, volume: 5225, X_a: 135, X_f: 164, Y_s: 2, Y_p: 15, y: 2,
     Z_l: 2, Z_u: 16, z: 2, non_oil_below: yes}
  - {name: 2P, use: cargo, volume: 5225, X_a: 106, X_f: 135, Y_s: 15, Y_p: 28, y: 15,
     Z_l: 2, Z_u: 16, z: 2, non_oil_below: yes}
  - {name: 2S, use: cargo, volume: 5225, X_a: 106, X_f: 135, Y_s: 2, Y_p: 15, y: 2,
     Z_l: 2, Z_u: 16, z: 2, non_oil_below: yes}
  - {name: 3P, use: cargo, volume: 5225, X_a: 77, X_f: 106, Y_s: 15, Y_p: 28, y: 15,
     Z_l: 2, Z_u: 16, z: 2, non_oil_below: yes}
  - {name: 3S, use: cargo, volume: 5225, X_a: 77, X_f: 106, Y_s: 2, Y_p: 15, y: 2,
     Z_l: 2, Z_u: 16, z: 2, non_oil_below: yes}
  - {name: 4P, use: cargo, volume: 5225, X_a: 48, X_f: 77, Y_s: 15, Y_p: 28, y: 15,
     Z_l: 2, Z_u: 16, z: 2, non_oil_below: yes}
  - {name: 4S, use: cargo, volume: 5225, X_a: 48, X_f: 77, Y_s: 2, Y_p: 15, y: 2,
     Z_l: 2, Z_u: 16, z: 2, non_oil_below: yes}
  - {name: Slop P, use: slop, volume: 1441, X_a: 40, X_f: 48, Y_s: 15, Y_p: 28, y: 15,
     Z_l: 2, Z_u: 16, z: 2, non_oil_below: yes}
  - {name: Slop S, use: slop, volume: 1441, X_a: 40, X_f: 48, Y_s: 2, Y_p: 15, y: 2,
     Z_l: 2, Z_u: 16, z: 2, non_oil_below: yes}
  - {name: Fuel, use: fuel, volume: 1441, X_a: 34, X_f: 38, Y_s: 2, Y_p: 28, y: 2,
     Z_l: 2, Z_u: 16, z: 2, non_oil_below: yes}

pipes: []
wells: []

# With no edition named, one entry serves IMO's 26.5 and the Danish 24.5.
attested:
  - {regulation: cargo-tank-size, clause: 5, holds: yes, by: Flag Administration, date: 1993-01-28}
