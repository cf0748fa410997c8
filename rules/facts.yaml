# What a ship file may say, what is taken when it is silent, and what no real ship can say.
# A fact with neither "assumed" nor "derived" is unknown when it is left out.
format: 1

ships:
  each: ship
  facts:
    name: {kind: text, required: yes}
    imo_number: {kind: text}
    flag: {kind: country}
    type: {options: [oil_tanker, combination_carrier, self_elevating_drilling_unit, other]}

    contract: {kind: date, may be none: yes, not after: delivery}
    keel: {kind: date, not after: delivery}
    delivery: {kind: date, not after: conversion_completed}
    planned_delivery: {kind: date}
    conversion_contract: {kind: date, may be none: yes, not after: conversion_completed}
    conversion_started: {kind: date, not after: conversion_completed}
    conversion_completed: {kind: date}

    length: {unit: m, symbol: L, more than: 0 m, at most: 1000 m}
    breadth: {unit: m, symbol: B, more than: 0 m, at most: 300 m}
    depth: {unit: m, symbol: D_S, more than: 0 m, at most: 150 m}
    draught: {unit: m, symbol: d_S, more than: 0 m, at most: 150 m}
    light_draught: {unit: m, more than: 0 m, at most: 150 m}
    B_S:
      unit: m
      more than: 0 m
      measured:
        when: hull is given and draught is given
        then: greatest_breadth(hull, d_S)
      assumed: B
      examples:
        - {name: B_S is measured on the hull, like: box-hull, expect: {B_S: 20 m}}
        - name: B_S is the breadth unless the ship file gives it
          given: {breadth: 30}
          expect: {B_S: 30 m}
          and then:
            - {given: {B_S: 29}, expect: {B_S: 29 m}}
    B_B:
      unit: m
      more than: 0 m
      measured:
        when: hull is given and depth is given
        then: greatest_breadth(hull, d_B)
      assumed: B
      examples:
        - {name: B_B is measured on the hull, like: box-hull, expect: {B_B: 20 m}}
        - {name: B_B is the breadth unless the ship file gives it, given: {breadth: 30, B_S: 29}, expect: {B_B: 30 m}}
    deadweight: {unit: t, symbol: DW, more than: 0 t, at most: 2000000 t}
    gross_tonnage: {kind: number, symbol: GT, more than: 0, at most: 2000000}

    oil_fuel_capacity: {unit: m³, at least: 0 m³}
    fuel_density: # 12A.11.2.3
      unit: kg/m³
      at least: 100 kg/m³
      at most: 5000 kg/m³
      assumed: 1000 kg/m³
      examples:
        - {name: Fuel is taken to weigh as much as fresh water, expect: {fuel_density: 1000 kg/m³}}
    inert_gas_pressure: {unit: kPa, at least: 0 kPa, at most: 1000 kPa}
    longitudinal_bulkheads: {kind: count, at least: 0}
    centreline_bulkhead: {kind: yes or no}
    bulkheads_continuous: {kind: yes or no}
    segregated_ballast: {kind: yes or no}
    mid_deck:
      kind: yes or no
      assumed: no
      examples:
        - {name: A tanker is not taken to have a mid-deck, expect: {mid_deck: no}}
    bulk_oil_capacity:
      unit: m³
      at least: 0 m³
      derived:
        when: any of tanks where use is cargo or slop
        then: sum of volume over tanks where use is cargo or slop
      assumed: 0 m³
      examples:
        - name: The oil cargo space is that of the cargo and slop tanks, and none if none is listed
          given: {tanks: [{name: FO1, use: fuel, volume: 500}]}
          expect: {bulk_oil_capacity: 0 m³}
          and then:
            - given: {tanks: [{name: CO1, use: cargo, volume: 180}, {name: Slop, use: slop, volume: 20}]}
              expect: {bulk_oil_capacity: 200 m³}

    strength_accepted:
      kind: yes or no
      assumed: no
      examples:
        - {name: The strength is not taken as accepted, expect: {strength_accepted: no}}
    transfer_system_accepted:
      kind: yes or no
      assumed: no
      examples:
        - {name: A transfer system is not taken as accepted, expect: {transfer_system_accepted: no}}
    delay_accepted:
      kind: yes or no
      assumed: no
      examples:
        - {name: A delay is not taken as accepted, expect: {delay_accepted: no}}
    stability_instrument_waived:
      kind: yes or no
      assumed: no
      examples:
        - {name: The instrument is not taken as waived, expect: {stability_instrument_waived: no}}
    first_renewal_survey: {kind: date}
    outflow_method:
      options: [simplified, subdivided, scenarios]
      derived: simplified
      examples:
        - {name: The simplified method is used unless another is named, expect: {outflow_method: simplified}}
    hull: {kind: shape}

    d_B: # 12A.3.5 and 23.2
      unit: m
      defined: 30 % * D_S
      examples:
        - {name: The waterline d_B lies at 30 % of the depth, given: {depth: 20}, expect: {d_B: 6 m}}
    # The texts part bottom, bilge, side and deck by drawings alone. These two figures are ours.
    flat_slope:
      unit: °
      defined: {value: 10°, assuming: flat-shell}
      examples:
        - {name: Shell within 10° of the bottom or of a level deck is no side shell, expect: {flat_slope: 10°}}
    bilge_start:
      unit: m
      defined: {value: 0.5 m, assuming: start-of-bilge}
      examples:
        - {name: Flat shell up to 0.5 m over the bottom line starts the bilge, expect: {bilge_start: 0.5 m}}
    unlisted_permeability: {kind: number, more than: 0, at most: 1}

