# Facts held against each other. A ship that surely breaks a check is refused, unless the check says "in doubt" or
# "warn only". The margins allow for rounding, overhangs and trunks. In an example, "refused" means that it is broken.
# "only when: ... is given" keeps a check from measuring a shape, which is slow and needs no check.
format: 1

checks:
  draught-within-depth:
    about: draught
    require: d_S <= D_S
    examples:
      - name: The draught may equal the depth, but not pass it
        given: {depth: 20, draught: 20}
        expect: {refused: no}
        and then:
          - {given: {draught: 20.01}, expect: {refused: yes}}

  light-draught-is-less:
    about: light_draught
    require: light_draught <= d_S and light_draught <= D_S
    examples:
      - name: The light draught may pass neither the draught nor the depth
        given: {depth: 10, draught: 10, light_draught: 10}
        expect: {refused: no}
        and then:
          - {given: {draught: 9.99}, expect: {refused: yes}}
          - {given: {draught: ~, depth: 9.99}, expect: {refused: yes}}

  collision-bulkhead-is-forward:
    about: collision_bulkhead
    only when: collision_bulkhead is given
    require: 0.5 * L <= collision_bulkhead < L
    examples:
      - name: The bulkhead stands in the forward half of L, so that a distance from the stem is caught
        given: {length: 100, collision_bulkhead: 50}
        expect: {refused: no}
        and then:
          - {given: {collision_bulkhead: 49.99}, expect: {refused: yes}}
          - {given: {collision_bulkhead: 100}, expect: {refused: yes}}

  ballast-draught-is-less:
    about: ballast_draught_aft
    only when: ballast_draught_aft is given
    require: (ballast_draught_aft + ballast_draught_fore) / 2 <= lesser of d_S and D_S
    examples:
      - name: The ballast draught amidships may pass neither the draught nor the depth
        given: {depth: 10, draught: 8, ballast_draught_aft: 9, ballast_draught_fore: 7}
        expect: {refused: no}
        and then:
          - {given: {ballast_draught_fore: 7.01}, expect: {refused: yes}}
          - {given: {draught: ~, depth: 7.99}, expect: {refused: yes}}

  breadths-agree:
    about: B_S
    only when: B_S is given
    require: 0.5 * B <= B_S <= 1.25 * B
    examples:
      - name: B_S lies between half the breadth and a quarter more than it
        given: {breadth: 40, B_S: 20}
        expect: {refused: no}
        and then:
          - {given: {B_S: 19.99}, expect: {refused: yes}}
          - {given: {B_S: 50}, expect: {refused: no}}
          - {given: {B_S: 50.01}, expect: {refused: yes}}

  lower-breadth-agrees:
    about: B_B
    only when: B_B is given
    require: 0.25 * B <= B_B <= 1.25 * B
    examples:
      - name: B_B lies between a quarter of the breadth and a quarter more than it
        given: {breadth: 40, B_B: 10}
        expect: {refused: no}
        and then:
          - {given: {B_B: 9.99}, expect: {refused: yes}}
          - {given: {B_B: 50}, expect: {refused: no}}
          - {given: {B_B: 50.01}, expect: {refused: yes}}

  deadweight-fits-hull:
    about: deadweight
    require: DW <= 1500 kg/m³ * L * B * D_S
    examples:
      - name: A ship carries at most 1.5 t for each m³ of its bounding box
        given: {length: 100, breadth: 20, depth: 10, deadweight: 30000}
        expect: {refused: no}
        and then:
          - {given: {deadweight: 30001}, expect: {refused: yes}}

  # Where B or D_S is left out, a slender ship's stands in. A cruise ship carries 40 kg for each m³ of its bounding
  # box, a yacht or a fast ferry 10 to 30 kg, and a tanker 400 kg or more.
  deadweight-suits-hull:
    about: deadweight
    only when: type is not given or not (type is oil_tanker or combination_carrier)
    require: DW >= 3 kg/m³ * L * (greater of B and L / 12) * (greater of D_S and L / 25)
    in doubt: {deadweight: 1025 kg/m³ * L * B * D_S}
    examples:
      - name: A ship carries at least 3 kg for each m³ of its bounding box
        given: {length: 100, breadth: 20, depth: 10, deadweight: 60}
        expect: {refused: no}
        and then:
          - {given: {deadweight: 59.9}, expect: {refused: yes}}
          - {given: {type: other, deadweight: 59.9}, expect: {refused: yes}}
          - {given: {length: 300, breadth: 24, depth: 11, deadweight: 270}, expect: {refused: no}} # by 25 m by 12 m
          - {given: {length: 300, breadth: ~, depth: ~, deadweight: 269.9}, expect: {refused: yes}}

  deadweight-suits-tanker:
    about: deadweight
    only when: type is oil_tanker or combination_carrier
    require: DW >= 20 kg/m³ * L * (greater of B and L / 12) * (greater of D_S and L / 25)
    in doubt: {deadweight: 1025 kg/m³ * L * B * D_S}
    examples:
      - name: A tanker carries at least 20 kg for each m³ of its bounding box
        given: {type: oil_tanker, length: 100, breadth: 20, depth: 10, deadweight: 400}
        expect: {refused: no}
        and then:
          - {given: {deadweight: 399}, expect: {refused: yes}}
          - {given: {type: other, deadweight: 399}, expect: {refused: no}}
          - {given: {length: 300, breadth: 24, depth: 11, deadweight: 1800}, expect: {refused: no}}
          - {given: {length: 300, breadth: ~, depth: ~, deadweight: 1799}, expect: {refused: yes}}

  # A ton is some 3.5 m³. A cruise ship has 1.2 for each m³ below its bulkhead deck, and an open dock or a rig 0.07.
  tonnage-fits-hull:
    about: gross_tonnage
    require: GT * 1 m³ <= 10 * L * B * D_S
    examples:
      - name: No ship measures more than 10 tons for each m³ of its bounding box
        given: {length: 100, breadth: 20, depth: 10, gross_tonnage: 200000}
        expect: {refused: no}
        and then:
          - {given: {gross_tonnage: 200001}, expect: {refused: yes}}

  tonnage-suits-hull:
    about: gross_tonnage
    require: GT * 1 m³ >= 0.015 * L * (greater of B and L / 12) * (greater of D_S and L / 25)
    in doubt: {gross_tonnage: L * B * D_S / 1 m³}
    examples:
      - name: A ship measures at least 0.015 tons for each m³ of its bounding box
        given: {length: 100, breadth: 20, depth: 10, gross_tonnage: 300}
        expect: {refused: no}
        and then:
          - {given: {gross_tonnage: 299.9}, expect: {refused: yes}}
          - {given: {length: 300, breadth: 24, depth: 11, gross_tonnage: 1350}, expect: {refused: no}}
          - {given: {length: 300, breadth: ~, depth: ~, gross_tonnage: 1349.9}, expect: {refused: yes}}

  lightship-suits-hull:
    for each: lightship
    about: mass
    require: 10 kg/m³ * L * B * D_S <= light.mass <= 1025 kg/m³ * L * B * D_S
    in doubt: {light.mass: unknown}
    examples:
      - name: The light ship weighs at least 10 kg for each m³ of its bounding box, and does not sink it
        given: {length: 100, breadth: 20, depth: 10, lightship: {mass: 200}}
        expect: {refused: no}
        and then:
          - {given: {lightship: {mass: 199.9}}, expect: {refused: yes}}
          - {given: {lightship: {mass: 20500}}, expect: {refused: no}}
          - {given: {lightship: {mass: 20501}}, expect: {refused: yes}}

  lightship-centre-suits-hull:
    for each: lightship
    about: z
    require: 0.15 * D_S <= light.z <= 2 * D_S + 30 m
    in doubt: {light.z: unknown}
    examples:
      - name: At a depth of 20 m, the light ship's centre is from 3 m to 70 m up
        given: {depth: 20, lightship: {z: 3}}
        expect: {refused: no}
        and then:
          - {given: {lightship: {z: 2.99}}, expect: {refused: yes}}
          - {given: {lightship: {z: 70}}, expect: {refused: no}}
          - {given: {lightship: {z: 70.01}}, expect: {refused: yes}}

  lightship-within-hull:
    for each: lightship
    about: x
    require: 0.2 * L <= light.x <= 0.8 * L and -0.5 * B <= light.y <= 0.5 * B
    in doubt: {light.x: unknown, light.y: unknown}
    examples:
      - name: The light ship's centre lies in the middle three fifths of the length, and within the breadth
        given: {length: 100, breadth: 20, lightship: {x: 20, y: -10}}
        expect: {refused: no}
        and then:
          - {given: {lightship: {x: 19.99, y: 0}}, expect: {refused: yes}}
          - {given: {lightship: {x: 80, y: 10}}, expect: {refused: no}}
          - {given: {lightship: {x: 80.01, y: 0}}, expect: {refused: yes}}
          - {given: {lightship: {x: 50, y: 10.01}}, expect: {refused: yes}}
          - {given: {lightship: {x: 50, y: -10.01}}, expect: {refused: yes}}

  # A tanker's cargo tanks take half of its bounding box, and a supply vessel's less than a fifth.
  type-suits-cargo-tanks:
    about: type
    only when: type is other
    require: bulk_oil_capacity <= 35 % * L * B * D_S
    in doubt: {type: unknown}
    examples:
      - name: A ship that is no tanker has oil cargo in at most 35 % of its bounding box
        given: {type: other, length: 100, breadth: 20, depth: 10, tanks: [{name: T1, use: cargo, volume: 7000}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, volume: 7001}]}, expect: {refused: yes}}
          - {given: {tanks: ~, bulk_oil_capacity: 7001}, expect: {refused: yes}}
          - {given: {type: oil_tanker, tanks: [{name: T1, volume: 7001}]}, expect: {refused: no}}

  # A wrong century or decade, or a placeholder that the reader does not know. Either date may be the wrong one.
  delivery-near-contract:
    about: contract
    only when: contract is given and not (contract is none) and delivery is given
    require: delivery is on or before contract + 10 years
    in doubt: {contract: delivery, delivery: contract}
    examples:
      - name: More than ten years between them is a doubt
        given: {contract: 2000-03-01, delivery: 2010-03-01}
        expect: {refused: no}
        and then:
          - {given: {delivery: 2010-03-02}, expect: {refused: yes}}
          - {given: {contract: none}, expect: {refused: no}}

  delivery-near-keel:
    about: keel
    only when: keel is given and delivery is given
    require: delivery is on or before keel + 10 years
    in doubt: {keel: delivery, delivery: keel}
    examples:
      - name: More than ten years between them is a doubt
        given: {keel: 2000-03-01, delivery: 2010-03-01}
        expect: {refused: no}
        and then:
          - {given: {delivery: 2010-03-02}, expect: {refused: yes}}

  keel-near-contract:
    about: contract
    only when: contract is given and not (contract is none) and keel is given and delivery is not given
    require: keel is on or before contract + 10 years and contract is on or before keel + 10 years
    in doubt: {contract: keel, keel: contract}
    examples:
      - name: More than ten years between them is a doubt
        given: {contract: 2000-03-01, keel: 2010-03-01}
        expect: {refused: no}
        and then:
          - {given: {keel: 2010-03-02}, expect: {refused: yes}}
          - {given: {keel: 1990-03-01}, expect: {refused: no}}
          - {given: {keel: 1990-02-28}, expect: {refused: yes}}
          - {given: {keel: 1990-02-28, delivery: 2000-06-01}, expect: {refused: no}} # held against the delivery
          - {given: {contract: none}, expect: {refused: no}}

  conversion-contract-is-near:
    about: conversion_contract
    only when: conversion_contract is given and not (conversion_contract is none)
    require: conversion_completed is on or before conversion_contract + 10 years
    in doubt: {conversion_contract: unknown, conversion_completed: unknown}
    examples:
      - name: It is within ten years of the work's end, which is no earlier than the ship's delivery
        given: {conversion_contract: 2000-03-01, conversion_completed: 2010-03-01}
        expect: {refused: no}
        and then:
          - {given: {conversion_completed: 2010-03-02}, expect: {refused: yes}}
          - {given: {conversion_completed: ~, delivery: 2010-03-02}, expect: {refused: yes}}

  conversion-start-is-near:
    about: conversion_started
    only when: conversion_started is given
    require: conversion_completed is on or before conversion_started + 10 years
    in doubt: {conversion_started: unknown, conversion_completed: unknown}
    examples:
      - name: It is within ten years of the work's end, which is no earlier than the ship's delivery
        given: {conversion_started: 2000-03-01, conversion_completed: 2010-03-01}
        expect: {refused: no}
        and then:
          - {given: {conversion_completed: 2010-03-02}, expect: {refused: yes}}
          - {given: {conversion_completed: ~, delivery: 2010-03-02}, expect: {refused: yes}}

  delivery-planned-after-contract:
    about: planned_delivery
    only when: contract is given and not (contract is none)
    require: planned_delivery is on or after contract
    examples:
      - name: No contract plans a delivery before its own day
        given: {contract: 2008-03-01, planned_delivery: 2008-03-01}
        expect: {refused: no}
        and then:
          - {given: {planned_delivery: 2008-02-29}, expect: {refused: yes}}
          - {given: {contract: none}, expect: {refused: no}}

  ordered-by-then:
    about: contract
    warn only: yes
    only when: has_passed(as_of)
    require:
      cases:
        - when: contract is none
          then: keel is on or before as_of
        - otherwise: contract is on or before as_of
    examples:
      - name: A ship that was ordered after a past day draws a warning
        as of: 2010-06-01
        given: {contract: 2010-06-01, keel: 2011-01-01}
        expect: {refused: no}
        and then:
          - {given: {contract: 2010-06-02}, expect: {refused: yes}}
          - {given: {contract: none}, expect: {refused: yes}}
          - {given: {contract: none, keel: 2010-06-01}, expect: {refused: no}}

  centreline-bulkhead-is-counted:
    about: centreline_bulkhead
    require: not centreline_bulkhead or longitudinal_bulkheads >= 1
    examples:
      - name: A centreline bulkhead is one of the longitudinal bulkheads
        given: {centreline_bulkhead: yes, longitudinal_bulkheads: 1}
        expect: {refused: no}
        and then:
          - {given: {longitudinal_bulkheads: 0}, expect: {refused: yes}}
          - {given: {centreline_bulkhead: no, longitudinal_bulkheads: 0}, expect: {refused: no}}

  fuel-capacity-agrees:
    about: oil_fuel_capacity
    only when: oil_fuel_capacity is given and any of tanks where use is fuel
    require: (sum of capacity over tanks where use is fuel) <= 100.5 % * oil_fuel_capacity + 0.5 m³
    examples:
      - name: The listed tanks may hold 5.5 m³ more than a stated total of 1000 m³ # 5 + 0.5
        given: {oil_fuel_capacity: 1000, tanks: [{name: T1, use: fuel, capacity: 1005.5}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, capacity: 1005.501}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, use: ballast, capacity: 3000}]}, expect: {refused: no}}

  fuel-tanks-make-up-capacity:
    about: oil_fuel_capacity
    only when: oil_fuel_capacity is given and any of tanks where use is fuel
    require: (sum of capacity over tanks where use is fuel) >= 99.5 % * oil_fuel_capacity - 0.5 m³
    in doubt: {tanks: unknown}
    examples:
      - name: If they hold more than 5.5 m³ less, a tank is missing
        given: {oil_fuel_capacity: 1000, tanks: [{name: T1, use: fuel, capacity: 994.5}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, capacity: 994.499}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, use: ballast, capacity: 300}]}, expect: {refused: no}}

  cargo-tanks-make-up-capacity:
    about: bulk_oil_capacity
    only when: bulk_oil_capacity is given and any of tanks where use is cargo or slop
    require: (sum of volume over tanks where use is cargo or slop) >= 98.5 % * bulk_oil_capacity
    in doubt: {tanks: unknown}
    examples:
      - name: The listed cargo and slop tanks make up 98.5 % of the stated space, which may be gross
        given:
          bulk_oil_capacity: 1000
          tanks: [{name: T1, use: cargo, volume: 900}, {name: T2, use: slop, volume: 85}]
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T2, volume: 84.9}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, use: fuel}, {name: T2, use: fuel}]}, expect: {refused: no}}

  bulk-capacity-agrees:
    about: bulk_oil_capacity
    require: given bulk_oil_capacity >= 97 % * (sum of volume over tanks where use is cargo)
    examples:
      - name: The stated oil cargo space is at least 97 % of the listed cargo tanks
        given: {bulk_oil_capacity: 970, tanks: [{name: T1, use: cargo, volume: 1000}]}
        expect: {refused: no}
        and then:
          - {given: {bulk_oil_capacity: 969.9}, expect: {refused: yes}}

  cargo-density-is-possible:
    about: deadweight
    only when: type is oil_tanker or combination_carrier and any of tanks where use is cargo or slop
    require: 100 kg/m³ <= DW / (sum of capacity over tanks where use is cargo or slop) <= 5000 kg/m³
    examples:
      - name: A tanker's deadweight is from 0.1 t to 5 t for each m³ of cargo
        given: {type: oil_tanker, deadweight: 1000, tanks: [{name: T1, use: cargo, capacity: 10000}]}
        expect: {refused: no}
        and then:
          - {given: {deadweight: 999}, expect: {refused: yes}}
          - {given: {deadweight: 50000}, expect: {refused: no}}
          - {given: {deadweight: 50001}, expect: {refused: yes}}
          - {given: {type: other, deadweight: 50001}, expect: {refused: no}}

  part-within-tank:
    for each: parts
    about: X_a
    only when: outflow_method is not simplified
    require: >
      X_a - 0.005 m <= part.X_a < part.X_f <= X_f + 0.005 m and Z_l - 0.005 m <= part.Z_l < part.Z_u <= Z_u + 0.005 m
      and Y_s - 0.005 m <= part.Y_s <= part.Y_p <= Y_p + 0.005 m
    examples:
      - name: A part has length and height, and passes no boundary of its tank by more than 5 mm
        given:
          outflow_method: subdivided
          tanks:
            - name: T1
              X_a: 40
              X_f: 50
              Z_l: 2
              Z_u: 10
              Y_s: 3
              Y_p: 27
              parts: [{name: P1, X_a: 39.995, X_f: 50.005, Z_l: 1.995, Z_u: 10.005, Y_s: 2.995, Y_p: 27.005}]
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, parts: [{name: P1, X_a: 39.99499}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P1, X_f: 50.00501}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P1, Z_l: 1.99499}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P1, Z_u: 10.00501}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P1, Y_s: 2.99499}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P1, Y_p: 27.00501}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P1, X_a: 45, X_f: 45}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P1, Z_l: 5, Z_u: 5}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P1, Y_s: 9, Y_p: 9}]}]}, expect: {refused: no}}

  part-y-is-from-starboard:
    for each: parts
    about: y
    only when: outflow_method is not simplified and part.y is given
    require: part.y is within 0.001 m of part.y_starboard
    examples:
      - name: Where a part gives both, y and y_starboard agree to a millimetre
        given: {outflow_method: subdivided, tanks: [{name: T1, parts: [{name: P1, y: 2, y_starboard: 2.001}]}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, parts: [{name: P1, y_starboard: 2.001001}]}]}, expect: {refused: yes}}

  parts-are-as-near-as-tank:
    for each: tanks
    about: name
    only when: outflow_method is not simplified and any of parts
    require: >
      (least of part.y_starboard over parts) is within 0.005 m of y_starboard
      and (least of part.y_port over parts) is within 0.005 m of y_port
      and (least of part.z over parts) is within 0.005 m of z
    examples:
      - name: The nearest part is as near to each side and to the bottom as its tank, within 5 mm
        given:
          outflow_method: subdivided
          tanks:
            - name: T1
              y_starboard: 2
              y_port: 3
              z: 1
              parts: [{name: P1, y: 2.005, y_port: 3.005, z: 1.005}, {name: P2, y: 5, y_port: 5, z: 5}]
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, parts: [{name: P1, y: 2.00501}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P1, y_port: 3.00501}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P1, z: 1.00501}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P1, z: 0.99}]}]}, expect: {refused: yes}}

  parts-leave-no-gap:
    for each: tanks
    about: name
    only when: outflow_method is not simplified and any of parts
    # On each axis a part starts where the tank does, and wherever one ends short of the tank's end, another goes on.
    require: >
      (least of part.X_a over parts) <= X_a + 0.005 m
      and (every one of parts where part.X_f < X_f - 0.005 m
      has any of other in parts where other.X_a <= part.X_f + 0.005 m and other.X_f > part.X_f)
      and (least of part.Z_l over parts) <= Z_l + 0.005 m
      and (every one of parts where part.Z_u < Z_u - 0.005 m
      has any of other in parts where other.Z_l <= part.Z_u + 0.005 m and other.Z_u > part.Z_u)
      and (least of part.Y_s over parts) <= Y_s + 0.005 m
      and (every one of parts where part.Y_p < Y_p - 0.005 m
      has any of other in parts where other.Y_s <= part.Y_p + 0.005 m and other.Y_p > part.Y_p)
    examples:
      - name: The parts cover the tank's length, but for gaps of 5 mm
        given:
          outflow_method: subdivided
          tanks:
            - name: T1
              X_a: 2
              X_f: 8
              parts: [{name: P1, X_a: 2.005, X_f: 5}, {name: P2, X_a: 5.005, X_f: 7.995}]
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, parts: [{name: P1, X_a: 2.00501}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P2, X_a: 5.00501}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P2, X_f: 7.99499}]}]}, expect: {refused: yes}}
      - name: The parts cover the tank's height, but for gaps of 5 mm
        given:
          outflow_method: subdivided
          tanks:
            - name: T1
              Z_l: 2
              Z_u: 8
              parts: [{name: P1, Z_l: 2.005, Z_u: 5}, {name: P2, Z_l: 5.005, Z_u: 7.995}]
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, parts: [{name: P1, Z_l: 2.00501}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P2, Z_l: 5.00501}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P2, Z_u: 7.99499}]}]}, expect: {refused: yes}}
      - name: The parts cover the tank's width, but for gaps of 5 mm
        given:
          outflow_method: subdivided
          tanks:
            - name: T1
              Y_s: 2
              Y_p: 8
              parts: [{name: P1, Y_s: 2.005, Y_p: 5}, {name: P2, Y_s: 5.005, Y_p: 7.995}]
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, parts: [{name: P1, Y_s: 2.00501}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P2, Y_s: 5.00501}]}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, parts: [{name: P2, Y_p: 7.99499}]}]}, expect: {refused: yes}}

  parts-hold-volume:
    for each: tanks
    about: name
    only when: outflow_method is not simplified and any of parts
    # Y_s and Y_p are measured low down, so a part may be as wide as its distances from the sides allow.
    require: >
      95 % * volume <= sum of (part.X_f - part.X_a) * (part.Z_u - part.Z_l)
      * (greater of part.Y_p - part.Y_s and B - part.y_starboard - part.y_port) over parts
    examples:
      - name: The parts have room for 95 % of the volume, which allows for camber and trunks
        given:
          outflow_method: subdivided
          breadth: 30
          tanks:
            - name: T1
              volume: 1000
              X_a: 40
              X_f: 50
              Y_s: 4
              Y_p: 14
              y_starboard: 4
              y_port: 17
              parts: [{name: P1, Z_l: 2, Z_u: 7}, {name: P2, Z_l: 7, Z_u: 11.5}]
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, volume: 1000.1}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, volume: 1100, y_port: 15}]}, expect: {refused: no}}
          - {given: {tanks: [{name: T1, volume: 1100.1, y_port: 15}]}, expect: {refused: yes}}

  tank-has-length:
    for each: tanks
    about: X_f
    require: X_f > X_a
    examples:
      - name: The fore end lies forward of the aft end
        given: {tanks: [{name: T1, X_a: 40, X_f: 40.01}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, X_f: 40}]}, expect: {refused: yes}}

  tank-has-height:
    for each: tanks
    about: Z_u
    require: Z_u > Z_l
    examples:
      - name: The top lies above the floor
        given: {tanks: [{name: T1, Z_l: 2, Z_u: 2.01}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, Z_u: 2}]}, expect: {refused: yes}}

  tank-has-width:
    for each: tanks
    about: Y_p
    require: Y_p >= Y_s
    examples:
      - name: The port edge is never to starboard of the starboard edge
        given: {tanks: [{name: T1, Y_s: 3, Y_p: 3}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, Y_p: 2.99}]}, expect: {refused: yes}}

  aft-end-within-hull:
    for each: tanks
    about: X_a
    only when: X_a is given
    require: -0.15 * L <= X_a <= 1.15 * L
    examples:
      - name: The aft end may overhang L by 15 % at either end
        given: {length: 100, tanks: [{name: T1, X_a: -15}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, X_a: -15.01}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, X_a: 115}]}, expect: {refused: no}}
          - {given: {tanks: [{name: T1, X_a: 115.01}]}, expect: {refused: yes}}

  fore-end-within-hull:
    for each: tanks
    about: X_f
    only when: X_f is given
    require: -0.15 * L <= X_f <= 1.15 * L
    examples:
      - name: The fore end may overhang L by 15 % at either end
        given: {length: 100, tanks: [{name: T1, X_f: -15}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, X_f: -15.01}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, X_f: 115}]}, expect: {refused: no}}
          - {given: {tanks: [{name: T1, X_f: 115.01}]}, expect: {refused: yes}}

  floor-within-hull:
    for each: tanks
    about: Z_l
    only when: Z_l is given
    require: -0.15 * D_S <= Z_l <= 2 * D_S + 30 m
    examples:
      - name: At a depth of 20 m, the floor lies from 3 m below the baseline to 70 m above it
        given: {depth: 20, tanks: [{name: T1, Z_l: -3}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, Z_l: -3.01}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, Z_l: 70}]}, expect: {refused: no}}
          - {given: {tanks: [{name: T1, Z_l: 70.01}]}, expect: {refused: yes}}

  top-within-hull:
    for each: tanks
    about: Z_u
    require: -0.15 * D_S <= Z_u <= 2 * D_S + 30 m
    examples:
      - name: At a depth of 20 m, the top lies from 3 m below the baseline to 70 m above it
        given: {depth: 20, tanks: [{name: T1, Z_u: -3}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, Z_u: -3.01}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, Z_u: 70}]}, expect: {refused: no}}
          - {given: {tanks: [{name: T1, Z_u: 70.01}]}, expect: {refused: yes}}

  starboard-edge-within-hull:
    for each: tanks
    about: Y_s
    only when: Y_s is given
    require: -0.05 * B <= Y_s <= 1.05 * B_B + 0.05 * B
    examples:
      - name: At a breadth of 40 m, the starboard edge lies from −2 m to 44 m
        given: {breadth: 40, tanks: [{name: T1, Y_s: -2}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, Y_s: -2.01}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, Y_s: 44}]}, expect: {refused: no}}
          - {given: {tanks: [{name: T1, Y_s: 44.01}]}, expect: {refused: yes}}

  port-edge-within-hull:
    for each: tanks
    about: Y_p
    only when: Y_p is given
    require: -0.05 * B <= Y_p <= 1.05 * B_B + 0.05 * B
    examples:
      - name: At a breadth of 40 m, the port edge lies from −2 m to 44 m
        given: {breadth: 40, tanks: [{name: T1, Y_p: -2}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, Y_p: -2.01}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, Y_p: 44}]}, expect: {refused: no}}
          - {given: {tanks: [{name: T1, Y_p: 44.01}]}, expect: {refused: yes}}

  y-within-hull:
    for each: tanks
    about: y
    require: y <= greater of B and B_S
    examples:
      - name: y is at most the ship's greatest breadth
        given: {breadth: 30, B_S: 32, tanks: [{name: T1, y: 32}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, y: 32.01}]}, expect: {refused: yes}}
          - {given: {B_S: 28, tanks: [{name: T1, y: 30}]}, expect: {refused: no}}

  y-starboard-within-hull:
    for each: tanks
    about: y_starboard
    require: given y_starboard <= greater of B and B_S
    examples:
      - name: The distance from starboard is at most the ship's greatest breadth
        given: {breadth: 30, tanks: [{name: T1, y_starboard: 30}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, y_starboard: 30.01}]}, expect: {refused: yes}}

  sides-within-hull:
    for each: tanks
    about: y_port
    require: given y_starboard + given y_port <= greater of B and B_S
    examples:
      - name: The distances from the two sides together fit in the breadth
        given: {breadth: 30, tanks: [{name: T1, y_starboard: 10, y_port: 20}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, y_port: 20.01}]}, expect: {refused: yes}}

  y-is-from-starboard:
    for each: tanks
    about: y
    require: y is within 0.001 m of given y_starboard
    examples:
      - name: Where both are given, y and y_starboard agree to a millimetre
        given: {tanks: [{name: T1, y: 2, y_starboard: 2.001}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, y_starboard: 2.001001}]}, expect: {refused: yes}}

  z-within-hull:
    for each: tanks
    about: z
    only when: z is given
    require: z <= 2 * D_S + 30 m and z <= Z_l + 0.15 * D_S
    examples:
      - name: At a depth of 20 m, z is at most 70 m, and at most 3 m more than Z_l
        given: {depth: 20, tanks: [{name: T1, Z_l: 2, z: 5}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, z: 5.01}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, Z_l: 70, z: 70}]}, expect: {refused: no}}
          - {given: {tanks: [{name: T1, Z_l: 70, z: 70.01}]}, expect: {refused: yes}}

  bottom-clearance-within-hull:
    for each: tanks
    about: bottom_clearance
    only when: bottom_clearance is given
    require: bottom_clearance <= 2 * D_S + 30 m and bottom_clearance <= Z_l + 0.15 * D_S
    examples:
      - name: At a depth of 20 m, the clearance is at most 70 m, and at most 3 m more than Z_l
        given: {depth: 20, tanks: [{name: T1, Z_l: 2, bottom_clearance: 5}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, bottom_clearance: 5.01}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, Z_l: 70, bottom_clearance: 70}]}, expect: {refused: no}}
          - {given: {tanks: [{name: T1, Z_l: 70, bottom_clearance: 70.01}]}, expect: {refused: yes}}

  side-clearance-within-hull:
    for each: tanks
    about: side_clearance
    only when: side_clearance is given
    require: side_clearance <= 0.55 * B
    examples:
      - name: No tank is much more than half the breadth from the nearer side
        given: {breadth: 40, tanks: [{name: T1, side_clearance: 22}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, side_clearance: 22.01}]}, expect: {refused: yes}}

  bottom-clearance-agrees:
    for each: tanks
    about: bottom_clearance
    only when: bottom_clearance is given and z is given
    require: bottom_clearance <= z + 0.05 m
    examples:
      - name: The bottom clearance may pass z by 0.05 m at most
        given: {tanks: [{name: T1, z: 2, bottom_clearance: 2.05}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, bottom_clearance: 2.0501}]}, expect: {refused: yes}}

  side-clearance-agrees:
    for each: tanks
    about: side_clearance
    only when: side_clearance is given
    require: side_clearance <= (lesser of given y_starboard and given y_port) + 0.05 m and side_clearance <= y + 0.05 m
    examples:
      - name: The side clearance may pass no distance from a side by more than 0.05 m
        given: {tanks: [{name: T1, y: 2, y_starboard: 2, y_port: 2, side_clearance: 2.05}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, y: 1.9999}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, y_starboard: 1.9999}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, y_port: 1.9999}]}, expect: {refused: yes}}

  # Y_s and Y_p are measured in the breadth B_B, and the side may flare to B. Each distance may be 1 % of B more.
  # A drawn tank is held against its own geometry instead.
  y-suits-position:
    for each: tanks
    about: y
    only when: y is given and box is not given
    require: y <= Y_s + (1.02 * B - B_B) / 2
    in doubt: {y: 0 m}
    examples:
      - name: y is no more than the starboard edge allows
        given: {breadth: 40, tanks: [{name: T1, Y_s: 2, Y_p: 37, y: 2.4}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, y: 2.401}]}, expect: {refused: yes}}
          - {given: {B_B: 38, tanks: [{name: T1, y: 3.4}]}, expect: {refused: no}}

  y-starboard-suits-position:
    for each: tanks
    about: y_starboard
    only when: y_starboard is given and box is not given
    require: y_starboard <= Y_s + (1.02 * B - B_B) / 2
    in doubt: {y_starboard: 0 m}
    examples:
      - name: The distance from starboard is no more than that edge allows
        given: {breadth: 40, tanks: [{name: T1, Y_s: 2, Y_p: 37, y_starboard: 2.4}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, y_starboard: 2.401}]}, expect: {refused: yes}}
          - {given: {B_B: 38, tanks: [{name: T1, y_starboard: 3.4}]}, expect: {refused: no}}

  y-port-suits-position:
    for each: tanks
    about: y_port
    only when: y_port is given and box is not given
    require: y_port <= B_B - Y_p + (1.02 * B - B_B) / 2
    in doubt: {y_port: 0 m}
    examples:
      - name: The distance from port is no more than that edge allows
        given: {breadth: 40, tanks: [{name: T1, Y_s: 2, Y_p: 37, y_port: 3.4}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, y_port: 3.401}]}, expect: {refused: yes}}
          - {given: {B_B: 38, tanks: [{name: T1, y_port: 2.4}]}, expect: {refused: no}}

  side-clearance-suits-position:
    for each: tanks
    about: side_clearance
    only when: side_clearance is given and box is not given
    require: side_clearance <= (lesser of Y_s and B_B - Y_p) + (1.02 * B - B_B) / 2
    in doubt: {side_clearance: 0 m}
    examples:
      - name: The side clearance is no more than the nearer edge allows
        given: {breadth: 40, tanks: [{name: T1, Y_s: 2, Y_p: 37, side_clearance: 2.4}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, side_clearance: 2.401}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, Y_p: 38.01, side_clearance: 2.4}]}, expect: {refused: yes}}

  Y_B-suits-position:
    for each: tanks
    about: Y_B
    only when: Y_B is given and box is not given
    require: Y_B <= (lesser of Y_s and B_B - Y_p) + (1.02 * B - B_B) / 2
    in doubt: {Y_B: 0 m}
    examples:
      - name: Y_B is no more than the nearer edge allows
        given: {breadth: 40, tanks: [{name: T1, Y_s: 2, Y_p: 37, Y_B: 2.4}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, Y_B: 2.401}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, Y_p: 38.01, Y_B: 2.4}]}, expect: {refused: yes}}

  # Only a raked keel reaches below the baseline, so more than 1 % of the depth is odd.
  z-suits-position:
    for each: tanks
    about: z
    only when: z is given and box is not given
    require: z <= Z_l + 0.01 * (lesser of D_S and 30 m)
    in doubt: {z: 0 m}
    examples:
      - name: z is no more than the height of the floor
        given: {depth: 20, tanks: [{name: T1, Z_l: 2, z: 2.2}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, z: 2.21}]}, expect: {refused: yes}}
          - {given: {depth: 40, tanks: [{name: T1, z: 2.3}]}, expect: {refused: no}}
          - {given: {depth: ~, tanks: [{name: T1, z: 2.301}]}, expect: {refused: yes}}

  bottom-clearance-suits-position:
    for each: tanks
    about: bottom_clearance
    only when: bottom_clearance is given and box is not given
    require: bottom_clearance <= Z_l + 0.01 * (lesser of D_S and 30 m)
    in doubt: {bottom_clearance: 0 m}
    examples:
      - name: The bottom clearance is no more than the height of the floor
        given: {depth: 20, tanks: [{name: T1, Z_l: 2, bottom_clearance: 2.2}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, bottom_clearance: 2.21}]}, expect: {refused: yes}}
          - {given: {depth: 40, tanks: [{name: T1, bottom_clearance: 2.3}]}, expect: {refused: no}}
          - {given: {depth: ~, tanks: [{name: T1, bottom_clearance: 2.301}]}, expect: {refused: yes}}

  pipe-within-hull:
    for each: pipes
    about: bottom_clearance
    require: pipe.bottom_clearance <= 2 * (lesser of D_S and 50 m) + 30 m
    examples:
      - name: At a depth of 20 m a pipe lies at most 70 m up, and in any ship at most 130 m
        given: {depth: 20, tanks: [{name: T1}], pipes: [{name: P1, tank: T1, bottom_clearance: 70}]}
        expect: {refused: no}
        and then:
          - {given: {pipes: [{name: P1, bottom_clearance: 70.01}]}, expect: {refused: yes}}
          - {given: {depth: 60, pipes: [{name: P1, bottom_clearance: 130}]}, expect: {refused: no}}
          - {given: {depth: ~, pipes: [{name: P1, bottom_clearance: 130.01}]}, expect: {refused: yes}}

  pipe-suits-hull:
    for each: pipes
    about: bottom_clearance
    require: pipe.bottom_clearance <= 1.25 * D_S + 3 m or (Z_u is given and pipe.bottom_clearance <= Z_u + 3 m)
    in doubt: {pipe.bottom_clearance: 0 m}
    examples:
      - name: A pipe that keeps far above the deck is odd, unless its tank reaches as high
        given: {depth: 20, tanks: [{name: T1}], pipes: [{name: P1, tank: T1, bottom_clearance: 28}]}
        expect: {refused: no}
        and then:
          - {given: {pipes: [{name: P1, bottom_clearance: 28.01}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, Z_u: 30}], pipes: [{name: P1, bottom_clearance: 33}]}, expect: {refused: no}}
          - given: {tanks: [{name: T1, Z_u: 30}], pipes: [{name: P1, bottom_clearance: 33.01}]}
            expect: {refused: yes}

  pipe-within-breadth:
    for each: pipes
    about: side_clearance
    require: pipe.side_clearance <= 0.55 * B
    examples:
      - name: No pipe is much more than half the breadth from the nearer side
        given: {breadth: 40, tanks: [{name: T1}], pipes: [{name: P1, tank: T1, side_clearance: 22}]}
        expect: {refused: no}
        and then:
          - {given: {pipes: [{name: P1, side_clearance: 22.01}]}, expect: {refused: yes}}

  well-within-hull:
    for each: wells
    about: bottom_clearance
    require: well.bottom_clearance <= 2 * (lesser of D_S and 50 m) + 30 m
    examples:
      - name: At a depth of 20 m a well lies at most 70 m up, and in any ship at most 130 m
        given: {depth: 20, tanks: [{name: T1}], wells: [{name: W1, tank: T1, bottom_clearance: 70}]}
        expect: {refused: no}
        and then:
          - {given: {wells: [{name: W1, bottom_clearance: 70.01}]}, expect: {refused: yes}}
          - {given: {depth: 60, wells: [{name: W1, bottom_clearance: 130}]}, expect: {refused: no}}
          - {given: {depth: ~, wells: [{name: W1, bottom_clearance: 130.01}]}, expect: {refused: yes}}

  well-suits-tank:
    for each: wells
    about: bottom_clearance
    require:
      cases:
        - when: Z_u is given or box is given
          then: well.bottom_clearance <= Z_u
        - otherwise: well.bottom_clearance <= D_S or (bottom_clearance is given and bottom_clearance > D_S)
    in doubt: {well.bottom_clearance: 0 m}
    examples:
      - name: A well lies below the top of its tank, or else below the deck
        given: {depth: 20, tanks: [{name: T1}], wells: [{name: W1, tank: T1, bottom_clearance: 20}]}
        expect: {refused: no}
        and then:
          - {given: {wells: [{name: W1, bottom_clearance: 20.01}]}, expect: {refused: yes}}
          - given: {tanks: [{name: T1, bottom_clearance: 22}], wells: [{name: W1, bottom_clearance: 21}]}
            expect: {refused: no}
          - given: {tanks: [{name: T1, bottom_clearance: 20}], wells: [{name: W1, bottom_clearance: 21}]}
            expect: {refused: yes}
          - {given: {tanks: [{name: T1, Z_u: 20}]}, expect: {refused: no}}
          - {given: {tanks: [{name: T1, Z_u: 19.99}]}, expect: {refused: yes}}
      - name: A drawn tank has its top measured
        like: box-hull
        given: {wells: [{name: W1, tank: T1, bottom_clearance: 6.01}]}
        expect: {refused: yes}

  opening-suits-hull:
    for each: openings
    about: z
    require: opening.z <= 2 * D_S + 30 m and -0.15 * L <= opening.x <= 1.15 * L and -0.75 * B <= opening.y <= 0.75 * B
    in doubt: {opening.x: unknown, opening.y: unknown, opening.z: unknown}
    examples:
      - name: An opening lies on the ship
        given: {length: 100, breadth: 20, depth: 10, openings: [{name: O1, x: 115, y: 15, z: 50}]}
        expect: {refused: no}
        and then:
          - {given: {openings: [{name: O1, z: 50.01}]}, expect: {refused: yes}}
          - {given: {openings: [{name: O1, x: 115.01}]}, expect: {refused: yes}}
          - {given: {openings: [{name: O1, y: 15.01}]}, expect: {refused: yes}}
          - {given: {openings: [{name: O1, x: -15, y: -15}]}, expect: {refused: no}}
          - {given: {openings: [{name: O1, x: -15.01}]}, expect: {refused: yes}}
          - {given: {openings: [{name: O1, y: -15.01}]}, expect: {refused: yes}}

  bulkheads-divide-tanks:
    for each: tanks
    about: Y_p
    warn only: yes
    only when: use is cargo and (centreline_bulkhead or (longitudinal_bulkheads >= 2 and bulkheads_continuous))
    require: Y_p - Y_s <= 0.75 * B
    examples:
      - name: A cargo tank wider than 75 % of the breadth draws a warning where bulkheads should divide it
        given:
          breadth: 40
          centreline_bulkhead: no
          longitudinal_bulkheads: 2
          bulkheads_continuous: yes
          tanks: [{name: T1, use: cargo, Y_s: 2, Y_p: 32.01}]
        expect: {refused: yes}
        and then:
          - {given: {tanks: [{name: T1, Y_p: 32}]}, expect: {refused: no}}
          - {given: {bulkheads_continuous: no}, expect: {refused: no}}
          - {given: {longitudinal_bulkheads: 1}, expect: {refused: no}}
          - {given: {longitudinal_bulkheads: 1, centreline_bulkhead: yes}, expect: {refused: yes}}

  Y_B-within-hull:
    for each: tanks
    about: Y_B
    only when: Y_B is given
    require: Y_B <= greater of B and B_B
    examples:
      - name: Y_B is at most the breadth
        given: {breadth: 30, tanks: [{name: T1, Y_B: 30}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, Y_B: 30.01}]}, expect: {refused: yes}}

  area-within-hull:
    for each: tanks
    about: A
    require: A <= 1.25 * B * (X_f - X_a)
    examples:
      - name: The area may pass the tank's length times the ship's breadth by a quarter
        given: {breadth: 20, tanks: [{name: T1, X_a: 40, X_f: 50, A: 250}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, A: 250.1}]}, expect: {refused: yes}}

  volume-fits-tank:
    for each: tanks
    about: volume
    require: volume <= 1.25 * B * (X_f - X_a) * (Z_u - Z_l)
    examples:
      - name: The volume may pass a box of the ship's whole breadth by a quarter
        given: {breadth: 20, tanks: [{name: T1, X_a: 40, X_f: 50, Z_l: 2, Z_u: 6, volume: 1000}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, volume: 1000.1}]}, expect: {refused: yes}}

  volume-fills-tank:
    for each: tanks
    about: volume
    # 2.600 typed for 2600 would make a large tank a small one, which no rule then covers.
    only when: (volume is given or capacity is given) and use is fuel and 1 m³ <= volume <= 35 m³
    require: volume >= 0.1 % * (X_f - X_a) * (Z_u - Z_l) * (Y_p - Y_s)
    examples:
      - name: A fuel tank of 1 m³ to 35 m³ must fill a thousandth of its box, so that 2.600 for 2600 is caught
        given: {tanks: [{name: T1, use: fuel, volume: 2.600, X_a: 40, X_f: 60, Z_l: 2, Z_u: 12, Y_s: 2, Y_p: 22}]}
        expect: {refused: yes}
        and then:
          - {given: {tanks: [{name: T1, volume: 4}]}, expect: {refused: no}}
          - {given: {tanks: [{name: T1, volume: ~, capacity: 2.6}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, volume: 3.99}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, volume: 1}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, volume: 0.999}]}, expect: {refused: no}}
          - {given: {tanks: [{name: T1, volume: 35, X_f: 240}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, volume: 35.01, X_f: 240}]}, expect: {refused: no}}

  capacity-agrees:
    for each: tanks
    about: capacity
    require: given capacity is within 0.05 m³ + 0.2 % * given volume of 98 % * given volume
    examples:
      - name: With a volume of 1000 m³, the capacity may differ from 980 m³ by 2.05 m³ # 0.05 + 2
        given: {tanks: [{name: T1, volume: 1000, capacity: 982.05}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, capacity: 982.0501}]}, expect: {refused: yes}}

  volume-table-agrees:
    for each: tanks
    about: volume_table
    only when: volume_table is given
    require: value_at(volume_table, Z_u) is within 2 % * volume of volume
    examples:
      - name: At the top of the tank, the table is within 2 % of the volume
        given: {tanks: [{name: T1, volume: 1000, Z_u: 12, volume_table: [[2, 0], [12, 980]]}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, volume_table: [[2, 0], [12, 979.9]]}]}, expect: {refused: yes}}

  volume-table-reaches-top:
    for each: tanks
    about: volume_table
    only when: volume_table is given and volume is not given and capacity is not given and box is not given
    require: value_at(volume_table, Z_u - 0.2 m) < value_at(volume_table, Z_u)
    in doubt: {volume: unknown}
    examples:
      - name: A table gives the volume only if it still rises within 0.2 m of the tank's top
        given: {tanks: [{name: T1, Z_l: 2, Z_u: 12, volume_table: [[2, 0], [11.801, 1000]]}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, Z_u: 12.002}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, Z_u: 12.002, volume: 1000}]}, expect: {refused: no}}

  # A bunker tank is far smaller than the cargo tanks, and lies outside their length. A stated total settles it too.
  grade-is-no-cargo:
    for each: tanks
    about: use
    only when: >
      use_is_grade is given as yes and oil_fuel_capacity is not given
      and (type is not given or type is oil_tanker or combination_carrier or any of tanks where use is cargo)
    require:
      all of:
        - capacity is known and any of tanks where use is cargo
        - 2 * capacity * (count of tanks where use is cargo) <= (sum of capacity over tanks where use is cargo)
        - >
          (X_a + X_f) / 2 <= (least of X_a over tanks where use is cargo)
          or (X_a + X_f) / 2 >= (greatest of X_f over tanks where use is cargo)
    in doubt: {use: unknown}
    examples:
      - name: On a tanker, a tank named by its grade is fuel only if it is small and outside the cargo block
        given:
          type: oil_tanker
          tanks:
            - {name: C1, use: cargo, capacity: 4000, X_a: 40, X_f: 60}
            - {name: T1, use: HFO, capacity: 2000, X_a: 35, X_f: 45}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, capacity: 2001}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, X_f: 45.1}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, X_a: 55, X_f: 65}]}, expect: {refused: no}}
          - {given: {tanks: [{name: T1, X_a: 54.9, X_f: 65}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, capacity: ~}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, capacity: 2001, use: fuel}]}, expect: {refused: no}}
          - {given: {oil_fuel_capacity: 2001, tanks: [{name: T1, capacity: 2001}]}, expect: {refused: no}}
          - {given: {tanks: [{name: C1, use: HFO}]}, expect: {refused: yes}}
          - {given: {type: other, tanks: [{name: C1, use: HFO}]}, expect: {refused: no}}
          - {given: {type: ~, tanks: [{name: C1, use: HFO}]}, expect: {refused: yes}}
          - {given: {type: other, tanks: [{name: T1, capacity: 2001}]}, expect: {refused: yes}}

  volume-table-starts-empty:
    for each: tanks
    about: volume_table
    only when: volume_table is given
    require: value_at(volume_table, Z_l) <= 2 % * volume
    examples:
      - name: At the floor of the tank, the table holds at most 2 % of the volume
        given: {tanks: [{name: T1, volume: 1000, Z_l: 2, volume_table: [[2, 20], [12, 1000]]}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, volume_table: [[2, 20.1], [12, 1000]]}]}, expect: {refused: yes}}

  levers-within-hull:
    for each: conditions
    about: GZ
    only when: condition.GZ is given
    require: peak(condition.GZ, 0°, 180°) <= greater of B and D_S
    examples:
      - name: No lever from upright to capsized is longer than the ship is broad or deep
        given: {breadth: 20, depth: 10, conditions: [{name: C1, GZ: [[0, 0], [30, 20], [60, 0]]}]}
        expect: {refused: no}
        and then:
          - {given: {conditions: [{name: C1, GZ: [[0, 20.01], [30, 0]]}]}, expect: {refused: yes}}
          - {given: {conditions: [{name: C1, GZ: [[0, 0], [180, 20.01]]}]}, expect: {refused: yes}}
          - {given: {breadth: 10, depth: 20}, expect: {refused: no}}
          - name: Heels below 0° and beyond 180° are not looked at
            given:
              conditions: [{name: C1, GZ: [[-1, 21], [0, 0], [180, 0], [181, 21]]}]
            expect: {refused: no}

  damaged-levers-within-hull:
    for each: damage_cases
    about: GZ
    only when: case.GZ is given
    require: peak(case.GZ, 0°, 180°) <= greater of B and D_S
    examples:
      - name: No lever from upright to capsized is longer than the ship is broad or deep
        given:
          breadth: 20
          depth: 10
          conditions: [{name: C1, damage_cases: [{name: D1, GZ: [[0, 0], [30, 20], [60, 0]]}]}]
        expect: {refused: no}
        and then:
          - given: {conditions: [{name: C1, damage_cases: [{name: D1, GZ: [[0, 20.01], [30, 0]]}]}]}
            expect: {refused: yes}
          - given: {conditions: [{name: C1, damage_cases: [{name: D1, GZ: [[0, 0], [180, 20.01]]}]}]}
            expect: {refused: yes}
          - {given: {breadth: 10, depth: 20}, expect: {refused: no}}
          - name: Heels below 0° and beyond 180° are not looked at
            given:
              conditions: [{name: C1, damage_cases: [{name: D1, GZ: [[-1, 21], [0, 0], [180, 0], [181, 21]]}]}]
            expect: {refused: no}

  # The stiffest ship is an empty pontoon, whose metacentre is B² / 12 T up. None floats at less than 8 % of its depth.
  GM0-suits-hull:
    for each: conditions
    about: GM0
    only when: condition.GM0 is given
    require: condition.GM0 <= B * B / (greater of D_S and B / 10) + (lesser of D_S and B) / 2
    in doubt: {condition.GM0: unknown}
    examples:
      - name: GM0 is no more than an empty pontoon's
        given: {breadth: 30, depth: 10, conditions: [{name: C1, GM0: 95}]}
        expect: {refused: no}
        and then:
          - {given: {conditions: [{name: C1, GM0: 95.01}]}, expect: {refused: yes}}
          - {given: {depth: 2, conditions: [{name: C1, GM0: 301}]}, expect: {refused: no}}
          - {given: {depth: 45, conditions: [{name: C1, GM0: 35.01}]}, expect: {refused: yes}}
          - {given: {depth: ~, conditions: [{name: C1, GM0: 315}]}, expect: {refused: no}}
          - {given: {depth: ~, conditions: [{name: C1, GM0: 315.01}]}, expect: {refused: yes}}

  # A curve starts at GM0 for each radian. Its first leg may be long, though, and that of a barge or a catamaran
  # flattens within a few degrees.
  GM0-suits-curve:
    for each: conditions
    about: GM0
    only when: condition.GM0 is given and condition.GZ is given and condition.first_slope != 0 m # it may start later
    require:
      any of:
        - condition.GM0 <= 2 * condition.first_slope + 0.1 m
        - B > 3.5 * D_S and condition.GM0 <= 8 * condition.first_slope
    in doubt: {condition.GM0: unknown}
    examples:
      - name: GM0 is at most twice the slope of the curve, or eight times for a broad and shallow hull
        given: {breadth: 35, depth: 10, conditions: [{name: C1, GM0: 2.1, GZ: [[0, 0], [10, 0.1745329251994]]}]}
        expect: {refused: no}
        and then:
          - {given: {conditions: [{name: C1, GM0: 2.101}]}, expect: {refused: yes}}
          - {given: {conditions: [{name: C1, GZ: [[10, 0.4], [20, 0.8]]}]}, expect: {refused: no}}
          - {given: {breadth: 35.1, conditions: [{name: C1, GM0: 8}]}, expect: {refused: no}}
          - {given: {breadth: 35.1, conditions: [{name: C1, GM0: 8.01}]}, expect: {refused: yes}}

  curve-suits-GM0:
    for each: conditions
    about: GZ
    only when: condition.GM0 is given and condition.GZ is given
    require: condition.first_slope <= 2 * (greater of condition.GM0 and 0 m) + 0.1 * B
    in doubt: {condition.GZ: unknown}
    examples:
      - name: A curve is not much steeper than GM0, as one of KN would be
        given: {breadth: 30, conditions: [{name: C1, GM0: 1, GZ: [[0, 0], [10, 0.8726646259972]]}]} # 5 m for each radian
        expect: {refused: no}
        and then:
          - {given: {conditions: [{name: C1, GM0: 0.999}]}, expect: {refused: yes}}
          - {given: {breadth: 50, conditions: [{name: C1, GM0: -1}]}, expect: {refused: no}}

  # 5 % allows for the tropical load line.
  load-within-deadweight:
    for each: conditions
    about: name
    only when: weights is given or fillings is given
    require: condition.load <= 105 % * DW
    in doubt: {deadweight: condition.load}
    examples:
      - name: A condition has at most 5 % more on board than the deadweight
        given: {deadweight: 1000, conditions: [{name: C1, weights: [{name: W1, mass: 1050}]}]}
        expect: {refused: no}
        and then:
          - {given: {conditions: [{name: C1, weights: [{name: W1, mass: 1050.1}]}]}, expect: {refused: yes}}
      - name: Liquids count too
        given:
          deadweight: 1000
          tanks: [{name: T1, volume: 2000}]
          conditions: [{name: C1, fillings: [{tank: T1, fraction: 0.6, density: 900}]}]
        expect: {refused: yes}

  floats-within-load-line:
    for each: conditions
    about: name
    only when: (weights is given or fillings is given) and hull is given and draught is given and any of lightship
    require: >
      (sum of light.mass over lightship) + condition.load
      <= 105 % * 1025 kg/m³ * value_at(volume_by_height(hull, gross_volume(hull)), d_S)
    in doubt: {draught: D_S}
    examples:
      - name: A condition weighs at most 5 % more than the hull displaces at the load line # 100 × 20 × 5 × 1.025 × 1.05
        like: box-hull
        given: {draught: 5, lightship: {mass: 2000}, conditions: [{name: C1, weights: [{name: W1, mass: 8762.5}]}]}
        expect: {refused: no}
        and then:
          - {given: {conditions: [{name: C1, weights: [{name: W1, mass: 8762.6}]}]}, expect: {refused: yes}}
          - {given: {conditions: [{name: C1, weights: ~, fillings: []}]}, expect: {refused: no}}

  # Regulation 28.1 names the full load among the conditions that must survive damage.
  full-load-is-listed:
    about: draught
    only when:
      all of:
        - type is oil_tanker or combination_carrier
        - hull is given and draught is given and any of lightship
        - any of conditions
        - every one of conditions has (weights is given or fillings is given)
    require: >
      (sum of light.mass over lightship) + (greatest of condition.load over conditions)
      >= 90 % * 1025 kg/m³ * value_at(volume_by_height(hull, gross_volume(hull)), d_S)
    warn only: yes
    examples:
      - name: Some condition of a tanker weighs at least 90 % of what she displaces at the load line # 100 × 20 × 5 × 1.025
        like: box-hull
        given:
          type: oil_tanker
          draught: 5
          lightship: {mass: 2000}
          conditions: [{name: C1, weights: [{name: W1, mass: 7225}]}]
        expect: {refused: no}
        and then:
          - {given: {conditions: [{name: C1, weights: [{name: W1, mass: 7224.9}]}]}, expect: {refused: yes}}
          - {given: {conditions: [{name: C1, weights: ~, fillings: []}]}, expect: {refused: yes}}
          - {given: {type: other, conditions: [{name: C1, weights: []}]}, expect: {refused: no}}

  # Residues, and the seawater of heavy-weather ballast, are no cargo.
  no-cargo-suits-fillings:
    for each: conditions
    about: carries_cargo
    only when: condition.carries_cargo is given and not condition.carries_cargo
    require: >
      not any of fillings where filling.fraction > 5 % and filling.density < 1000 kg/m³
      and any of tanks where same_name(filling.tank, tank.name) and use is cargo
    in doubt: {condition.carries_cargo: unknown}
    examples:
      - name: A condition without cargo fills no cargo tank to more than 5 % with what is lighter than water
        given:
          tanks: [{name: T1, use: cargo}]
          conditions: [{name: C1, carries_cargo: no, fillings: [{tank: T1, fraction: 0.0501, density: 999}]}]
        expect: {refused: yes}
        and then:
          - given: {conditions: [{name: C1, fillings: [{tank: T1, fraction: 0.05, density: 999}]}]}
            expect: {refused: no}
          - given: {conditions: [{name: C1, fillings: [{tank: T1, fraction: 0.9, density: 1000}]}]}
            expect: {refused: no}
          - {given: {tanks: [{name: T1, use: slop}]}, expect: {refused: no}}

  filling-fits-tank:
    for each: fillings
    about: tank
    only when: filling.volume is given or filling.mass is given
    require: filling.volume <= 100.5 % * filling.room
    examples:
      - name: A liquid may pass its tank's net volume by 0.5 %, for rounding
        given:
          tanks: [{name: T1, volume: 1000}]
          conditions: [{name: Laden, fillings: [{tank: T1, volume: 1005}]}]
        expect: {refused: no}
        and then:
          - {given: {conditions: [{name: Laden, fillings: [{tank: T1, volume: 1005.1}]}]}, expect: {refused: yes}}
          - given: {conditions: [{name: Laden, fillings: [{tank: T1, mass: 900, density: 850}]}]}
            expect: {refused: yes}

  filling-agrees:
    for each: fillings
    about: tank
    only when: filling.volume is given or filling.mass is given
    require: >
      filling.volume is within 1 % * filling.room of filling.fraction * filling.room
      and filling.mass is within 1 % * filling.room * filling.density of filling.volume * filling.density
    examples:
      - name: Share, volume, mass and density agree to 1 % of a full tank
        given:
          tanks: [{name: T1, volume: 1000}]
          conditions: [{name: Laden, fillings: [{tank: T1, fraction: 0.5, volume: 510, mass: 416, density: 800}]}]
        expect: {refused: no}
        and then:
          - given: {conditions: [{name: Laden, fillings: [{tank: T1, fraction: 0.5, volume: 510.1}]}]}
            expect: {refused: yes}
          - given: {conditions: [{name: Laden, fillings: [{tank: T1, volume: 510, mass: 416.01, density: 800}]}]}
            expect: {refused: yes}
