format: 1
regulation: cargo-tank-size
edition: dk1991
number: 24
uses: [ship-classes, damage-assumptions, hypothetical-outflow]
reports: [outflow_limit, max_length, on_list_of_oils]

clauses:
  - clause: 1
    applies when: is_oil_tanker and (delivered_after_1979 or delivered_late or ordered_late)
    readings:
      new-ship:
        status: our reading
        only in: [dk1991, dk2001]
        applied: A new oil tanker is one in the class of regulation 1.28.2. There is no least tonnage.
        why: The Danish definition of a new ship is not among the passages held.
      two-years-passed:
        status: our reading
        only in: [dk1991, dk2001]
        applied: Existing tankers are bound at once.
        why: The two years that they were given from the Convention's entry into force had run out before this text.

  - clause: 1.a
    define:
      delivered_late: delivery_date is after 1977-01-01

  - clause: 1.b
    define:
      ordered_late:
        all of:
          .1: delivery_date is before 1977-01-01
          .2: contract is after 1974-01-01 or (contract is none and keel is after 1974-06-30)
    readings:
      delivered-on-the-day:
        status: our reading
        applied: A ship delivered on 1977-01-01 falls under neither category, though the IMO text takes it in.
        why: The Danish text says "before", and we apply it as printed.

  - clause: 2
    only when: is_oil_tanker
    define:
      outflow_limit:
        greater of:
          - 30000 m³
          - 400 m³ * (DW in t)^(1/3)
        at most: 40000 m³
    require:
      - O_c <= outflow_limit
      - O_s <= outflow_limit
    readings:
      cube-root:
        status: misprint
        only in: [dk1991, dk2001]
        figures: [3]
        prints: The print of 1991 shows a square root, and that of 2001 has lost the root.
        applied: It is the cube root of the deadweight.
        why: The revised Annex has it so.

  - clause: 3
    only when: is_oil_tanker
    define:
      long_ballast_tanks: tanks where use is ballast and X_f - X_a > l_c
      on_my_side(starboard, port): (y_starboard = 0 m and starboard = 0 m) or (y_port = 0 m and port = 0 m)
      between_ballast_tanks:
        all of:
          - segregated_ballast
          - Y_p - Y_s > t_c
          - >
            any of other in long_ballast_tanks
            where other.X_f is within edges_meet_within of X_a and on_my_side(other.y_starboard, other.y_port)
            and as_high(other.Z_l, other.Z_u)
          - >
            any of other in long_ballast_tanks
            where other.X_a is within edges_meet_within of X_f and on_my_side(other.y_starboard, other.y_port)
            and as_high(other.Z_l, other.Z_u)
      max_volume:
        cases:
          - when: is_wing_tank and not between_ballast_tanks
            then: 75 % * outflow_limit
          - when: is_wing_tank and between_ballast_tanks
            then: outflow_limit
          - when: not is_wing_tank
            then: 50000 m³
    for each: cargo_tanks
    require: volume <= max_volume
    readings:
      wing-tank-for-volume:
        status: our reading
        applied: >
          A wing tank touches the side shell, and any other is a centre tank. Volumes are taken when full. Tanks
          whose ends lie within 0.05 m meet, and a flanking ballast tank must be as high as the wing tank.
        why: The text does not say how full the tank is.

  - clause: 4
    take: [place-between-bulkheads, greatest-length]
    for each: cargo_tanks
    require: X_f - X_a <= max_length

  - clause: 4.a
    define:
      length_with_no_bulkhead: 0.1 * L

  - clause: 4.b
    define:
      length_with_centreline_bulkhead: 0.15 * L

  - clause: 4.c
    take: length-between-bulkheads
    readings:
      garbled-fractions:
        status: misprint
        only in: [dk1991]
        prints: Both tests read L/B ≤ 1/5.
        applied: b_i/B is set against 1/5.
        why: The words beside the fractions name b_i, and the revised Annex has it so.

  - clause: 5
    only when: is_oil_tanker
    attested by: surveyor

  - clause: 6
    only when: is_oil_tanker
    define:
      cargo_pipes: pipes where use is cargo or slop
    for each: cargo_pipes where pipe.through_cargo_tank
    require:
      - pipe.valve
      - pipe.closed_at_sea
    attested by: surveyor
    attestation needed when:
      value: not (pipes is none or any of tanks where any of cargo_pipes where pipe.purpose is oil)
      assuming: all-pipes-listed
      assuming when: any of tanks where any of cargo_pipes where pipe.purpose is oil
    readings:
      every-pipe:
        status: our reading
        prints: Pipes nearer than t_c to the side, or than v_c to the bottom, need valves.
        applied: Every pipe through a cargo tank needs them.
        why: v_c has no limit. v_s may be meant, but every text prints v_c.

  - clause: annex
    take: list-of-oils