tanks:
  each: tank
  named alone: yes # formulas write "capacity", not "tank.capacity"
  facts:
    name: {kind: text, required: yes}
    use: {options: [cargo, slop, fuel, overflow, ballast, void, machinery, stores, accommodation, other]}
    # 98 % is the filling of 12A.3.14 and 23.4.
    volume:
      unit: m³
      more than: 0 m³
      derived: {when: capacity is given, then: given capacity / 98 %}
      measured:
        when: box is given
        then: permeability * gross_volume(box)
      examples:
        - {name: A box gives the volume, like: box-hull, expect: {volume: 297 m³}}
        - {name: A capacity gives the volume, given: {tanks: [{name: T1, capacity: 980}]}, expect: {volume: 1000 m³}}
    capacity:
      unit: m³
      more than: 0 m³
      derived: 98 % * volume
      examples:
        - {name: A volume gives the capacity, given: {tanks: [{name: T1, volume: 1000}]}, expect: {capacity: 980 m³}}
    X_a:
      unit: m
      measured:
        when: box is given
        then: aft_end(box)
      examples:
        - {name: A box gives X_a, like: box-hull, expect: {X_a: 40 m}}
    X_f:
      unit: m
      measured:
        when: box is given
        then: fore_end(box)
      examples:
        - {name: A box gives X_f, like: box-hull, expect: {X_f: 50 m}}
    Z_l:
      unit: m
      measured:
        when: box is given
        then: lowest_point(box)
      examples:
        - {name: A box gives Z_l, like: box-hull, expect: {Z_l: 1 m}}
    Z_u:
      unit: m
      measured:
        when: box is given
        then: highest_point(box)
      examples:
        - {name: A box gives Z_u, like: box-hull, expect: {Z_u: 6 m}}
    Y_p:
      unit: m
      measured:
        when: box is given
        then: port_edge(box, d_B, B_B)
      examples:
        - name: Only what lies at or below d_B counts, if anything does
          like: box-hull
          given:
            tanks:
              - {name: T1, box: [{x: [40, 50], y: [-8, -2], z: [1, 6]}, {x: [40, 50], y: [-2, 4], z: [3.01, 6]}]}
              - {name: High, box: {x: [60, 70], y: [-8, 4], z: [4, 6]}}
          expect: {Y_p: {T1: 8 m, High: 14 m}}
    Y_s:
      unit: m
      measured:
        when: box is given
        then: starboard_edge(box, d_B, B_B)
      examples:
        - {name: A box gives Y_s, like: box-hull, expect: {Y_s: 2 m}}
    z:
      unit: m
      at least: 0 m
      measured:
        when: box is given
        then: gap_to_keel(box)
      examples:
        - {name: A box gives z, like: box-hull, expect: {z: 1 m}}
    y: {unit: m, at least: 0 m}
    y_starboard:
      unit: m
      at least: 0 m
      derived:
        when: y is given or (box is not given and any of other in tanks where other.y is given)
        then: y
      measured:
        when: box is given
        then: gap_to_starboard(box, lowest_point(box), flat_slope)
      examples:
        - {name: A box gives y_starboard, like: box-hull, expect: {y_starboard: 2 m}}
        - {name: y is measured from starboard, given: {tanks: [{name: T1, y: 2}]}, expect: {y_starboard: 2 m}}
    y_port:
      unit: m
      at least: 0 m
      derived:
        when: y is given and box is not given
        then: >
          least of mirror.y over mirror in tanks
          where mirror.X_a is within 0.05 m of X_a and mirror.X_f is within 0.05 m of X_f
          and mirror.Z_l is within 0.05 m of Z_l and mirror.Y_s is within 0.05 m of B_B - Y_p
      measured:
        when: box is given
        then: gap_to_port(box, lowest_point(box), flat_slope)
      examples:
        - {name: A box gives y_port, like: box-hull, expect: {y_port: 12 m}}
        - name: The distance from port is the mirror tank's y, where their edges agree within 0.05 m
          given:
            breadth: 30
            tanks:
              - {name: S, X_a: 40, X_f: 50, Z_l: 2, Y_s: 2, Y_p: 10, y: 2}
              - {name: P, X_a: 40.05, X_f: 50.05, Z_l: 2.05, Y_s: 20.05, Y_p: 28.05, y: 20}
          expect: {y_port: {S: 20 m, P: 2 m}}
          and then:
            - {given: {tanks: [{name: P, X_a: 40.0501}]}, expect: {y_port: {S: unknown, P: unknown}}}
            - {given: {tanks: [{name: P, X_f: 50.0501}]}, expect: {y_port: {S: unknown, P: unknown}}}
            - {given: {tanks: [{name: P, Z_l: 2.0501}]}, expect: {y_port: {S: unknown, P: unknown}}}
            - {given: {tanks: [{name: P, Y_s: 20.0501}]}, expect: {y_port: {S: unknown, P: 2 m}}}
    bottom_clearance:
      unit: m
      at least: 0 m
      measured:
        when: box is given
        then: gap_to_bottom(box, flat_slope, bilge_start)
      examples:
        - {name: A box gives the bottom clearance, like: box-hull, expect: {bottom_clearance: 1 m}}
    side_clearance:
      unit: m
      at least: 0 m
      measured:
        when: box is given
        then: gap_to_side(box, flat_slope)
      examples:
        - {name: A box gives the side clearance, like: box-hull, expect: {side_clearance: 2 m}}
    non_oil_below:
      kind: yes or no
      measured:
        when: box is given
        then:
          all of:
            - z > 0 m and share_on_shell(box) = 0
            - value: >
                not any of other in tanks
                where other.use is cargo or slop or fuel or overflow and lies_below(other.box, box)
              assuming: undeclared-space
      examples:
        - name: Neither a tank on the bottom shell nor one above oil has a non-oil space below
          like: box-hull
          given:
            tanks:
              - {name: Low, use: fuel, box: {x: [40, 45], y: [-8, 0], z: [0, 1]}}
              - {name: Ballast, use: ballast, box: {x: [45, 55], y: [-2, 0], z: [0, 0.001]}}
              - {name: Beside, use: fuel, box: {x: [45, 50], y: [-2, 0], z: [0.001, 6]}}
          expect: {non_oil_below: {T1: no, Low: no, Beside: yes}}
          and then:
            - {given: {tanks: [{name: Beside, z: 0}]}, expect: {non_oil_below: {Beside: no}}}
    excluded_as_small: {kind: yes or no}
    partial_double_bottom:
      kind: yes or no
      measured:
        when: box is given
        then: 0 < share_on_shell(box) < 1
      assumed: no
      examples:
        - name: A double bottom is partial where some of the floor, but not all, is the shell
          like: box-hull
          given:
            tanks:
              - {name: Low, box: {x: [0, 10], y: [0, 8], z: [0, 4]}}
              - {name: Step, box: [{x: [10, 10.01], y: [0, 1], z: [0, 4]}, {x: [10.01, 30], y: [0, 8], z: [1, 4]}]}
              - {name: Notch, box: [{x: [60, 80], y: [0, 8], z: [0, 4]}, {x: [80, 80.01], y: [0, 1], z: [1, 4]}]}
          expect: {partial_double_bottom: {T1: no, Low: no, Step: yes, Notch: yes}}
        - name: A double bottom is taken as complete
          given: {tanks: [{name: T1}]}
          expect: {partial_double_bottom: no}
    Y_B:
      unit: m
      at least: 0 m
      measured:
        when: box is given and use is fuel
        then: gap_to_waterline(box, d_B)
      examples:
        - {name: A box gives Y_B, like: box-hull, expect: {Y_B: 2 m}}
    A: {unit: m², more than: 0 m²}
    volume_table:
      kind: curve
      unit: m³
      against: m
      at least: 0 m³
      rising: yes
      measured:
        when: box is given
        then: volume_by_height(box, volume)
      examples:
        - {name: A box gives the table, like: box-hull, expect: {"value_at(volume_table, 2 m)": 59.4 m³}}
    permeability: # 12A.11.2.4 and 23.4.5. Flooding asks for "given permeability"
      kind: number
      more than: 0
      at most: 1
      assumed: 0.99
      examples:
        - {name: Volumes take a permeability of 0.99, given: {tanks: [{name: T1}]}, expect: {permeability: 0.99}}
    box: {kind: shape}
    mesh: {kind: shape} # read into box

