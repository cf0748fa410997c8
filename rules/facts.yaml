# What a ship file may say, and what is taken when it is silent. checks.yaml holds the facts against each other.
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
    mid_deck_height: {unit: m, more than: 0 m, at most: 150 m}
    least_draught: {unit: m, more than: 0 m, at most: 150 m}
    relief_pressure: {unit: kPa, at least: 0 kPa, at most: 1000 kPa}
    trade: {options: [crude, both, product]}
    collision_bulkhead: {unit: m, more than: 0 m, at most: 1000 m}
    ballast_draught_aft: {unit: m, at least: 0 m, at most: 150 m}
    ballast_draught_fore: {unit: m, at least: 0 m, at most: 150 m}
    propeller_top: {unit: m, at least: 0 m, at most: 150 m}
    protective_location: {kind: yes or no}
    pump_room_height:
      unit: m
      at least: 0 m
      at most: 150 m
      may be none: yes
      measured:
        when: any of tanks where cargo_pump_room is given as yes
        then: least of Z_l over tanks where cargo_pump_room is given as yes
      examples:
        - name: The floor is that of the lowest space that is marked as a cargo pump-room
          given: {tanks: [{name: Pumps, cargo_pump_room: yes, Z_l: 2}, {name: Void, Z_l: 0}]}
          expect: {pump_room_height: 2 m}
    specific_trade:
      kind: yes or no
      assumed: no
      examples:
        - {name: A specific trade is not taken as agreed, expect: {specific_trade: no}}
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
    frames: {kind: shape} # read into each x that names one
    sister_of: {kind: shape} # read into every key that is left out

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

    # Equipment, waivers and trading areas, for the regulations that are answered on request.
    filter_oil_content: {unit: ppm, at least: 0 ppm, may be none: yes}
    filter_alarm: {kind: yes or no}
    filter_stop: {kind: yes or no}
    filter_waiver: {options: [special_areas, arctic_waters, high_speed_craft]}
    turnaround_time: {unit: hours, more than: 0 hours}
    bilge_holding_volume: {unit: m³, at least: 0 m³}
    fuel_tank_ballast:
      options: [never_carried, landed, discharged]
      assumed: never_carried
      examples:
        - {name: Fuel tanks are not taken to carry ballast, expect: {fuel_tank_ballast: never_carried}}
    fuel_tank_ballast_mass: {unit: t, at least: 0 t}
    sludge_tank_volume:
      unit: m³
      at least: 0 m³
      derived:
        when: any of tanks where holds_sludge is given as yes
        then: sum of volume over tanks where holds_sludge is given as yes
      examples:
        - name: The tanks that are marked as holding sludge give the volume
          given: {tanks: [{name: S1, holds_sludge: yes, volume: 4}, {name: Lube, volume: 9}]}
          expect: {sludge_tank_volume: 4 m³}
    sludge_disposal:
      options: [ashore_only, incinerator, boiler, other_means]
      needs no rule: [incinerator, boiler, other_means]
      assumed: ashore_only
      examples:
        - {name: No equipment is taken to reduce the sludge, expect: {sludge_disposal: ashore_only}}
    sludge_interval:
      unit: days
      more than: 0 days
      assumed: 30 days
      examples:
        - {name: Sludge is taken to be landed every 30 days, expect: {sludge_interval: 30 days}}
    sludge_renewal_survey: {kind: date}
    daily_fuel_volume: {unit: m³, at least: 0 m³}
    main_engine_fuel: {options: [purified_heavy, unpurified_heavy, distillate], needs no rule: [unpurified_heavy]}
    crude_oil_washing: {kind: yes or no}
    closed_washing: {kind: yes or no}
    smooth_tank_walls: {kind: yes or no}
    discharge_waiver:
      options: [not_waived, small_cargo_spaces, inseparable_cargo, short_voyages, agreed_trade, special_areas,
        arctic_waters, near_land]
      needs no rule: [not_waived]
      assumed: not_waived
      examples:
        - {name: No waiver is taken as granted, expect: {discharge_waiver: not_waived}}
    longest_voyage: {unit: hours, more than: 0 hours}
    distance_from_land: {unit: nautical_miles, at least: 0 nautical_miles}
    domestic_trade: {kind: yes or no}
    enters_antarctic: {kind: yes or no}
    enters_arctic: {kind: yes or no}
    polar_fuel_density: {unit: kg/m³, at least: 100 kg/m³, at most: 5000 kg/m³}
    polar_fuel_viscosity: {unit: mm²/s, more than: 0 mm²/s}
    heavy_oil_as_ballast: {kind: yes or no}
    polar_category:
      options: [category_a, category_b, category_c]
      needs no rule: [category_c]
      spellings: {A: category_a, B: category_b, C: category_c}
    emergency_service:
      options: [ordinary_service, safety_or_rescue, spill_response]
      assumed: ordinary_service
      examples:
        - {name: A ship is not taken to be on emergency service, expect: {emergency_service: ordinary_service}}

