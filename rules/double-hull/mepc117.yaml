format: 1
regulation: double-hull
edition: mepc117
number: 19
uses: [ship-classes]
reports: [w, h]
readings:
  some-paragraphs-only:
    status: not held
    applied: Only paragraphs 1, 3.1, 3.2, 3.5, 4, 5 and 6 are audited. The verdict says nothing of the others.
    why: The rest of the regulation is not held.

clauses:
  - clause: 1
    define:
      least_deadweight: 600 t
      full_double_hull_deadweight: 5000 t
      cargo_tanks:
        value: tanks where use is cargo or slop
        if none: unknown
      w:
        cases:
          - when: DW >= full_double_hull_deadweight
            then: w_3
          - when: DW < full_double_hull_deadweight
            then: w_6
      h:
        cases:
          - when: DW >= full_double_hull_deadweight
            then: h_3
          - when: DW < full_double_hull_deadweight
            then: h_6
    applies when: is_oil_tanker and DW >= least_deadweight and delivered_from_july_1996
    readings:
      least-deadweight:
        status: unconfirmed
        applied: The regulation binds tankers from 600 t.
        why: We have not seen this threshold in an official text.

  - clause: 3
    define:
      no_oil_below:
        cases:
          - when: non_oil_below is given
            then: non_oil_below
          - otherwise:
              value: yes
              assuming: no-oil-below
    readings:
      spaces-without-oil:
        status: unconfirmed
        applied: >
          A double bottom that the ship file says holds oil gives no protection. What the wing spaces hold is not
          audited.
        why: We take the protecting spaces to be those that carry no oil, but have not seen it in a text that we hold.

  - clause: 3.1
    define:
      w_3:
        lesser of:
          - 0.5 m + 1 m * DW / 20000 t
          - 2.0 m
        at least: 1.0 m
    for each: cargo_tanks
    require: side_clearance >= w_3

  - clause: 3.2
    define:
      h_3:
        lesser of:
          - B / 15
          - 2.0 m
        at least: 1.0 m
    for each: cargo_tanks
    require:
      - bottom_clearance >= h_3
      - no_oil_below

  - clause: 3.5
    define:
      cargo_wells: wells where use is cargo or slop
    for each: cargo_wells where well.bottom_clearance < h_3
    require:
      - well.bottom_clearance >= 0.5 * h_3
      - well.small
    attested by: surveyor
    attestation needed when:
      value: not (wells is none or any of tanks where any of cargo_wells)
      assuming: all-wells-listed
      assuming when: any of tanks where any of cargo_wells
    readings:
      small-wells:
        status: unconfirmed
        applied: A well must also be as small as practicable.
        why: Regulation 12A.10 says so of fuel tanks, but we do not hold the words of this paragraph.

  - clause: 4
    alternative to: [3.2, 3.5]
    attested by: administration
    only if claimed: yes
    readings:
      mid-deck:
        status: our reading
        applied: A mid-deck stands in for the double bottom alone, and only where the ship file attests it.
        why: It does nothing for the sides, and a ship that does not claim it should not wait on it.

  - clause: 5
    alternative to: 3
    attested by: administration
    only if claimed: yes

  - clause: 6
    only when: DW < full_double_hull_deadweight
    alternative to: 3

  - clause: 6.1
    define:
      h_6:
        value: B / 15
        at least: 0.76 m
    for each: cargo_tanks
    require:
      - bottom_clearance >= h_6
      - no_oil_below

  - clause: 6.2
    define:
      largest_unprotected_tank: 700 m³
      w_6:
        value: 0.4 m + 2.4 m * DW / 20000 t
        at least: 0.76 m
      has_wing_spaces: not any of cargo_tanks where side_clearance < w_6
    for each: cargo_tanks
    require: volume <= largest_unprotected_tank or has_wing_spaces
    readings:
      whole-cargo-length:
        status: our reading
        applied: Larger tanks are allowed only if every cargo tank keeps w from the side. Volumes are taken when full.
        why: Wing spaces are a way of building the ship, not one tank, and this is the stricter reading.