parts:
  each: part
  listed in: tanks
  facts:
    name: {kind: text}
    X_a:
      unit: m
      derived: X_a
      examples:
        - name: A part that gives no X_a has its tank's
          given: {tanks: [{name: T1, X_a: 40, parts: [{name: Lower}]}]}
          expect: {part.X_a: 40 m}
    X_f:
      unit: m
      derived: X_f
      examples:
        - name: A part that gives no X_f has its tank's
          given: {tanks: [{name: T1, X_f: 50, parts: [{name: Lower}]}]}
          expect: {part.X_f: 50 m}
    Z_l:
      unit: m
      derived: Z_l
      examples:
        - name: A part that gives no Z_l has its tank's
          given: {tanks: [{name: T1, Z_l: 2, parts: [{name: Lower}]}]}
          expect: {part.Z_l: 2 m}
    Z_u:
      unit: m
      derived: Z_u
      examples:
        - name: A part that gives no Z_u has its tank's
          given: {tanks: [{name: T1, Z_u: 10, parts: [{name: Lower}]}]}
          expect: {part.Z_u: 10 m}
    Y_p:
      unit: m
      derived: Y_p
      examples:
        - name: A part that gives no Y_p has its tank's
          given: {tanks: [{name: T1, Y_p: 27, parts: [{name: Lower}]}]}
          expect: {part.Y_p: 27 m}
    Y_s:
      unit: m
      derived: Y_s
      examples:
        - name: A part that gives no Y_s has its tank's
          given: {tanks: [{name: T1, Y_s: 3, parts: [{name: Lower}]}]}
          expect: {part.Y_s: 3 m}
    z:
      unit: m
      at least: 0 m
      derived: z
      examples:
        - name: A part that gives no z has its tank's
          given: {tanks: [{name: T1, z: 2, parts: [{name: Lower}]}]}
          expect: {part.z: 2 m}
    y:
      unit: m
      at least: 0 m
      derived: y
      examples:
        - name: A part that gives no y has its tank's
          given: {tanks: [{name: T1, y: 3, parts: [{name: Lower}]}]}
          expect: {part.y: 3 m}
    y_starboard:
      unit: m
      at least: 0 m
      derived:
        cases:
          - {when: part.y is given, then: part.y}
          - otherwise: y_starboard
      examples:
        - name: A part that gives no y_starboard has its own y, or else its tank's distance
          given: {tanks: [{name: T1, y_starboard: 3, parts: [{name: Lower}]}]}
          expect: {part.y_starboard: 3 m}
          and then:
            - {given: {tanks: [{name: T1, parts: [{name: Lower, y: 5}]}]}, expect: {part.y_starboard: 5 m}}
    y_port:
      unit: m
      at least: 0 m
      derived: y_port
      examples:
        - name: A part that gives no y_port has its tank's
          given: {tanks: [{name: T1, y_port: 4, parts: [{name: Lower}]}]}
          expect: {part.y_port: 4 m}

