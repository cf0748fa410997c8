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
    B_S: {unit: m, more than: 0 m, assumed: B}
    B_B: {unit: m, more than: 0 m, assumed: B}
    deadweight: {unit: t, symbol: DW, more than: 0 t, at most: 2000000 t}
    gross_tonnage: {kind: number, symbol: GT, more than: 0, at most: 2000000}

    oil_fuel_capacity: {unit: m³, at least: 0 m³}
    fuel_density: {unit: kg/m³, at least: 100 kg/m³, at most: 5000 kg/m³, assumed: 1000 kg/m³} # 12A.11.2.3
    inert_gas_pressure: {unit: kPa, at least: 0 kPa, at most: 1000 kPa}
    longitudinal_bulkheads: {kind: count, at least: 0}
    centreline_bulkhead: {kind: yes or no}
    bulkheads_continuous: {kind: yes or no}
    segregated_ballast: {kind: yes or no}
    bulk_oil_capacity:
      unit: m³
      at least: 0 m³
      derived:
        when: any of tanks where use is cargo or slop
        then: sum of volume over tanks where use is cargo or slop
      assumed: 0 m³

    strength_accepted: {kind: yes or no, assumed: no}
    transfer_system_accepted: {kind: yes or no, assumed: no}
    delay_accepted: {kind: yes or no, assumed: no}
    stability_instrument_waived: {kind: yes or no, assumed: no}
    first_renewal_survey: {kind: date}
    outflow_method: {options: [simplified, subdivided, scenarios], derived: simplified}
    hull: {kind: shape}

tanks:
  each: tank
  named alone: yes # formulas write "capacity", not "tank.capacity"
  facts:
    name: {kind: text, required: yes}
    use: {options: [cargo, slop, fuel, overflow, ballast, void, machinery, stores, accommodation, other]}
    # 98 % is the filling of 12A.3.14 and 23.4.
    volume: {unit: m³, more than: 0 m³, derived: {when: capacity is given, then: given capacity / 98 %}}
    capacity: {unit: m³, more than: 0 m³, derived: 98 % * volume}
    X_a: {unit: m}
    X_f: {unit: m}
    Z_l: {unit: m}
    Z_u: {unit: m}
    Y_p: {unit: m}
    Y_s: {unit: m}
    z: {unit: m, at least: 0 m}
    y: {unit: m, at least: 0 m}
    y_starboard:
      unit: m
      at least: 0 m
      derived:
        when: any of other in tanks where other.y is given
        then: y
    y_port:
      unit: m
      at least: 0 m
      derived:
        when: y is given
        then: >
          least of mirror.y over mirror in tanks
          where mirror.X_a is within 0.05 m of X_a and mirror.X_f is within 0.05 m of X_f
          and mirror.Z_l is within 0.05 m of Z_l and mirror.Y_s is within 0.05 m of B_B - Y_p
    bottom_clearance: {unit: m, at least: 0 m}
    side_clearance: {unit: m, at least: 0 m}
    non_oil_below: {kind: yes or no}
    excluded_as_small: {kind: yes or no}
    partial_double_bottom: {kind: yes or no, assumed: no}
    Y_B: {unit: m, at least: 0 m}
    A: {unit: m², more than: 0 m²}
    volume_table: {kind: curve, unit: m³, against: m, at least: 0 m³, rising: yes}
    permeability: {kind: number, more than: 0, at most: 1}
    box: {kind: shape}

parts:
  each: part
  listed in: tanks
  facts:
    name: {kind: text}
    X_a: {unit: m, derived: X_a}
    X_f: {unit: m, derived: X_f}
    Z_l: {unit: m, derived: Z_l}
    Z_u: {unit: m, derived: Z_u}
    Y_p: {unit: m, derived: Y_p}
    Y_s: {unit: m, derived: Y_s}
    z: {unit: m, at least: 0 m, derived: z}
    y: {unit: m, at least: 0 m, derived: y}
    y_starboard: {unit: m, at least: 0 m, derived: y_starboard}
    y_port: {unit: m, at least: 0 m, derived: y_port}

pipes:
  each: pipe
  belongs to: tanks # the tank that it opens into, named by the key "tank"
  facts:
    name: {kind: text, required: yes}
    purpose: {options: [oil, air, overflow], assumed: oil}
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

conditions:
  each: condition
  facts:
    name: {kind: text, required: yes}
    at: {options: [sea, port]}
    carries_cargo: {kind: yes or no, assumed: yes}
    GM0: {unit: m}
    flooding_angle: {unit: °, at least: 0°, at most: 180°}
    GZ: {kind: curve, unit: m, against: °, at least: -100 m, at most: 100 m}

