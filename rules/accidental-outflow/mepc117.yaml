format: 1
regulation: accidental-outflow
edition: mepc117
number: 23
uses: [ship-classes]
reports: [C, rho_n, max_length, P_S, P_B, O_MS, O_MB_0, O_MB_2_5, O_MB, O_M, O_M_limit, P_0, O_E, E]

clauses:
  - clause: 1
    applies when: is_oil_tanker and delivered_from_january_2010
    examples:
      - name: The regulation binds oil tankers of class 1.28.8, of any size
        given: {type: oil_tanker, contract: 2007-01-01}
        expect: {applies: yes}
        and then:
          - {given: {type: other}, expect: {applies: no}}
          - {given: {contract: 2006-12-31, delivery: 2009-12-31}, expect: {applies: no}}
          - {given: {contract: 2006-12-31}, expect: {applies: unknown, missing: [delivery]}}

  - clause: 2 # facts.yaml defines d_B
    examples:
      - name: The waterline d_B lies at 30 % of the depth
        given: {depth: 29.55}
        expect: {d_B: 8.865 m} # notes C 2.1

  - clause: 2.1
  - clause: 2.2
  - clause: 2.3
  - clause: 2.4
  - clause: 2.5
  - clause: 2.6

  - clause: 3
    define:
      outflow_test_deadweight: 5000 t
    examples:
      - name: From 5000 t the outflow is tested, and below it the length of the tanks
        like: imo-barge
        given: {deadweight: 5000}
        expect: {verdict of 3.1: fails, verdict of 3.2: not_applicable}
        and then:
          - {given: {deadweight: 4999.9}, expect: {verdict of 3.1: not_applicable, verdict of 3.2: fails}}

  - clause: 3.1
    only when: DW >= outflow_test_deadweight
    define:
      tanker_limit:
        cases:
          - when: C <= 200000 m³
            then: 0.015
          - when: 200000 m³ < C < 400000 m³
            then: 0.012 + 0.003 / 200000 m³ * (400000 m³ - C)
          - when: C >= 400000 m³
            then: 0.012
      combination_limit:
        cases:
          - when: C <= 100000 m³
            then: 0.021
          - when: C > 100000 m³
            then: 0.015 + 0.006 / 100000 m³ * (200000 m³ - C)
      O_M_limit:
        cases:
          - when: type is combination_carrier and C <= 200000 m³ and strength_accepted
            then: combination_limit
          - otherwise: tanker_limit
    require: O_M <= O_M_limit
    notes: [A 1.10, A 9.2, A 9.3, B 2.1, B 2.2, B 2.3, C 2.4.2]
    harmless changes:
      - change: C <= 200000 m³ in C <= 200000 m³ and strength_accepted
        why: At 200,000 m³ a combination carrier's limit is 0.015, the same as any tanker's.
    examples:
      - name: A ship exactly on the limit complies
        like: imo-barge
        given: # No damage reaches CO2, and only side damage reaches CO1.
          deadweight: 7500
          tanks:
            - {name: CO1, volume: ~, capacity: 1500, Z_l: 6, y: 0, z: 6}
            - {name: CO2, volume: ~, capacity: 6958.56, Z_l: 6, y: 12, z: 6}
        expect: {O_M: 0.015, verdict: complies} # 0.4 × 0.216 × 0.979 × 1500 / 8458.56
        and then:
          - {given: {tanks: [{name: CO2, capacity: 6958}]}, expect: {verdict: fails}}
      - name: The limit falls from 0.015 at 200,000 m³ to 0.012 at 400,000 m³
        given: {type: oil_tanker, tanks: [{name: CO1, use: cargo, capacity: 200000}]}
        expect: {O_M_limit: 0.015}
        and then: # It falls by 0.000000015 for each m³.
          - {given: {tanks: [{name: CO1, capacity: 199999.5}]}, expect: {O_M_limit: 0.015 ± 1e-10}}
          - {given: {tanks: [{name: CO1, capacity: 200000.5}]}, expect: {O_M_limit: 0.0149999925 ± 1e-10}}
          - {given: {tanks: [{name: CO1, capacity: 399999.5}]}, expect: {O_M_limit: 0.0120000075 ± 1e-10}}
          - {given: {tanks: [{name: CO1, capacity: 400000}]}, expect: {O_M_limit: 0.012}}
          - {given: {tanks: [{name: CO1, capacity: 400000.5}]}, expect: {O_M_limit: 0.012 ± 1e-10}}
      - name: A combination carrier whose strength is accepted has a higher limit, up to 200,000 m³
        given: {type: combination_carrier, strength_accepted: yes, tanks: [{name: CO1, use: cargo, capacity: 100000}]}
        expect: {O_M_limit: 0.021}
        and then: # It falls by 0.00000006 for each m³.
          - {given: {tanks: [{name: CO1, capacity: 99999.5}]}, expect: {O_M_limit: 0.021 ± 1e-10}}
          - {given: {tanks: [{name: CO1, capacity: 100000.5}]}, expect: {O_M_limit: 0.02099997 ± 1e-10}}
          - {given: {tanks: [{name: CO1, capacity: 199999.5}]}, expect: {O_M_limit: 0.01500003 ± 1e-10}}
          - {given: {tanks: [{name: CO1, capacity: 200000.5}]}, expect: {O_M_limit: 0.0149999925 ± 1e-10}}
          - {given: {strength_accepted: no}, expect: {O_M_limit: 0.015}}
          - {given: {type: oil_tanker}, expect: {O_M_limit: 0.015}}

  - clause: 3.2
    only when: DW < outflow_test_deadweight
    take:
      - place-between-bulkheads
      - length-without-bulkhead
      - length-beside-centreline-bulkhead
      - length-between-bulkheads
      - greatest-length
    for each: cargo_tanks
    require: X_f - X_a <= max_length
    notes: [B 3.1]
    examples:
      - name: A tank of a small tanker may be exactly as long as the limit
        given:
          deadweight: 4000
          length: 100
          breadth: 20
          longitudinal_bulkheads: 0
          tanks: [{name: CO1, use: cargo, X_a: 20, X_f: 35, y_starboard: 2, y_port: 2}]
        expect: {max_length: 15 m, verdict: complies} # (0.5 × 2 / 20 + 0.1) × 100
        and then:
          - {given: {tanks: [{name: CO1, X_f: 35.01}]}, expect: {verdict: fails}}

  - clause: 3.2.1
  - clause: 3.2.2
  - clause: 3.2.3
  - clause: 3.2.3.1
  - clause: 3.2.3.2
  - clause: 3.2.3.2.1
  - clause: 3.2.3.2.2
  - clause: 3.2.4

  - clause: 4

  - clause: 4.1
    define:
      block_tanks:
        value: tanks where use is cargo or slop
        if none: unknown
      block_aft: least of X_a over block_tanks
      block_fore: greatest of X_f over block_tanks
    examples:
      - name: The cargo block takes in the slop tanks
        like: imo-barge
        given: {tanks: [{name: Slop, use: slop, X_a: 15, X_f: 20}, {name: Peak, use: ballast, X_a: 80, X_f: 100}]}
        expect: {block_aft: 15 m, block_fore: 80 m}

  - clause: 4.2
    define:
      is_cargo_tank: use is cargo or slop or (use is fuel and X_f > block_aft and X_a < block_fore)
      cargo_tanks:
        value: tanks where is_cargo_tank
        if none: unknown
      C:
        value: sum of capacity over cargo_tanks
        assuming: no-fuel-in-cargo-block
        assuming when: (none of tanks where use is fuel) and oil_fuel_capacity is not given as 0 m³
      lies_partly_within: use is fuel and is_cargo_tank and (X_a < block_aft or X_f > block_fore)
    attested by: administration
    attestation needed when: DW >= outflow_test_deadweight and any of tanks where lies_partly_within
    readings:
      within-the-block:
        status: our reading
        applied: >
          A fuel tank lies within the cargo block if it overlaps the block in length at all. It then counts as a
          cargo tank in every paragraph. If it lies only partly within, the Administration must accept that.
        why: The text does not say how much of the tank must lie there, and a sheltered tank dilutes O_M.
    examples:
      - name: C is the cargo at 98 % filling
        like: imo-barge
        expect: {C: 37721 m³ ± 0.5 m³} # notes C 1.2.2
      - name: A fuel tank counts as cargo once it overlaps the cargo block, and not where it only touches
        given:
          tanks:
            - {name: CO1, use: cargo, capacity: 9000, X_a: 20, X_f: 80}
            - {name: Aft, use: fuel, capacity: 200, X_a: 15, X_f: 20}
            - {name: Fore, use: fuel, capacity: 100, X_a: 80, X_f: 85}
        expect: {C: 9000 m³}
        and then:
          - {given: {tanks: [{name: Aft, X_f: 20.01}]}, expect: {C: 9200 m³}}
          - {given: {tanks: [{name: Fore, X_a: 79.99}]}, expect: {C: 9100 m³}}
      - name: A fuel tank that lies only partly within the block awaits the Administration, where O_M is tested
        given:
          deadweight: 5000
          tanks: [{name: CO1, use: cargo, X_a: 20, X_f: 80}, {name: FO, use: fuel, X_a: 20, X_f: 80}]
        expect: {verdict: not_applicable}
        and then:
          - {given: {tanks: [{name: FO, X_a: 19.99}]}, expect: {verdict: needs_attestation}}
          - {given: {tanks: [{name: FO, X_f: 80.01}]}, expect: {verdict: needs_attestation}}
          - {given: {tanks: [{name: FO, X_a: 19.99}], deadweight: 4999}, expect: {verdict: not_applicable}}
      - name: Fuel that is carried but not listed is assumed to lie outside the block
        like: imo-barge
        given: {oil_fuel_capacity: 0}
        expect: {assumes no-fuel-in-cargo-block: no}
        and then:
          - {given: {oil_fuel_capacity: 0.001}, expect: {assumes no-fuel-in-cargo-block: yes}}
          - {given: {oil_fuel_capacity: ~}, expect: {assumes no-fuel-in-cargo-block: yes}}

  - clause: 4.3
    notes: [B 4.1]

  - clause: 4.4
    define:
      rho_n: DW / C
    notes: [B 4.1, C 1.2]
    examples:
      - name: The cargo is taken to weigh the whole deadweight
        like: imo-barge
        expect: {rho_n: 900 kg/m³ ± 0.5 kg/m³} # notes C 1.2.3

  - clause: 4.5
    attested by: administration
    attestation needed when:
      all of:
        - DW >= outflow_test_deadweight and tanks is given
        - >
          any of tanks where box is given and volume is not given and capacity is not given
          and permeability is given and permeability < 0.99 and is_cargo_tank
    notes: [B 5.1]
    examples:
      - name: Where O_M is tested, a permeability below 0.99 must be proven
        like: box-hull
        given: {deadweight: 5000, tanks: [{name: T1, use: cargo, permeability: 0.989}]}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {tanks: [{name: T1, permeability: 0.99}]}, expect: {verdict: not_applicable}}
          - {given: {deadweight: 4999}, expect: {verdict: not_applicable}}

  - clause: 4.6
    define:
      h:
        lesser of:
          - B / 15
          - 2.0 m
        at least: 1.0 m
      counted_wells:
        value: wells where well.bottom_clearance < 0.5 * h or well.small is given as no
        assuming: small-wells
        assuming when: well.small is not given
    readings:
      deep-wells:
        status: our reading
        figures: [15, 2.0, 1.0]
        applied: >
          h is that of regulation 19.3.2. A listed well that comes nearer to the bottom, or is said to be larger
          than it need be, sets its tank's z.
        why: Such a well cannot be ignored, so it is the tank's lowest point.
    examples:
      - name: h is a fifteenth of the breadth, from 1.0 m to 2.0 m
        given: {breadth: 24}
        expect: {h: 1.6 m}
        and then:
          - {given: {breadth: 14}, expect: {h: 1.0 m}}
          - {given: {breadth: 31}, expect: {h: 2.0 m}}
      - name: A small well is ignored down to half of h
        like: imo-barge
        given: {wells: [{name: W1, tank: CO1, bottom_clearance: 1.0}]}
        expect: {count of counted_wells: {CO1: 0, CO2: 0}}
        and then:
          - {given: {wells: [{name: W1, bottom_clearance: 0.999}]}, expect: {count of counted_wells: {CO1: 1, CO2: 0}}}
          - {given: {wells: [{name: W1, small: no}]}, expect: {count of counted_wells: {CO1: 1, CO2: 0}}}

  - clause: 5

  - clause: 5.1
    define:
      O_M: (0.4 * O_MS + 0.6 * O_MB) / C
    notes: [A 8.1, B 6.1, B 6.2, B 6.3, C 1.7.1]
    examples:
      - name: Side damage weighs 40 % and bottom damage 60 %
        like: imo-barge
        expect: {O_M: 0.07085 ± 0.00002} # (0.4 × 4172 + 0.6 × 1673) / 37721, which notes C 1.7.1 round to 0.071

  - clause: 5.2
    define:
      O_MB: 0.7 * O_MB_0 + 0.3 * O_MB_2_5
    notes: [A 7.5]
    examples:
      - name: The stranding without a tide weighs 70 %, and that with a falling tide 30 %
        like: imo-barge
        expect: {O_MB: 1673 m³ ± 0.5 m³} # notes C 1.6.8

  - clause: 6
    define:
      C3:
        cases:
          - when: longitudinal_bulkheads = 2 and bulkheads_continuous and outflow_method is simplified
            then: 0.77
          - otherwise: 1
      O_MS: C3 * sum of P_S * capacity over cargo_tanks
    attested by: surveyor
    attestation needed when:
      all of:
        - DW >= outflow_test_deadweight and longitudinal_bulkheads is given as 2
        - bulkheads_continuous and outflow_method is simplified
        - any of cargo_tanks where spans_cargo_breadth
    notes: [A 6.1, A 6.4]
    examples:
      - name: Bulkheads that leave a tank undivided may be only the inner hull, which earns nothing
        like: imo-barge
        given: {deadweight: 5000, longitudinal_bulkheads: 2, bulkheads_continuous: yes}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {bulkheads_continuous: no}, expect: {verdict: not_applicable}}
          - name: Two that part wing tanks from a centre tank need no such word
            given: {tanks: [{name: CO1, Y_p: 12}, {name: CO2, Y_s: 12, Y_p: 28, y: 12}]}
            expect: {verdict: not_applicable}
          - {given: {deadweight: 4999}, expect: {verdict: not_applicable}}
      - name: Exactly two bulkheads that run the whole cargo block cut the side outflow to 77 %
        like: imo-barge
        expect: {C3: 1, O_MS: 4172 m³ ± 1 m³} # notes C 1.4.2
        and then:
          - given: {longitudinal_bulkheads: 2, bulkheads_continuous: yes}
            expect: {C3: 0.77, O_MS: 3212 m³ ± 1 m³}
          - {given: {longitudinal_bulkheads: 2, bulkheads_continuous: no}, expect: {C3: 1}}
          - {given: {longitudinal_bulkheads: 3, bulkheads_continuous: yes}, expect: {C3: 1}}

  - clause: 7

  - clause: 7.1
    define:
      O_MB_0:
        cases:
          - when: outflow_method is scenarios
            then: mean_outflow(bottom_outflows(0 m))
          - otherwise: sum of P_B * C_DB * O_B(0 m) over cargo_tanks
    examples:
      - name: Without a tide, each outflow is weighed by the chance of a breach and by the oil caught below
        like: imo-barge
        expect: {O_MB_0: 1544 m³ ± 0.5 m³} # notes C 1.6.6

  - clause: 7.2
    define:
      O_MB_2_5:
        cases:
          - when: outflow_method is scenarios
            then: mean_outflow(bottom_outflows(-2.5 m))
          - otherwise: sum of P_B * C_DB * O_B(-2.5 m) over cargo_tanks
    readings:
      fall-of-tide:
        status: seen in translation
        language: en
        figures: [2.5]
        applied: The sum is taken for the fall of tide of paragraph 5.2.
        why: The English copy that was read has lost the formula.
    examples:
      - name: More runs out when the tide falls by 2.5 m
        like: imo-barge
        expect: {O_MB_2_5: 1974 m³ ± 1 m³} # notes C 1.6.7

  - clause: 7.3
    take: oil-left
    define:
      O_B(t_c):
        value: capacity - oil_left(h_c(t_c))
        at least: least_outflow
    examples:
      - name: The cargo above the level h_c runs out
        like: imo-barge
        expect: # notes C 1.6.3
          O_B(0 m): {CO1: 5471 m³ ± 1 m³, CO2: 16413 m³ ± 1 m³}
          O_B(-2.5 m): {CO1: 6993 m³ ± 1 m³, CO2: 20979 m³ ± 1 m³}

  - clause: 7.3.1

  - clause: 7.3.2
    define:
      rho_s: 1025 kg/m³
      g: 9.81 m/s²
      p:
        cases:
          - when: inert_gas_pressure = 0 kPa
            then: 0 kPa
          - otherwise: greater of inert_gas_pressure and 5 kPa
      h_c(t_c): ((d_S + t_c - Z_l) * rho_s - p / g) / rho_n
    notes: [B 7.1, C 1.6.2]
    acknowledged:
      - finding: jump
        in: p
        at: greater of inert_gas_pressure and 5 kPa
        why: The least pressure holds only where there is inert gas.
    examples:
      - name: The cargo stands as high as the sea outside can hold it against the inert gas
        like: imo-barge
        expect: {h_c(0 m): 7.406 m ± 0.0005 m, h_c(-2.5 m): 4.559 m ± 0.0005 m} # notes C 1.6.2
      - name: Inert gas counts as at least 5 kPa, and a ship without it has none
        given: {inert_gas_pressure: 0.001}
        expect: {p: 5 kPa}
        and then:
          - {given: {inert_gas_pressure: 7}, expect: {p: 7 kPa}}
          - {given: {inert_gas_pressure: 0}, expect: {p: 0 kPa}}

  - clause: 7.3.3
    define:
      least_outflow:
        cases:
          - when: on_bottom_shell
            then: 1 % * capacity
          - otherwise: 0 m³
    notes: [A 7.6]
    acknowledged:
      - finding: not-proved
        in: least_outflow
        at: 0 m³
        why: Only a tank on the bottom shell has a least outflow.
    examples:
      - name: A tank on the bottom shell loses 1 % even where the sea would hold back all its cargo
        given:
          draught: 9
          deadweight: 900
          inert_gas_pressure: 0
          tanks: [{name: CO1, use: cargo, capacity: 1000, Z_l: 0, Z_u: 8, z: 0}]
        expect: {O_B(0 m): 10 m³}
        and then:
          - {given: {tanks: [{name: CO1, Z_l: 1, z: 1}]}, expect: {least_outflow: 0 m³, O_B(0 m): 0 m³}}

  - clause: 7.4
    take: capture-factor
    notes: [A 7.7]

  - clause: 8
    define:
      P_S:
        for each: cargo_tanks
        cases:
          - {when: outflow_method is simplified, then: P_S_by_boundaries}
          - {when: outflow_method is subdivided, then: P_S_by_parts}
          - when: outflow_method is scenarios
            then: breach_probability(side_scenarios, side_view)
    examples:
      - name: The longer tank is the likelier to be breached from the side
        like: imo-barge
        expect: {P_S: {CO1: 0.0542 ± 0.00005, CO2: 0.1294 ± 0.00005}} # notes C 1.3.3

  - clause: 8.1
    only when: DW >= outflow_test_deadweight
    take: side-breach
    for each: cargo_tanks where needs_mirror
    needs: y_port
    notes: [A 4.4, A 5.1, C 1.3.3]
    examples:
      - name: Where the outflow is tested, a port tank that gives y alone needs its starboard twin
        like: imo-barge
        given: {deadweight: 5000, tanks: [{name: CO1, Y_s: 20, y: 20}]}
        expect: {verdict: undetermined, missing: [y_port]}
        and then:
          - given: {tanks: [{name: CO1 S, use: cargo, X_a: 20, X_f: 35, Z_l: 2, Y_s: 2, Y_p: 20, y: 2}]}
            expect: {verdict: complies}
          - {given: {deadweight: 4999.9}, expect: {verdict: not_applicable}}

  - clause: 8.2
    define:
      y_measured_above: 1.5 * h
    derive:
      y_starboard:
        when: box is given and y is not given and mid_deck
        then: gap_to_starboard(box, y_measured_above, flat_slope)
      y_port:
        when: box is given and mid_deck
        then: gap_to_port(box, y_measured_above, flat_slope)
    examples:
      - name: On a mid-deck tanker y is measured above 1.5 h
        like: box-hull
        given:
          mid_deck: yes
          tanks:
            - {name: T1, box: [{x: [40, 50], y: [-8, 6], z: [0, 6]}, {x: [40, 50], y: [-10, 10], z: [0, 1.999]}]}
        expect: {y_measured_above: 2 m, y_starboard: 2 m, y_port: 4 m}
        and then:
          - {given: {mid_deck: no}, expect: {y_starboard: 0 m, y_port: 0 m}}
    notes: [A 5.3, B 8.1]
    readings:
      measuring-y:
        status: interpretation
        applied: >
          y has no allowance at the bilge, unlike in regulation 12A. On a mid-deck tanker it is measured above
          1.5 h.
        figures: [1.5]
        why: Explanatory note B 8.1 shows it so.

  - clause: 8.3
    take: side-table
    notes: [A 4.2]
    readings:
      last-branch:
        status: misprint
        language: en
        prints: The last formula for P_Sy holds for y/B_S ≤ 0.1.
        applied: It holds from 0.1 upward.
        why: Regulation 12A has it so, and the other two formulas cover the lesser ratios.

  - clause: 9
    define:
      P_B:
        for each: cargo_tanks
        cases:
          - {when: outflow_method is simplified, then: P_B_by_boundaries}
          - {when: outflow_method is subdivided, then: P_B_by_parts}
          - when: outflow_method is scenarios
            then: breach_probability(bottom_scenarios, bottom_view)
    examples:
      - name: The longer tank, which lies further forward, is the likelier to be breached from below
        like: imo-barge
        expect: {P_B: {CO1: 0.0348 ± 0.00005, CO2: 0.1452 ± 0.00005}} # notes C 1.5.3

  - clause: 9.1
    take: bottom-breach
    notes: [A 5.2, C 1.5.3, C 2.3.3]

  - clause: 9.2
    define:
      z_B:
        cases:
          - when: any of counted_wells
            then: lesser of z and (least of well.bottom_clearance over counted_wells)
          - otherwise: {value: z, assuming: no-deep-wells, assuming when: wells is not given}
    notes: [B 9.1]
    examples:
      - name: A well that cannot be ignored is its tank's lowest point
        like: imo-barge
        given: {wells: [{name: W1, tank: CO1, bottom_clearance: 0.9}, {name: W2, tank: CO2, bottom_clearance: 1.0}]}
        expect: {z_B: {CO1: 0.9 m, CO2: 2 m}}
        and then:
          - {given: {tanks: [{name: CO1, z: 0.5}]}, expect: {z_B: {CO1: 0.5 m, CO2: 2 m}}}

  - clause: 9.3
    take: bottom-table
    notes: [A 4.2]

  - clause: 10
    only when: outflow_method is not simplified
    define:
      by_geometry: >
        box is given and (outflow_method is scenarios or none of parts)
        and X_a is not given and X_f is not given and Z_l is not given and Z_u is not given
        and Y_s is not given and Y_p is not given and z is not given
        and y is not given and y_starboard is not given and y_port is not given
      y_other_side:
        cases:
          - when: gives_y_alone
            then: {value: y, assuming: symmetrical-ship}
          - otherwise: y_port
      z_well:
        cases:
          - when: any of counted_wells
            then: least of well.bottom_clearance over counted_wells
          - otherwise: D_S
      side_view:
        built by: view_from_side
        given:
          where: outflow_method is not simplified and is_cargo_tank
          length: L
          breadth: B_S
          depth: D_S
          aft end: X_a
          fore end: X_f
          first edge: Z_l
          last edge: Z_u
          from starboard: y_starboard
          from port: y_other_side
          geometry: box
          by geometry: by_geometry
          parts: parts where not by_geometry
          part aft end: part.X_a
          part fore end: part.X_f
          part first edge: part.Z_l
          part last edge: part.Z_u
          part from starboard: part.y_starboard
          part from port:
            cases:
              - {when: gives_y_alone, then: part.y_starboard}
              - otherwise: part.y_port
      bottom_view:
        built by: view_from_below
        given:
          where: outflow_method is not simplified and (is_cargo_tank or (outflow_method is scenarios and may_catch_oil))
          length: L
          breadth: B_B
          depth: D_S
          aft end: X_a
          fore end: X_f
          first edge: Y_s
          last edge: Y_p
          from below: z
          at most: z_well
          geometry: box
          by geometry: by_geometry
          parts: parts where not by_geometry
          part aft end: part.X_a
          part fore end: part.X_f
          part first edge: part.Y_s
          part last edge: part.Y_p
          part from below: part.z
    notes: [A 1.9, B 10.1]
    readings:
      shape-of-a-tank:
        status: our reading
        applied: >
          Sub-compartments are the tank's parts, or else are cut from its geometry. Scenarios take the geometry first,
          and else the parts. A tank with neither is one block within its boundaries. A tank that gives any boundary
          or distance itself is not taken from its geometry. Distances are those of paragraphs 8.2 and 9.2, spot by
          spot, and a well that cannot be ignored lowers the whole tank.
        why: A figure in the ship file prevails over a derived one, and the file does not say where a well lies.
    examples:
      - name: A well that cannot be ignored lowers every part of its tank
        like: imo-barge
        given:
          outflow_method: subdivided
          tanks: [{name: CO1, parts: [{name: Aft, X_f: 25}, {name: Fore, X_a: 25, z: 4}]}]
          wells: [{name: W1, tank: CO1, bottom_clearance: 0.8}]
        expect: {P_B: {CO1: 0.083351 ± 0.000001, CO2: 0.1452 ± 0.00005}} # 0.161 × 0.982 × (1 − 0.4728)
      - name: Geometry is used unless the tank gives a distance itself, or parts for its sub-compartments
        given:
          outflow_method: subdivided
          length: 100
          breadth: 40
          depth: 20
          hull: box
          tanks: [{name: CO1, use: cargo, box: {x: [20, 35], y: [-18, 18], z: [2, 20]}}]
        expect: {by_geometry: yes}
        and then:
          - {given: {tanks: [{name: CO1, z: 1}]}, expect: {by_geometry: no}}
          - {given: {tanks: [{name: CO1, parts: [{name: Whole}]}]}, expect: {by_geometry: no}}
          - given: {outflow_method: scenarios, tanks: [{name: CO1, parts: [{name: Whole}]}]}
            expect: {by_geometry: yes}

  - clause: 10.1
    only when: outflow_method is subdivided
    define:
      P_S_by_parts:
        built by: sub_compartments
        given:
          where: outflow_method is subdivided
          view: side_view
          wholly aft: P_Sa
          wholly forward: P_Sf
          wholly short: P_Sl
          wholly past: P_Su
          no deeper: P_Sy
      P_B_by_parts:
        built by: sub_compartments
        given:
          where: outflow_method is subdivided
          view: bottom_view
          wholly aft: P_Ba
          wholly forward: P_Bf
          wholly short: P_Bs
          wholly past: P_Bp
          no deeper: P_Bz
    notes: [B 10.2, B 10.3]
    readings:
      cutting-until-settled:
        status: our reading
        applied: >
          Geometry is cut at its steps and into even slices, which are halved in each direction until the probability
          changes by no more than 0.2 %, or there are 512. A sub-compartment takes the least distance of its corners,
          and counts only where it covers both ranges of probability.
        why: The text sets no number of sub-compartments. The result falls as they are added, so it errs on the high side.
    examples:
      - name: Four sub-compartments of a tapering tank give IMO's figure, and one gives that of paragraph 8
        given:
          outflow_method: subdivided
          length: 300
          breadth: 60
          depth: 30
          tanks:
            - name: T
              use: cargo
              X_a: 60
              X_f: 120
              Z_l: 0
              Z_u: 30
              y: 3
              parts:
                - {name: First, X_f: 75}
                - {name: Second, X_a: 75, X_f: 90, y: 6}
                - {name: Third, X_a: 90, X_f: 105, y: 9}
                - {name: Fourth, X_a: 105, y: 12}
        expect: {P_S: 0.041716} # notes B 10.3.1
        and then:
          - {given: {tanks: [{name: T, parts: ~}]}, expect: {P_S: 0.066766}}
          - name: With its distance from port too, the tank takes the mean of both sides
            given: {tanks: [{name: T, y_port: 3}]}
            expect: {P_S: 0.054241} # (0.041716 + 0.066766) / 2
      - name: Where half the floor is raised, only the rest of its range of probability counts at the lower floor
        like: imo-barge
        given:
          outflow_method: subdivided
          longitudinal_bulkheads: 2
          bulkheads_continuous: yes
          tanks: [{name: CO1, parts: [{name: Starboard, Y_p: 20}, {name: Port, Y_s: 20, z: 4}]}]
        expect: # 0.161 × ((0.656 − 0.009) × 0.22 + (0.991 − 0.656) × 0.11)
          P_B: {CO1: 0.02884959, CO2: 0.1452 ± 0.00005}
          C3: 1

  - clause: 10.2
    only when: outflow_method is scenarios
    take: densities
    define:
      may_catch_oil: (use is ballast or void) and X_f > block_aft and X_a < block_fore and Z_l < d_B
      bottom_spaces:
        value: tanks where is_cargo_tank or may_catch_oil
        if none: unknown
      side_scenarios:
        built by: damage_scenarios
        given:
          where: outflow_method is scenarios
          among: cargo_tanks
          view: side_view
          holds oil: is_cargo_tank
          place along: side_location_density
          extent along: side_length_density
          place across: side_vertical_location_density
          extent across: side_height_density
          penetration: side_penetration_density
      bottom_scenarios:
        built by: damage_scenarios
        given:
          where: outflow_method is scenarios
          among: bottom_spaces
          view: bottom_view
          holds oil: is_cargo_tank
          place along: bottom_location_density
          extent along: bottom_length_density
          place across: bottom_transverse_location_density
          extent across: bottom_width_density
          penetration: bottom_penetration_density
    notes: [A 3]
    readings:
      densities-of-the-guidelines:
        status: not held
        figures: [0.05, 0.1, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.56, 0.8, 0.9, 1.1, 1.4, 1.5, 3.83, 4, 4.5, 5, 6.65, 9.44,
                  10.4, 11.1, 11.95, 12, 13.33, 14.5, 24.96, 31.5, 84.5, 88.8, 134, 399.2]
        applied: The densities are those of resolution MEPC.110(49).
        why: The Annex only refers to those guidelines, and their full text is not held.
      integrating:
        status: our reading
        applied: >
          Each density is scaled to a whole of 1, and the probability of each set of breached spaces is integrated
          from their boundaries. Where geometry makes a distance vary, it is measured on a grid, which is halved in
          each direction until no cargo tank's probability changes by more than 0.2 %, or the steps are 1/512 of the
          length and 1/128 of the depth or breadth.
        why: The densities' coefficients are rounded, and a curved tank has no boundaries that give its probability.
    examples:
      - name: On boxes, the densities give the probabilities of the tables, but for their rounding
        like: imo-barge
        given: {outflow_method: scenarios}
        expect: # notes B 10.1.2, C 1.3.3 and C 1.5.3
          P_S: {CO1: 0.0542 ± 0.0003, CO2: 0.1294 ± 0.0003}
          P_B: {CO1: 0.0348 ± 0.0003, CO2: 0.1452 ± 0.0003}
      - name: A space may catch oil if it overlaps the cargo block and starts below d_B
        like: imo-barge
        given: {tanks: [{name: WB, use: ballast, X_a: 10, X_f: 20.01, Z_l: 5.99}]}
        expect: {count of tanks where may_catch_oil: 1}
        and then:
          - {given: {tanks: [{name: WB, X_f: 20}]}, expect: {count of tanks where may_catch_oil: 0}}
          - {given: {tanks: [{name: WB, Z_l: 6}]}, expect: {count of tanks where may_catch_oil: 0}}
          - {given: {tanks: [{name: WB, X_a: 80, X_f: 90}]}, expect: {count of tanks where may_catch_oil: 0}}

  - clause: 10.3
    only when: outflow_method is scenarios
    define:
      may_be_caught: is_cargo_tank and non_oil_below and not on_bottom_shell
      share_escaping:
        cases:
          - when: may_be_caught and shielding_spaces(bottom_scenarios, bottom_view) = 0
            then: {value: C_DB, assuming: no-space-listed-below}
          - otherwise: 1
      flooded_volume(t_c):
        cases:
          - when: volume_table is given or box is given
            then: value_at(volume_table, d_S + t_c)
          - otherwise:
              value: volume * (d_S + t_c - Z_l) / (Z_u - Z_l)
              assuming: prismatic-tank
        at least: 0 m³
        at most: volume
      oil_moved(t_c):
        cases:
          - when: is_cargo_tank
            then: share_escaping * O_B(t_c)
          - otherwise: 50 % * flooded_volume(t_c)
      side_outflows:
        built by: scenario_outflows
        given: {scenarios: side_scenarios, among: cargo_tanks, view: side_view, volume: capacity, may be caught: no}
      bottom_outflows(t_c):
        built by: scenario_outflows
        given:
          scenarios: bottom_scenarios
          among: bottom_spaces
          view: bottom_view
          volume: oil_moved(t_c)
          may be caught: may_be_caught
      P_0: 0.4 * no_breach_probability(side_scenarios) + 0.6 * no_breach_probability(bottom_scenarios)
      O_ES: extreme_outflow(side_outflows, worst_share)
      O_EB: >
        0.7 * extreme_outflow(bottom_outflows(0 m), worst_share)
        + 0.3 * extreme_outflow(bottom_outflows(-2.5 m), worst_share)
      worst_share: 10 %
      O_E: (0.4 * O_ES + 0.6 * O_EB) / C
      E: 0.5 * P_0 / P_0R(DW) + 0.4 * (0.01 + O_MR(DW)) / (0.01 + O_M) + 0.1 * (0.025 + O_ER(DW)) / (0.025 + O_E)
    table:
      columns: [reference_deadweight, P_0R, O_MR, O_ER]
      beyond the ends: end value
      rows:
        - [5000 t, 0.81, 0.013, 0.098]
        - [60000 t, 0.81, 0.012, 0.089]
        - [150000 t, 0.79, 0.014, 0.101]
        - [283000 t, 0.77, 0.012, 0.077]
    notes: [A 2.2, A 2.3, A 7.7]
    readings:
      method-of-the-guidelines:
        status: seen in translation
        figures: [5000, 60000, 150000, 283000, 0.81, 0.79, 0.77, 0.012, 0.013, 0.014, 0.077, 0.089, 0.098, 0.101, 0.01,
                  0.025, 0.1, 0.3, 0.4, 0.5, 0.6, 0.7, 2.5, 10, 50]
        applied: The weights, the index and the reference ships are those of resolution MEPC.110(49).
        why: The Annex only refers to those guidelines, and their English text was not seen.
      index-only-reported:
        status: our reading
        applied: P_0, O_E and E are reported, and decide no verdict. The limit remains that on O_M in paragraph 3.1.
        why: >
          Explanatory note B 10.1.1 offers the scenarios as a way to find O_M. An index of at least 1 is the test of
          an alternative design under regulation 19.5, which IMO itself approves.
      combining-scenarios:
        status: our reading
        applied: >
          P_0 is the probability that no cargo tank is breached. P_0 and O_E are found for side damage and for each
          tide, and then weighted as in paragraph 5. The reference ships are interpolated in deadweight, and beyond
          their ends the nearest is taken.
        why: The explanatory notes give only the outline of resolution MEPC.110(49), whose full text is not held.
      oil-caught-below:
        status: our reading
        applied: >
          A breached ballast tank or void that lies wholly or partly below a breached cargo tank floods to the level
          of the sea, half with oil. Such spaces catch no more than runs out above them, and nothing from a tank that
          paragraph 7.4 gives no credit. A tank with no such space listed below it takes C_DB. The ship stays aground
          at d_S, upright and on an even keel.
        why: >
          Explanatory note A 7.7.2 gives the half, but not the level. Oil lighter than the sea would stand higher, so
          less is counted as caught.
    acknowledged:
      - finding: not-proved
        in: [share_escaping, oil_moved]
        why: Whether a space lies below a tank, and whether a tank holds cargo, are steps by their nature.
    examples:
      - name: The reference ships are those of the guidelines, with straight lines between them
        expect: {
          P_0R(5000 t): 0.81, O_MR(5000 t): 0.013, O_ER(5000 t): 0.098,
          P_0R(60000 t): 0.81, O_MR(60000 t): 0.012, O_ER(60000 t): 0.089,
          P_0R(150000 t): 0.79, O_MR(150000 t): 0.014, O_ER(150000 t): 0.101,
          P_0R(283000 t): 0.77, O_MR(283000 t): 0.012, O_ER(283000 t): 0.077,
          O_ER(32500 t): 0.0935 ± 1e-10, O_ER(105000 t): 0.095, O_ER(216500 t): 0.089, O_ER(300000 t): 0.077}
      - name: One tank from end to end is breached by every damage that goes deep enough
        given: # P_S is 1 − 0.944 and P_B 1 − 0.945. The sea holds back 2000 m³, and 750 m³ at low tide.
          outflow_method: scenarios
          length: 100
          breadth: 40
          depth: 20
          draught: 9
          deadweight: 7533.75
          inert_gas_pressure: 0
          tanks:
            - {name: CO, use: cargo, volume: 7500, X_a: 0, X_f: 100, Z_l: 5, Z_u: 20, Y_s: 0, Y_p: 40, y: 8, z: 5,
               non_oil_below: yes}
        expect:
          P_B: 0.055
          O_MB_0: 176.55 m³ # 0.055 × 0.6 × 5350
          O_MB_2_5: 217.8 m³ # 0.055 × 0.6 × 6600
          O_EB: 1889.25 m³ # (0.7 × 176.55 + 0.3 × 217.8) / 0.1
        and then:
          - name: With one tank, the figures follow from its two probabilities alone
            given: {draught: 4, tanks: [{name: CO, Z_l: 0, volume: 10000}], deadweight: 10045}
            expect: # The sea holds back the same volumes, of 9800 m³.
              P_0: 0.9446 # 0.4 × 0.944 + 0.6 × 0.945
              O_M: 0.03891684 # (0.4 × 0.056 × 9800 + 0.6 × 0.055 × 0.6 × (0.7 × 7800 + 0.3 × 9050)) / 9800
              O_E: 0.3891684 # Ten times that, as fewer than a tenth of the damages breach the tank.
              E: 0.7999094 # with P_0R 0.81, O_MR 0.01290827 and O_ER 0.09717445
          - name: A double bottom catches half of what floods it
            given:
              draught: 4
              tanks: [{name: DB, use: ballast, volume: 5000, X_a: 0, X_f: 100, Z_l: 0, Z_u: 5, Y_s: 0, Y_p: 40, z: 0}]
            expect:
              O_MB_0: 294.25 m³ # 0.055 × (7350 − 4000 / 2)
              O_MB_2_5: 363 m³ # 0.055 × (7350 − 1500 / 2)
      - name: A space floods to the level of the sea, from empty to full
        given: {draught: 4, tanks: [{name: DB, volume: 1000, Z_l: 1, Z_u: 5}]}
        expect: {flooded_volume(0 m): 750 m³, flooded_volume(-4 m): 0 m³, flooded_volume(2 m): 1000 m³}
        and then:
          - given: {tanks: [{name: DB, volume_table: [[1, 0], [3, 800], [5, 1000]]}]}
            expect: {flooded_volume(0 m): 900 m³, flooded_volume(-2 m): 400 m³}
          - name: A drawn space has its own volume at each level
            given:
              length: 100
              breadth: 20
              depth: 10
              hull: box
              tanks:
                - {name: DB, volume: ~, Z_l: ~, Z_u: ~,
                   box: [{x: [40, 50], y: [-10, 10], z: [0, 1]}, {x: [40, 50], y: [8, 10], z: [1, 10]}]}
            expect: {flooded_volume(0 m): 257.4 m³} # 0.99 × (200 + 60)

  - clause: 11

  - clause: 11.1
    define:
      cargo_pipes: pipes where is_cargo_tank
    for each: >
      cargo_pipes where pipe.through_cargo_tank
      and (pipe.side_clearance < 0.30 * B_S or pipe.bottom_clearance < 0.30 * D_S)
    require:
      - pipe.valve
      - pipe.closed_at_sea
    attested by: surveyor
    attestation needed when:
      value: (cargo_pipes where pipe.purpose is oil) are not listed
      assuming: all-pipes-listed
      assuming when: the ship has cargo_pipes where pipe.purpose is oil
    examples:
      - name: A pipe through a cargo tank needs a valve if it is nearer than 0.30 B_S or 0.30 D_S to the shell
        like: imo-barge
        given:
          pipes: [{name: P1, tank: CO1, through_cargo_tank: yes, side_clearance: 12, bottom_clearance: 6, valve: no}]
        expect: {verdict: complies}
        and then:
          - {given: {pipes: [{name: P1, side_clearance: 11.99}]}, expect: {verdict: fails}}
          - {given: {pipes: [{name: P1, bottom_clearance: 5.99}]}, expect: {verdict: fails}}
          - {given: {pipes: [{name: P1, bottom_clearance: 3, through_cargo_tank: no}]}, expect: {verdict: complies}}
      - name: The valve must be shut at sea
        like: imo-barge
        given:
          pipes: [{name: P1, tank: CO1, through_cargo_tank: yes, side_clearance: 3, valve: yes, closed_at_sea: yes}]
        expect: {verdict: complies}
        and then:
          - {given: {pipes: [{name: P1, closed_at_sea: no}]}, expect: {verdict: fails}}
      - name: Piping is left to the surveyor unless the ship file lists it, or says that there is none
        like: imo-barge
        expect: {verdict: needs_attestation}
        and then:
          - given: {attested: [{regulation: accidental-outflow, clause: 11.1, holds: yes}]}
            expect: {verdict: complies}
          - {given: {pipes: []}, expect: {verdict: complies}}

  - clause: 11.2
