format: 1
regulation: damage-stability
edition: dk1991
number: 25
uses: [ship-classes]
reports: [heel, stable_range, residual_lever, residual_area]

clauses:
  - clause: 1
    applies when: is_oil_tanker and delivered_after_1979
    take: loaded-conditions
    readings:
      new-ship:
        status: our reading
        applied: A new oil tanker is one in the class of regulation 1.28.2. There is no least tonnage.
        why: The Danish definition of a new ship is not among the passages held.

  - clause: 1.a
    only when: L > long_ship
    define:
      long_ship: 225 m
    attested by: administration

  - clause: 1.b
    only when: short_ship < L <= long_ship
    define:
      short_ship: 150 m
    attested by: administration

  - clause: 1.c
    only when: L <= short_ship
    attested by: administration
    readings:
      relaxations:
        status: our reading
        applied: A relaxation for a ship of 100 m or less is not calculated. Its cases are held to paragraph 3 in full.
        why: The text leaves its terms to the Administration.

  - clause: 2
  - clause: 2.a

  - clause: 2.a.1
    define:
      side_length:
        lesser of:
          - (L in m)^(2/3) / 3 * 1 m
          - 14.5 m

  - clause: 2.a.2
    define:
      side_width:
        lesser of:
          - B / 5
          - 11.5 m

  - clause: 2.a.3

  - clause: 2.b
    define:
      forward_part: 0.3 * L

  - clause: 2.b.1
    define:
      bottom_length_forward:
        lesser of:
          - (L in m)^(2/3) / 3 * 1 m
          - 14.5 m
      bottom_length_elsewhere:
        lesser of:
          - (L in m)^(2/3) / 3 * 1 m
          - 14.5 m
    readings:
      same-length-aft:
        status: our reading
        applied: The damage is as long in the rest of the ship as it is forward.
        why: Both Danish prints say so, though the IMO text has a shorter one. We apply them as printed.

  - clause: 2.b.2
    define:
      bottom_width_forward:
        lesser of:
          - B / 6
          - 10 m
      bottom_width_elsewhere:
        lesser of:
          - B / 6
          - 5 m

  - clause: 2.b.3
    define:
      bottom_height:
        lesser of:
          - B / 15
          - 6 m

  - clause: 2.c
  - clause: 2.d
  - clause: 2.e
  - clause: 2.e.1

  - clause: 2.e.2
    define:
      longest_step: 3.05 m

  - clause: 2.f
    attested by: surveyor

  - clause: 3
    define:
      heel:
        for each: floodings
        value: rise_through_zero(case.GZ)
    readings:
      supplied-curves:
        status: our reading
        applied: >
          Straight lines join the points of a curve, which is drawn towards the side that the ship lists to. What
          needs a part of the curve that is not given is undetermined.
        why: The text does not say how finely or how far a curve is to be drawn.

  - clause: 3.a
    for each: floodings
    require: case.opening_margin > 0 m

  - clause: 3.b
    define:
      heel_limit:
        cases:
          - when: case.deck_edge_immersed
            then: 25°
          - otherwise: 30°
    for each: floodings
    require: heel <= heel_limit

  - clause: 3.c
    define:
      least_range: 20°
      stable_range:
        for each: floodings
        value: fall_through_zero(case.GZ) - heel
      residual_lever:
        for each: floodings
        value: peak(case.GZ, heel, heel + least_range)
      residual_area:
        for each: floodings
        value: area_under(case.GZ, heel, heel + least_range)
    for each: floodings
    require:
      - stable_range >= least_range
      - residual_lever >= 0.1 m
      - residual_area >= 0.0175 m·rad
      - case.flooding_angle >= heel + least_range

  - clause: 3.d
    attested by: administration

  - clause: 3.e
    attested by: administration

  - clause: 4
    attested by: administration

  - clause: 4.a

  - clause: 4.b
    define:
      flooding_permeability:
        cases:
          - when: use is stores
            then: 0.60
          - when: use is accommodation
            then: 0.95
          - when: use is machinery
            then: 0.85
          - when: use is void or other
            then: 0.95
          - when: use is cargo or slop or fuel or overflow or ballast
            then: 0.95
    readings:
      breached-tanks:
        status: our reading
        applied: A breached tank loses all its liquid, and floods at the greatest permeability that the table gives it.
        why: The table's footnote has the contents replaced by seawater.
      other-spaces:
        status: our reading
        applied: A space of any other use floods as an empty one does.
        why: The table does not name it, and this is its greatest permeability.

  - clause: 4.c
    readings:
      unflooded-parts:
        status: misprint
        only in: [dk1991, dk2001]
        prints: The filled parts of a superstructure may be counted.
        applied: The unflooded parts are meant.
        why: Only these give buoyancy, and the Danish words differ by one letter.

  - clause: 4.d
    define:
      free_surface_heel: 5°

  - clause: 4.e

  - clause: 5

  - clause: 5.a
    attested by: surveyor

  - clause: 5.b
    attested by: surveyor