damage_cases:
  each: case
  listed in: conditions
  facts:
    name: {kind: text, required: yes}
    GZ: {kind: curve, unit: m, against: °, at least: -100 m, at most: 100 m}
    flooding_angle: {unit: °, at least: 0°, at most: 180°}
    deck_edge_immersed: {kind: yes or no}
    opening_margin: {unit: m}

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
checks:
  draught-within-depth: {about: draught, require: d_S <= D_S}
  light-draught-is-less: {about: light_draught, require: light_draught <= d_S and light_draught <= D_S}
  breadths-agree: {about: B_S, require: 0.5 * B <= B_S <= 1.25 * B}
  lower-breadth-agrees: {about: B_B, require: 0.25 * B <= B_B <= 1.25 * B}
  deadweight-fits-hull: {about: deadweight, require: DW <= 1500 kg/m³ * L * B * D_S}
  centreline-bulkhead-is-counted:
    about: centreline_bulkhead
    require: not centreline_bulkhead or longitudinal_bulkheads >= 1
  fuel-capacity-agrees:
    about: oil_fuel_capacity
    only when: oil_fuel_capacity is given and any of tanks where use is fuel
    require: oil_fuel_capacity is within 0.5 m³ + 0.5 % * oil_fuel_capacity of (sum of capacity over tanks where use is fuel)
  bulk-capacity-agrees:
    about: bulk_oil_capacity
    require: given bulk_oil_capacity >= 97 % * (sum of volume over tanks where use is cargo)
  cargo-density-is-possible:
    about: deadweight
    only when: type is oil_tanker or combination_carrier and any of tanks where use is cargo or slop
    require: 100 kg/m³ <= DW / (sum of capacity over tanks where use is cargo or slop) <= 5000 kg/m³
  simplified-method-only: {about: outflow_method, require: outflow_method is simplified}

  tank-has-length: {for each: tanks, about: X_f, require: X_f > X_a}
  tank-has-height: {for each: tanks, about: Z_u, require: Z_u > Z_l}
  tank-has-width: {for each: tanks, about: Y_p, require: Y_p >= Y_s}
  aft-end-within-hull: {for each: tanks, about: X_a, require: -0.15 * L <= X_a <= 1.15 * L}
  fore-end-within-hull: {for each: tanks, about: X_f, require: -0.15 * L <= X_f <= 1.15 * L}
  floor-within-hull: {for each: tanks, about: Z_l, require: -0.15 * D_S <= Z_l <= 2 * D_S + 30 m}
  top-within-hull: {for each: tanks, about: Z_u, require: -0.15 * D_S <= Z_u <= 2 * D_S + 30 m}
  starboard-edge-within-hull: {for each: tanks, about: Y_s, require: -0.05 * B <= Y_s <= 1.05 * B_B + 0.05 * B}
  port-edge-within-hull: {for each: tanks, about: Y_p, require: -0.05 * B <= Y_p <= 1.05 * B_B + 0.05 * B}
  y-within-hull: {for each: tanks, about: y, require: y <= greater of B and B_S}
  y-starboard-within-hull: {for each: tanks, about: y_starboard, require: given y_starboard <= greater of B and B_S}
  sides-within-hull:
    for each: tanks
    about: y_port
    require: given y_starboard + given y_port <= greater of B and B_S
  y-is-from-starboard: {for each: tanks, about: y, require: y is within 0.001 m of given y_starboard}
  z-within-hull: {for each: tanks, about: z, require: z <= 2 * D_S + 30 m and z <= Z_l + 0.15 * D_S}
  bottom-clearance-within-hull:
    for each: tanks
    about: bottom_clearance
    require: bottom_clearance <= 2 * D_S + 30 m and bottom_clearance <= Z_l + 0.15 * D_S
  side-clearance-within-hull: {for each: tanks, about: side_clearance, require: side_clearance <= 0.55 * B}
  bottom-clearance-agrees: {for each: tanks, about: bottom_clearance, require: bottom_clearance <= z + 0.05 m}
  side-clearance-agrees:
    for each: tanks
    about: side_clearance
    require: side_clearance <= (lesser of given y_starboard and given y_port) + 0.05 m and side_clearance <= y + 0.05 m
  bulkheads-divide-tanks:
    for each: tanks
    about: Y_p
    warn only: yes
    only when: use is cargo and (centreline_bulkhead or (longitudinal_bulkheads >= 2 and bulkheads_continuous))
    require: Y_p - Y_s <= 0.75 * B
  Y_B-within-hull: {for each: tanks, about: Y_B, require: Y_B <= greater of B and B_B}
  area-within-hull: {for each: tanks, about: A, require: A <= 1.25 * B * (X_f - X_a)}
  volume-fits-tank: {for each: tanks, about: volume, require: volume <= 1.25 * B * (X_f - X_a) * (Z_u - Z_l)}
  volume-fills-tank:
    for each: tanks
    about: volume
    # 2.600 typed for 2600 would make a large tank a small one, which no rule then covers.
    only when: use is fuel and 1 m³ <= volume <= 35 m³
    require: volume >= 0.1 % * (X_f - X_a) * (Z_u - Z_l) * (Y_p - Y_s)
  capacity-agrees:
    for each: tanks
    about: capacity
    require: given capacity is within 0.05 m³ + 0.2 % * given volume of 98 % * given volume
  volume-table-agrees:
    for each: tanks
    about: volume_table
    only when: volume_table is given
    require: value_at(volume_table, Z_u) is within 2 % * volume of volume
  volume-table-starts-empty:
    for each: tanks
    about: volume_table
    only when: volume_table is given
    require: value_at(volume_table, Z_l) <= 2 % * volume

  levers-within-hull:
    for each: conditions
    about: GZ
    only when: condition.GZ is given
    require: peak(condition.GZ, 0°, 180°) <= greater of B and D_S
  damaged-levers-within-hull:
    for each: damage_cases
    about: GZ
    only when: case.GZ is given
    require: peak(case.GZ, 0°, 180°) <= greater of B and D_S
