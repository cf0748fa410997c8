format: 1
regulation: accidental-outflow
edition: mepc117
number: 23
uses: [ship-classes]
reports: [C, rho_n, max_length, P_S, P_B, O_MS, O_MB_0, O_MB_2_5, O_MB, O_M, O_M_limit]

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

  - clause: 2
    define:
      d_B: 30 % * D_S
    examples:
      - name: The waterline d_B lies at 30 % of the depth
        given: {depth: 29.55}
        expect: {d_B: 8.865 m} # notes C 2.1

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
        assuming when: >
          not (any of tanks where use is fuel) and (oil_fuel_capacity is not given or oil_fuel_capacity > 0 m³)
    readings:
      within-the-block:
        status: our reading
        applied: >
          A fuel tank lies within the cargo block if it overlaps the block in length at all. It then counts as a
          cargo tank in every paragraph.
        why: The text does not say how much of the tank must lie there.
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
    notes: [B 5.1]

  - clause: 4.6
    define:
      h:
        lesser of:
          - B / 15
          - 2.0 m
        at least: 1.0 m
      counted_wells:
        value: wells where well.bottom_clearance < 0.5 * h or (well.small is given and not well.small)
        assuming: small-wells
        assuming when: well.small is not given
    readings:
      deep-wells:
        status: our reading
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
    notes: [A 6.1, A 6.4]
    examples:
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
      O_MB_0: sum of P_B * C_DB * O_B(0 m) over cargo_tanks
    examples:
      - name: Without a tide, each outflow is weighed by the chance of a breach and by the oil caught below
        like: imo-barge
        expect: {O_MB_0: 1544 m³ ± 0.5 m³} # notes C 1.6.6

  - clause: 7.2
    define:
      O_MB_2_5: sum of P_B * C_DB * O_B(-2.5 m) over cargo_tanks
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
      - finding: jump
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
        value: P_S_by_boundaries
    examples:
      - name: The longer tank is the likelier to be breached from the side
        like: imo-barge
        expect: {P_S: {CO1: 0.0542 ± 0.00005, CO2: 0.1294 ± 0.00005}} # notes C 1.3.3

  - clause: 8.1
    only when: DW >= outflow_test_deadweight
    take: side-breach
    for each: cargo_tanks where needs_mirror
    require: y_port is worked out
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
    notes: [A 5.3, B 8.1]
    readings:
      measuring-y:
        status: interpretation
        applied: >
          y has no allowance at the bilge, unlike in regulation 12A. On a mid-deck tanker the ship file must give y
          as measured above 1.5 h.
        why: Explanatory note B 8.1 shows it so.

  - clause: 8.3
    take: side-table
    notes: [A 4.2]

  - clause: 9
    define:
      P_B:
        for each: cargo_tanks
        value: P_B_by_boundaries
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
          - otherwise: z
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
    notes: [A 1.9, B 10.1]

  - clause: 10.1
    notes: [B 10.2, B 10.3]

  - clause: 10.2
    notes: [A 3]

  - clause: 10.3
    notes: [A 2.2, A 2.3]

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
      value: not (pipes is none or any of tanks where any of cargo_pipes where pipe.purpose is oil)
      assuming: all-pipes-listed
      assuming when: any of tanks where any of cargo_pipes where pipe.purpose is oil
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