tanks:
  each: tank
  named alone: yes # formulas write "capacity", not "tank.capacity"
  taken as whole:
    all-cargo-tanks-listed: {of: use is cargo or slop}
    all-fuel-tanks-listed: {of: use is fuel or overflow, unless: oil_fuel_capacity is given}
    all-ballast-tanks-listed: {of: use is ballast}
    all-spaces-listed: {}
  facts:
    name: {kind: text, required: yes}
    use:
      options: [cargo, slop, fuel, overflow, ballast, void, machinery, stores, accommodation, other]
      # A tanker may carry any of these grades as cargo. checks.yaml says where that is a doubt.
      spellings: {
        sludge: &sludge {use: other, holds_sludge: yes},
        sludge tank: *sludge, slamtank: *sludge, Ölschlammtank: *sludge, šlamo tankas: *sludge,
        HFO: &grade {use: fuel, use_is_grade: yes},
        IFO: *grade, LFO: *grade, HSFO: *grade, LSFO: *grade, VLSFO: *grade, ULSFO: *grade, MDO: *grade, MGO: *grade,
        LSMGO: *grade, DO: *grade, H.F.O.: *grade, M.D.O.: *grade, M.G.O.: *grade, D.O.: *grade,
        heavy fuel oil: *grade, diesel: *grade, diesel oil: *grade, marine diesel oil: *grade, gas oil: *grade,
        marine gas oil: *grade, dieselolie: *grade, Schweröl: *grade, Dieselöl: *grade, mazutas: *grade,
        dyzelinas: *grade}
    use_is_grade: {kind: yes or no}
    # 98 % is the filling of 12A.3.14 and 23.4.
    volume:
      unit: m³
      more than: 0 m³
      derived:
        when: capacity is given or (volume_table is given and box is not given)
        then:
          cases:
            - {when: capacity is given, then: given capacity / 98 %}
            - otherwise: value_at(given volume_table, position_of_peak(given volume_table))
      measured:
        when: box is given
        then: permeability * gross_volume(box)
      examples:
        - {name: A box gives the volume, like: box-hull, expect: {volume: 297 m³}}
        - {name: A capacity gives the volume, given: {tanks: [{name: T1, capacity: 980}]}, expect: {volume: 1000 m³}}
        - name: A table's last row gives the volume, where nothing else does
          given: {tanks: [{name: T1, volume_table: [[2, 0], [6, 300], [12, 900]]}]}
          expect: {volume: 900 m³}
          and then:
            - {given: {tanks: [{name: T1, capacity: 891.8}]}, expect: {volume: 910 m³}}
        - name: A box comes before a table
          like: box-hull
          given: {tanks: [{name: T1, volume_table: [[1, 0], [6, 295]]}]}
          expect: {volume: 297 m³}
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
                none of other in tanks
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
    cargo_pump_room: {kind: yes or no}
    holds_sludge: {kind: yes or no}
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
    mesh: {kind: shape} # read into box, as the next three are
    section: {kind: shape}
    mirror_of: {kind: shape}
    less: {kind: shape}

parts:
  each: part
  taken as whole: {all-parts-listed: {}}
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
  taken as whole: {all-pipes-listed: {}}
  belongs to: tanks # the tank that it opens into, named by the key "tank"
  facts:
    name: {kind: text, required: yes}
    purpose:
      options: [oil, air, overflow]
      needs no rule: [air, overflow]
      assumed: oil
      examples:
        - name: A pipe is taken to carry oil
          given: {tanks: [{name: T1}], pipes: [{name: P1, tank: T1}]}
          expect: {pipe.purpose: oil}
    bottom_clearance: {unit: m, at least: 0 m}
    side_clearance: {unit: m, at least: 0 m}
    through_cargo_tank: {kind: yes or no}
    through_ballast_tank: {kind: yes or no}
    crossing_exempted:
      kind: yes or no
      assumed: no
      examples:
        - name: A pipe is not taken as exempted
          given: {tanks: [{name: T1}], pipes: [{name: P1, tank: T1}]}
          expect: {pipe.crossing_exempted: no}
    valve: {kind: yes or no}
    remote_control: {kind: yes or no}
    fails_closed: {kind: yes or no}
    closed_at_sea: {kind: yes or no}

