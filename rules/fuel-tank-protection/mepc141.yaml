format: 1
regulation: fuel-tank-protection
edition: mepc141
number: 12A
source: Resolution MEPC.141(54), annex, section 2
new regulation: yes
uses: [ship-classes]
reports: [C, d_P, h, w, P_S, P_B, O_MS, O_MB_0, O_MB_2_5, O_MB, O_M, O_M_limit]

clauses:
  - clause: 1
    define:
      least_fuel_capacity: 600 m³
    applies when: C >= least_fuel_capacity and delivered_from_august_2010
    readings:
      lt-built:
        status: translation differs
        language: lt
        prints: The regulation binds ships built by the date.
        applied: It binds ships delivered by the date, as 1.28.9 defines them.
        why: The English text governs.

  - clause: 2
    readings:
      lt-yields-to-19:
        status: translation differs
        language: lt
        prints: The rules on where fuel tanks lie do not apply wherever regulation 19 applies.
        applied: Both regulations apply, and 19 prevails if they conflict.
        why: The English text governs.

  - clause: 3
  - clause: 3.1
  - clause: 3.2
  - clause: 3.3

  - clause: 3.4
    define:
      d_P: light_draught + 60 % * (d_S - light_draught)

  - clause: 3.5
    define:
      d_B: 30 % * D_S

  - clause: 3.6
  - clause: 3.7
  - clause: 3.8
  - clause: 3.9
    readings:
      lt-keel-line:
        status: translation differs
        language: lt
        prints: The depth is measured from the keel line.
        applied: It is measured from the top of the keel.
        why: The English text governs.
  - clause: 3.10

  - clause: 3.11
    define:
      fuel_tanks:
        value: tanks where use is fuel
        if none: unknown
    readings:
      lt-overflow-tanks:
        status: translation differs
        language: lt
        prints: Tanks that cannot carry fuel do not count, and the example is a permeable tank.
        applied: Tanks that hold no fuel in normal service do not count, such as overflow tanks.
        why: The English text governs.

  - clause: 3.12
    define:
      small_tank_capacity: 30 m³
      small_tanks: fuel_tanks where capacity <= small_tank_capacity

  - clause: 3.13
    define:
      listed_capacity:
        value: sum of capacity over fuel_tanks
        assuming: all-fuel-tanks-listed
        assuming when: oil_fuel_capacity is not given
      C:
        cases:
          - when: listed_capacity is known
            then: listed_capacity
          - when: listed_capacity is not known and oil_fuel_capacity is not given and any of tanks where use is fuel
            then: listed_capacity
          - otherwise: oil_fuel_capacity

  - clause: 3.14 # facts.yaml turns a volume into a capacity

  - clause: 4
    define:
      most_left_out: 600 m³
      named: excluded_as_small is given and excluded_as_small
      kept_in: excluded_as_small is given and not excluded_as_small
      all_may_be_left_out: (sum of capacity over small_tanks where not kept_in) <= most_left_out
      named_may_be_left_out: (sum of capacity over small_tanks where named) <= most_left_out
      left_out:
        all of:
          - capacity <= small_tank_capacity
          - (all_may_be_left_out and not kept_in) or (named and named_may_be_left_out)
      covered_tanks: fuel_tanks where not left_out
    readings:
      small-tanks:
        status: our reading
        applied: >
          Small tanks count in C but are left out of every other paragraph, the outflow sums included. If together
          they hold too much, none is left out unless the ship file names which. One that it keeps in stays in.
        why: The text caps what may be left out, and does not say who chooses.

  - clause: 5
    define:
      largest_tank: 2500 m³
    for each: covered_tanks
    require: capacity <= largest_tank

  - clause: 6
    except when: type is self_elevating_drilling_unit
    define:
      h_minimum: 0.76 m
      h:
        lesser of:
          - B / 20
          - 2.0 m
        at least: h_minimum
    for each: covered_tanks
    require: bottom_clearance >= h
    readings:
      measuring-h:
        status: interpretation
        applied: h is measured square to the moulded bottom shell, and a skeg gives no protection.
        why: A unified interpretation says so.
      lt-cargo-tank:
        status: translation differs
        language: lt
        prints: The boundary at the bilge is that of a cargo tank, and the exception is for automatic drilling gear.
        applied: The boundary is the fuel tank's, and the exception is for self-elevating drilling units.
        why: The English text governs.

  - clause: 7
    only when: C < large_fuel_capacity
    define:
      large_fuel_capacity: 5000 m³
      w_7_minimum:
        cases:
          - when: capacity < 500 m³
            then: 0.76 m
          - when: capacity >= 500 m³
            then: 1.0 m
      w_7:
        value: 0.4 m + 2.4 m * C / 20000 m³
        at least: w_7_minimum
    for each: covered_tanks
    require: side_clearance >= w_7
    readings:
      twenty-thousand:
        status: misprint
        prints: C/20.000
        applied: The divisor is twenty thousand.
        why: Paragraph 8 and the Lithuanian print have it so.
      lt-nowhere-less:
        status: translation differs
        language: lt
        prints: In paragraphs 7 and 8 the distance is w.
        applied: It is nowhere less than w.
        why: The English text governs.

  - clause: 8
    only when: C >= large_fuel_capacity
    define:
      w_8_minimum: 1.0 m
      w_8:
        lesser of:
          - 0.5 m + 1 m * C / 20000 m³
          - 2.0 m
        at least: w_8_minimum
    for each: covered_tanks
    require: side_clearance >= w_8

  - clause: 9
    define:
      w:
        for each: covered_tanks
        cases:
          - when: C < large_fuel_capacity
            then: w_7
          - when: C >= large_fuel_capacity
            then: w_8
      fuel_pipes: pipes where use is fuel and not left_out and pipe.purpose is oil
    for each: fuel_pipes where pipe.bottom_clearance < h or pipe.side_clearance < w
    require:
      - pipe.valve
      - pipe.remote_control
      - pipe.fails_closed
      - pipe.closed_at_sea
    attested by: surveyor
    attestation needed when:
      value: not (pipes is none or any of tanks where any of fuel_pipes)
      assuming: all-pipes-listed
      assuming when: any of tanks where any of fuel_pipes
    readings:
      valves-and-air-pipes:
        status: interpretation
        applied: >
          A valve may sit as a suction well does, at half of h; the ship file's "valve" says that it sits where
          it may. Air and overflow pipes are not fuel piping.
        why: Unified interpretations say so.
      lt-transfers:
        status: translation differs
        language: lt
        prints: The valves may be opened while a cargo of oil fuel is transshipped.
        applied: They may be opened for any transfer of oil fuel.
        why: The English text governs.

  - clause: 10
    define:
      fuel_wells: wells where use is fuel and not left_out
    for each: fuel_wells where well.bottom_clearance < h
    require:
      - well.bottom_clearance >= 0.5 * h
      - well.small
    attested by: surveyor
    attestation needed when:
      value: not (wells is none or any of tanks where any of fuel_wells)
      assuming: all-wells-listed
      assuming when: any of tanks where any of fuel_wells

  - clause: 11
    alternative to: [6, 7, 8]
    readings:
      lt-may:
        status: translation differs
        language: lt
        prints: Ships may meet the outflow standard.
        applied: A ship that does not take the first route must meet it.
        why: The English text governs.

  - clause: 11.1
    define:
      O_M_limit:
        cases:
          - when: C < large_fuel_capacity
            then: 0.0157 - 1.14e-6 * (C in m³)
          - when: C >= large_fuel_capacity
            then: 0.010
    require: O_M < O_M_limit
    readings:
      range-signs:
        status: misprint
        prints: 600 m³ = C < 5,000 m³ and C = 5,000 m³
        applied: The first limit holds from 600 m³, and the second from 5,000 m³ upward.
        why: The print lost the signs for "at most" and "at least".
      strict-limit:
        status: unconfirmed
        applied: A ship exactly on the limit fails, as the resolution prints it.
        why: The consolidated edition of 2017 may allow equality. We have not seen it.

  - clause: 11.2
  - clause: 11.2.1
    readings:
      lt-trim:
        status: translation differs
        language: lt
        prints: Stability and deviation are disregarded.
        applied: The ship has no trim or heel.
        why: The English text governs.
  - clause: 11.2.2

  - clause: 11.2.3
    define:
      rho_n:
        value: fuel_density
        at most: 1000 kg/m³
    readings:
      stated-density:
        status: our reading
        applied: >
          A lower fuel density in the ship file is taken as one that the ship is restricted to. A higher one is not
          used.
        why: The text allows only a lesser value, and only under such a restriction.

  - clause: 11.2.4
    readings:
      lt-impermeability:
        status: translation differs
        language: lt
        prints: The figure is called an impermeability.
        applied: It is the permeability.
        why: The English text governs.

  - clause: 11.3

  - clause: 11.3.1
    define:
      O_M: (0.4 * O_MS + 0.6 * O_MB) / C
    readings:
      lt-mean:
        status: translation differs
        language: lt
        prints: The two outflows are not called means, and O_M is called unmeasurable.
        applied: They are mean outflows, and O_M has no dimension.
        why: The English text governs.

  - clause: 11.3.2
    define:
      O_MB: 0.7 * O_MB_0 + 0.3 * O_MB_2_5
    readings:
      lt-lost-digit:
        status: translation differs
        language: lt
        prints: The formula has O_MB(2,).
        applied: It is the outflow after the fall of tide.
        why: The English text governs.

  - clause: 11.4
    define:
      O_MS: sum of P_S * capacity over covered_tanks

  - clause: 11.5

  - clause: 11.5.1
    define:
      O_MB_0: sum of P_B * C_DB * O_B(0 m) over covered_tanks
    readings:
      lt-side-for-bottom:
        status: translation differs
        language: lt
        prints: P_B is the probability of a breach by side damage.
        applied: It is that of a breach by bottom damage.
        why: The English text governs.

  - clause: 11.5.2
    define:
      O_MB_2_5: sum of P_B * C_DB * O_B(-2.5 m) over covered_tanks

  - clause: 11.5.3
    take: oil-left
    define:
      O_B(t_C):
        value: capacity - oil_left(h_F(t_C))
        at least: least_outflow
        at most: capacity
    readings:
      outflow-bounds:
        status: our reading
        applied: Outflow is never negative, and never more than the tank's capacity.
        why: The text gives the level that is left, and bounds the outflow only for tanks on the bottom shell.

  - clause: 11.5.3.1

  - clause: 11.5.3.2
    define:
      rho_S: 1025 kg/m³
      h_F(t_C): (d_P + t_C - Z_l) * (rho_S / rho_n)
    readings:
      lost-densities:
        status: misprint
        prints: A question mark stands for each Greek letter.
        applied: The two are the densities of seawater and of the fuel.
        why: The Lithuanian print has the letters.
      lt-pressure:
        status: translation differs
        language: lt
        prints: The nominal density is called a pressure.
        applied: It is a density.
        why: The English text governs.
      lt-seawater:
        status: translation differs
        language: lt
        prints: Seawater has 1,025 kg/m³, in a print that uses the decimal comma.
        applied: The comma parts the thousands.
        why: The English text governs.

  - clause: 11.5.3.3
    define:
      Y_B_inboard: lesser of B_B / 5 and 11.5 m
      H_W_inboard:
        value: B_B / 50
        at most: 0.4 m
      H_W: 1.0 m + (H_W_inboard - 1.0 m) * (lesser of Y_B / Y_B_inboard and 1)
      least_outflow:
        cases:
          - when: on_bottom_shell
            then: H_W * A
          - otherwise: 0 m³
    readings:
      lt-design-area:
        status: translation differs
        language: lt
        prints: A is a design area.
        applied: It is the projected area.
        why: The English text governs.

  - clause: 11.5.4
    take: capture-factor

  - clause: 11.6
    define:
      P_S:
        for each: covered_tanks
        value: P_S_by_boundaries

  - clause: 11.6.1
    take: side-breach
    for each: covered_tanks where needs_mirror
    require: y_port is worked out
    notes: [B 6.1, B 6.2]

  - clause: 11.6.2
    readings:
      lt-fore-and-aft:
        status: translation differs
        language: lt
        prints: X_a runs to the tank's fore end and X_f to its aft end, both from the bow.
        applied: X_a runs to the aft end and X_f to the fore end, both from the aft end of L.
        why: The English text governs.
      lt-bilge-height:
        status: translation differs
        language: lt
        prints: The height at the bilge is less than three values.
        applied: It is the least of the three.
        why: The English text governs.

  - clause: 11.6.3
    take: side-table
    readings:
      lost-factor:
        status: misprint
        prints: (24.96 − 199.6 y/B_S) for y/B_S = 0.05, and a last branch for y/B_S = 0.1
        applied: The first branch is multiplied by y/B_S and holds up to 0.05. The last holds from 0.1.
        why: The Lithuanian print has the factor, and only then do the branches meet.

  - clause: 11.7
    define:
      P_B:
        for each: covered_tanks
        value: P_B_by_boundaries

  - clause: 11.7.1
    take: bottom-breach

  - clause: 11.7.2
    define:
      z_B: z
    readings:
      wells-and-z:
        status: our reading
        applied: z is taken as the ship file gives it. A suction well that paragraph 10 allows does not lower it.
        why: >
          Paragraph 10 lets such a well pass the boundary line, and regulation 23.4.6 ignores it in the same sum.
      lt-sides-of-tank:
        status: translation differs
        language: lt
        prints: The damage lies on the tank's port or starboard side.
        applied: It lies wholly to port or to starboard of the tank.
        why: The English text governs.

  - clause: 11.7.3
    take: bottom-table
    readings:
      first-branch:
        status: misprint
        prints: for z/D_S = 0.1
        applied: The first branch holds up to 0.1.
        why: The print lost the sign for "at most".
      lt-lost-sign:
        status: translation differs
        language: lt
        prints: The second branch has no sign in its condition.
        applied: It holds above the first.
        why: The English text governs.

  - clause: 11.8
    define:
      w_minimum:
        cases:
          - when: C < large_fuel_capacity
            then: w_7_minimum
          - when: C >= large_fuel_capacity
            then: w_8_minimum
    for each: covered_tanks where bottom_clearance > 0 m and side_clearance > 0 m
    require:
      - bottom_clearance >= h_minimum
      - side_clearance >= w_minimum
    readings:
      bordering-the-shell:
        status: our reading
        applied: A tank with either clearance 0 borders the shell and is exempt. Only the outflow route is bound.
        why: The paragraph is part of the outflow standard, and speaks of the outer shell as a whole.
      lt-side-shell-only:
        status: translation differs
        language: lt
        prints: Only tanks on the side shell are exempt, and w is taken from paragraph "7 or 6".
        applied: Tanks on the bottom shell are exempt too, and w is that of paragraph 7 or 8.
        why: The English text governs.

  - clause: 12
    attested by: administration
