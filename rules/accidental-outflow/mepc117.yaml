format: 1
regulation: accidental-outflow
edition: mepc117
number: 23
uses: [ship-classes]
reports: [C, rho_n, max_length, P_S, P_B, O_MS, O_MB_0, O_MB_2_5, O_MB, O_M, O_M_limit]

clauses:
  - clause: 1
    applies when: is_oil_tanker and delivered_from_january_2010

  - clause: 2
    define:
      d_B: 30 % * D_S

  - clause: 3
    define:
      outflow_test_deadweight: 5000 t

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

  - clause: 4

  - clause: 4.1
    define:
      block_tanks:
        value: tanks where use is cargo or slop
        if none: unknown
      block_aft: least of X_a over block_tanks
      block_fore: greatest of X_f over block_tanks

  - clause: 4.2
    define:
      is_cargo_tank: use is cargo or slop or (use is fuel and X_f > block_aft and X_a < block_fore)
      cargo_tanks:
        value: tanks where is_cargo_tank
        if none: unknown
      C:
        value: sum of capacity over cargo_tanks
        assuming: no-fuel-in-cargo-block
        assuming when: not (any of tanks where use is fuel) and (oil_fuel_capacity is not given or oil_fuel_capacity > 0 m³)
    readings:
      within-the-block:
        status: our reading
        applied: >
          A fuel tank lies within the cargo block if it overlaps the block in length at all. It then counts as a
          cargo tank in every paragraph.
        why: The text does not say how much of the tank must lie there.

  - clause: 4.3
    notes: [B 4.1]

  - clause: 4.4
    define:
      rho_n: DW / C
    notes: [B 4.1, C 1.2]

  - clause: 4.5
    notes: [B 5.1]

  - clause: 4.6
    define:
      h:
        lesser of:
          - B / 15
          - 2.0 m
        at least: 1.0 m
      counted_wells: wells where well.bottom_clearance < 0.5 * h or (well.small is given and not well.small)
    readings:
      deep-wells:
        status: our reading
        applied: >
          h is that of regulation 19.3.2. A listed well that comes nearer to the bottom, or is said to be larger
          than it need be, sets its tank's z.
        why: Such a well cannot be ignored, so it is the tank's lowest point.

  - clause: 5

  - clause: 5.1
    define:
      O_M: (0.4 * O_MS + 0.6 * O_MB) / C
    notes: [A 8.1, B 6.1, B 6.2, B 6.3, C 1.7.1]

  - clause: 5.2
    define:
      O_MB: 0.7 * O_MB_0 + 0.3 * O_MB_2_5
    notes: [A 7.5]

  - clause: 6
    define:
      C3:
        cases:
          - when: longitudinal_bulkheads = 2 and bulkheads_continuous and outflow_method is simplified
            then: 0.77
          - otherwise: 1
      O_MS: C3 * sum of P_S * capacity over cargo_tanks
    notes: [A 6.1, A 6.4]

  - clause: 7

  - clause: 7.1
    define:
      O_MB_0: sum of P_B * C_DB * O_B(0 m) over cargo_tanks

  - clause: 7.2
    define:
      O_MB_2_5: sum of P_B * C_DB * O_B(-2.5 m) over cargo_tanks

  - clause: 7.3
    take: oil-left
    define:
      O_B(t_c):
        value: capacity - oil_left(h_c(t_c))
        at least: least_outflow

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

  - clause: 7.3.3
    define:
      least_outflow:
        cases:
          - when: on_bottom_shell
            then: 1 % * capacity
          - otherwise: 0 m³
    notes: [A 7.6]

  - clause: 7.4
    take: capture-factor
    notes: [A 7.7]

  - clause: 8
    define:
      P_S:
        for each: cargo_tanks
        value: P_S_by_boundaries

  - clause: 8.1
    only when: DW >= outflow_test_deadweight
    take: side-breach
    for each: cargo_tanks where needs_mirror
    require: y_port is worked out
    notes: [A 4.4, A 5.1, C 1.3.3]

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

  - clause: 11.2