pipes:
  each: pipe
  belongs to: tanks # the tank that it opens into, named by the key "tank"
  facts:
    name: {kind: text, required: yes}
    purpose:
      options: [oil, air, overflow]
      assumed: oil
      examples:
        - name: A pipe is taken to carry oil
          given: {tanks: [{name: T1}], pipes: [{name: P1, tank: T1}]}
          expect: {pipe.purpose: oil}
    bottom_clearance: {unit: m, at least: 0 m}
    side_clearance: {unit: m, at least: 0 m}
    through_cargo_tank: {kind: yes or no}
    valve: {kind: yes or no}
    remote_control: {kind: yes or no}
    fails_closed: {kind: yes or no}
    closed_at_sea: {kind: yes or no}

wells:
  each: well
  belongs to: tanks
  facts:
    name: {kind: text, required: yes}
    bottom_clearance: {unit: m, at least: 0 m}
    small: {kind: yes or no}

cargo_oils:
  each: oil
  facts:
    name: {kind: text, required: yes}
    kind: {options: [crude, fuel_oil, bitumen, other]}
    density: {unit: kg/m³, at least: 100 kg/m³, at most: 5000 kg/m³}
    viscosity: {unit: mm²/s, more than: 0 mm²/s}

superstructures: # buoyant spaces above the hull
  each: superstructure
  facts:
    name: {kind: text, required: yes}
    box: {kind: shape, required: yes}