wells:
  each: well
  taken as whole: {all-wells-listed: {}}
  belongs to: tanks
  facts:
    name: {kind: text, required: yes}
    bottom_clearance: {unit: m, at least: 0 m}
    small: {kind: yes or no}

cargo_oils:
  each: oil
  taken as whole: {all-oils-listed: {}}
  facts:
    name: {kind: text, required: yes}
    kind: {options: [crude, fuel_oil, bitumen, other]}
    density: {unit: kg/m³, at least: 100 kg/m³, at most: 5000 kg/m³}
    grade: {options: [diesel, lubricant, other]}
    distilled_share: {kind: number, at least: 0, at most: 1}
    viscosity: {unit: mm²/s, more than: 0 mm²/s}

superstructures: # buoyant spaces above the hull
  each: superstructure
  taken as whole: {all-superstructures-listed: {}}
  facts:
    name: {kind: text, required: yes}
    box: {kind: shape, required: yes}

openings:
  each: opening
  taken as whole: {all-openings-listed: {}}
  facts:
    name: {kind: text, required: yes}
    x: {unit: m, at least: -1000 m, at most: 2000 m}
    y: {unit: m, at least: -300 m, at most: 300 m}
    z: {unit: m, at least: -150 m, at most: 400 m}
    closure:
      options: [none, weathertight, watertight, hinged_watertight_door]
      needs no rule: [none, weathertight] # the routines that float the ship tell these apart
    tank: {kind: text, names: tanks}

lightship:
  each: light
  single: yes
  facts:
    mass: {unit: t, more than: 0 t, at most: 2000000 t}
    x: {unit: m, at least: -1000 m, at most: 2000 m, also called: [LCG]}
    y: {unit: m, at least: -300 m, at most: 300 m, also called: [TCG]}
    z: {unit: m, at least: -150 m, at most: 400 m, also called: [VCG, KG]}

conditions:
  each: condition
  taken as whole: {all-conditions-listed: {}}
  facts:
    name: {kind: text, required: yes}
    at: {options: [sea, port]}
    carries_cargo:
      kind: yes or no
      derived: # cargo may be among the weights, unless they are as light as crew and stores
        when: >
          fillings is given and (any of tanks where use is cargo) and (condition.fills_cargo_tank
          or (sum of weight.mass over weights) <= 20 kg/m³ * (sum of volume over tanks where use is cargo))
        then: condition.fills_cargo_tank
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
        - name: Weights of more than 20 kg for each m³ of the cargo tanks may be cargo
          given:
            tanks: [{name: C, use: cargo, volume: 10000}, {name: WB, use: ballast, volume: 4000}]
            conditions:
              - {name: Stores, weights: [{mass: 200}], fillings: [{tank: WB, fraction: 1}]}
              - {name: Heavy, weights: [{mass: 200.001}], fillings: [{tank: WB, fraction: 1}]}
          expect: {condition.carries_cargo: {Stores: no, Heavy: yes}}
    fills_cargo_tank:
      kind: yes or no
      defined: >
        any of fillings where filling.fraction > 0
        and any of tanks where same_name(filling.tank, tank.name) and use is cargo or slop
      examples:
        - name: Only a filling of a cargo or slop tank is cargo
          given:
            tanks: [{name: C, use: cargo}, {name: WB, use: ballast}]
            conditions:
              - {name: Laden, fillings: [{tank: C, fraction: 0.000001}]}
              - {name: Ballast, fillings: [{tank: C, fraction: 0}, {tank: WB, fraction: 1}]}
          expect: {condition.fills_cargo_tank: {Laden: yes, Ballast: no}}
    load:
      unit: t
      defined: >
        (sum of weight.mass over weights) + (sum of filling.fraction * filling.density
        * (sum of volume over tanks where same_name(filling.tank, tank.name)) over fillings where filling.fraction > 0)
      examples:
        - name: The load is that of the weights and the liquids # 100 + 0.5 × 900 × 2
          given:
            tanks: [{name: T1, volume: 2000}, {name: T2, volume: 50}]
            conditions:
              - name: C1
                weights: [{mass: 100}]
                fillings: [{tank: T1, fraction: 0.5, density: 900}, {tank: T2, fraction: 0}]
          expect: {condition.load: 1000 t}
          and then:
            - {name: an empty tank needs no volume, given: {tanks: [{name: T2, volume: ~}]}, expect: {condition.load: 1000 t}}
      harmless changes:
        - {change: filling.fraction > 0, to: ">=", why: An empty tank adds nothing.}
        - {change: 0, to: lower, why: An empty tank adds nothing.}
    first_slope:
      unit: m
      defined: (value_at(condition.GZ, 1°) - value_at(condition.GZ, 0°)) * 1 rad / 1°
      examples:
        - name: A curve's slope is taken over its first degree, in metres for each radian
          given: {conditions: [{name: C1, GZ: [[-1, -0.5], [0, -0.1], [1, 0.1], [30, 1]]}]}
          expect: {condition.first_slope: 11.45916 m}
    GM0: {unit: m}
    flooding_angle: {unit: °, at least: 0°, at most: 180°}
    GZ: {kind: curve, unit: m, against: °, at least: -100 m, at most: 100 m}