openings:
  each: opening
  facts:
    name: {kind: text, required: yes}
    x: {unit: m, at least: -1000 m, at most: 2000 m}
    y: {unit: m, at least: -300 m, at most: 300 m}
    z: {unit: m, at least: -150 m, at most: 400 m}
    closure: {options: [none, weathertight, watertight]}
    tank: {kind: text, names: tanks}

lightship:
  each: light
  single: yes
  facts:
    mass: {unit: t, more than: 0 t, at most: 2000000 t}
    x: {unit: m, at least: -1000 m, at most: 2000 m}
    y: {unit: m, at least: -300 m, at most: 300 m}
    z: {unit: m, at least: -150 m, at most: 400 m}

conditions:
  each: condition
  facts:
    name: {kind: text, required: yes}
    at: {options: [sea, port]}
    carries_cargo:
      kind: yes or no
      derived: # where no cargo tank is listed, the cargo may be among the weights
        when: fillings is given and any of tanks where use is cargo
        then: >
          any of fillings where filling.fraction > 0
          and any of tanks where same_name(filling.tank, tank.name) and use is cargo or slop
      assumed: yes
      examples:
        - name: A condition is taken to be one with cargo
          given: {conditions: [{name: Departure}]}
          expect: {condition.carries_cargo: yes}
        - name: One with fillings carries cargo if a cargo or slop tank holds anything
          given:
            tanks: [{name: C, use: cargo}, {name: S, use: slop}, {name: WB, use: ballast}]
            conditions:
              - {name: Laden, fillings: [{tank: C, fraction: 0.9}]}
              - {name: Slops, fillings: [{tank: S, fraction: 0.000001}]}
              - {name: Ballast, fillings: [{tank: C, fraction: 0}, {tank: WB, fraction: 1}]}
          expect: {condition.carries_cargo: {Laden: yes, Slops: yes, Ballast: no}}
    GM0: {unit: m}
    flooding_angle: {unit: °, at least: 0°, at most: 180°}
    GZ: {kind: curve, unit: m, against: °, at least: -100 m, at most: 100 m}