weights:
  each: weight
  taken as whole: {all-loads-listed: {}}
  listed in: conditions
  facts:
    name: {kind: text}
    mass: {unit: t, at least: 0 t, at most: 2000000 t}
    x: {unit: m, at least: -1000 m, at most: 2000 m, also called: [LCG]}
    y: {unit: m, at least: -300 m, at most: 300 m, also called: [TCG]}
    z: {unit: m, at least: -150 m, at most: 400 m, also called: [VCG, KG]}
    free_surface_moment:
      unit: t·m
      at least: 0 t·m
      also called: [FSM]
      derived: 0 t·m
      examples:
        - name: A weight is solid unless it has a free-surface moment
          given: {conditions: [{name: Laden, weights: [{name: Stores}]}]}
          expect: {weight.free_surface_moment: 0 t·m}

fillings:
  each: filling
  taken as whole: {all-loads-listed: {}}
  listed in: conditions
  facts:
    tank: {kind: text, required: yes, names: tanks, once: yes}
    fraction:
      kind: number
      at least: 0
      at most: 1
      derived:
        when: filling.volume is given or filling.mass is given
        then: lesser of 1 and filling.volume / filling.room
      examples:
        - name: A volume or a mass gives the share, and a rounding beyond full is full
          given:
            tanks: [{name: T1, volume: 1000}, {name: T2, volume: 500}]
            conditions: [{name: Laden, fillings: [{tank: T1, volume: 400}]}]
          expect: {filling.fraction: 0.4}
          and then:
            - given: {conditions: [{name: Laden, fillings: [{tank: T2, mass: 360, density: 900}]}]}
              expect: {filling.fraction: 0.8}
            - given: {conditions: [{name: Laden, fillings: [{tank: T2, volume: 501}]}]}
              expect: {filling.fraction: 1}
    mass: {unit: t, at least: 0 t, at most: 2000000 t}
    volume:
      unit: m³
      at least: 0 m³
      derived: {when: filling.mass is given, then: filling.mass / filling.density}
      examples:
        - name: A mass with its density gives the volume
          given: {tanks: [{name: T1}], conditions: [{name: Laden, fillings: [{tank: T1, mass: 360, density: 900}]}]}
          expect: {filling.volume: 400 m³}
    density: {unit: kg/m³, at least: 100 kg/m³, at most: 5000 kg/m³}
    room:
      unit: m³
      defined: sum of volume over tanks where same_name(filling.tank, tank.name)
      examples:
        - name: A filling has the net volume of its own tank to fill
          given:
            tanks: [{name: T1, volume: 1000}, {name: T2, volume: 500}]
            conditions: [{name: Laden, fillings: [{tank: T2}]}]
          expect: {filling.room: 500 m³}

damage_cases:
  each: case
  taken as whole: {all-damage-cases-listed: {}}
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

flanges: # of the standard discharge connection
  each: flange
  taken as whole: {all-flanges-listed: {}}
  facts:
    name: {kind: text, required: yes}
    outside_diameter: {unit: m, more than: 0 m, at most: 2 m}
    bolt_circle: {unit: m, more than: 0 m, at most: 2 m}
    thickness: {unit: m, more than: 0 m, at most: 2 m}
    slots: {kind: count, at least: 0}
    slot_width: {unit: m, more than: 0 m, at most: 2 m}
    bolt_diameter: {unit: m, more than: 0 m, at most: 2 m}
    pipe_bore: {unit: m, more than: 0 m, at most: 2 m}
    service_pressure: {unit: kPa, more than: 0 kPa}

exemptions: # under regulation 3.1
  each: exemption
  facts:
    number: {kind: count, at least: 12, at most: 33}
    equivalent_protection: {kind: yes or no}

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