weights:
  each: weight
  listed in: conditions
  facts:
    name: {kind: text}
    mass: {unit: t, at least: 0 t, at most: 2000000 t}
    x: {unit: m, at least: -1000 m, at most: 2000 m}
    y: {unit: m, at least: -300 m, at most: 300 m}
    z: {unit: m, at least: -150 m, at most: 400 m}

fillings:
  each: filling
  listed in: conditions
  facts:
    tank: {kind: text, required: yes, names: tanks, once: yes}
    fraction: {kind: number, at least: 0, at most: 1}
    density: {unit: kg/m³, at least: 100 kg/m³, at most: 5000 kg/m³}

damage_cases:
  each: case
  listed in: conditions
  facts:
    name: {kind: text, required: yes}
    GZ: {kind: curve, unit: m, against: °, at least: -100 m, at most: 100 m}
    flooding_angle: {unit: °, at least: 0°, at most: 180°}
    deck_edge_immersed: {kind: yes or no}
    opening_margin: {unit: m}
    intermediate:
      kind: yes or no
      derived: no
      examples:
        - name: A damage case is the final stage unless it says otherwise
          given: {conditions: [{name: Laden, damage_cases: [{name: Side}]}]}
          expect: {case.intermediate: no}

attested:
  each: attestation
  facts:
    regulation: {kind: text, required: yes}
    clause: {kind: text, required: yes}
    edition: {kind: text}
    holds: {kind: yes or no, required: yes}
    by: {kind: text}
    date: {kind: date}
    evidence: {kind: text}

# A ship that surely breaks one of these is refused. The margins allow for rounding, overhangs and trunks.
# "only when: ... is given" keeps a check from measuring a shape, which is slow and needs no check.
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
    require: >
      oil_fuel_capacity is within 0.5 m³ + 0.5 % * oil_fuel_capacity of (sum of capacity over tanks where use is fuel)
    examples:
      - name: A stated total of 1000 m³ may differ from the listed tanks by 5.5 m³ # 0.5 + 5
        given: {oil_fuel_capacity: 1000, tanks: [{name: T1, use: fuel, capacity: 1005.5}]}
        expect: {refused: no}
        and then:
          - {given: {tanks: [{name: T1, capacity: 1005.501}]}, expect: {refused: yes}}
          - {given: {tanks: [{name: T1, use: ballast, capacity: 300}]}, expect: {refused: no}}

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
      and not (any of parts where part.X_f < X_f - 0.005 m
      and not any of other in parts where other.X_a <= part.X_f + 0.005 m and other.X_f > part.X_f)
      and (least of part.Z_l over parts) <= Z_l + 0.005 m
      and not (any of parts where part.Z_u < Z_u - 0.005 m
      and not any of other in parts where other.Z_l <= part.Z_u + 0.005 m and other.Z_u > part.Z_u)
      and (least of part.Y_s over parts) <= Y_s + 0.005 m
      and not (any of parts where part.Y_p < Y_p - 0.005 m
      and not any of other in parts where other.Y_s <= part.Y_p + 0.005 m and other.Y_p > part.Y_p)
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
