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
    acknowledged:
      - finding: jump
        in: h
        at: h_6
        why: Paragraphs 3 and 6 set different least heights.
    examples:
      - name: A tanker of 600 t delivered from 6 July 1996 is bound
        given: {type: oil_tanker, deadweight: 600, contract: 1993-01-01, delivery: 1996-07-06}
        expect: {applies: yes}
        and then:
          - {given: {deadweight: 599}, expect: {applies: no}}
          - {given: {delivery: 1996-07-05}, expect: {applies: no}}
      - name: The distances are those of paragraph 3 from 5,000 t, and those of paragraph 6 below it
        given: {deadweight: 5000, breadth: 12}
        expect: {w: 1 m, h: 1 m}
        and then:
          - {given: {deadweight: 4999}, expect: {w: 0.99988 m, h: 0.8 m}} # 0.4 + 2.4 × 4999/20000, and 12/15

  - clause: 3
    define:
      no_oil_below:
        cases:
          - when: non_oil_below is given or box is given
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
    examples:
      - name: A double bottom protects unless the ship file says that it holds oil
        like: tanker-double-hull
        expect: {verdict: complies}
        and then:
          - {given: {tanks: [{name: C1, non_oil_below: ~}]}, expect: {verdict: complies}}
          - {given: {tanks: [{name: C1, non_oil_below: no}]}, expect: {verdict: fails}}

  - clause: 3.1
    define:
      w_3:
        lesser of:
          - 0.5 m + 1 m * DW / 20000 t
          - 2.0 m
        at least: 1.0 m
    for each: cargo_tanks
    require: side_clearance >= w_3
    examples:
      - name: The wing spaces widen with the deadweight, from 1 m to 2 m
        like: tanker-double-hull
        expect: {w_3: 1.5 m, verdict: complies} # 0.5 + 20000/20000
        and then:
          - {given: {tanks: [{name: C1, side_clearance: 1.49}]}, expect: {verdict: fails}}
          - {given: {deadweight: 6000}, expect: {w_3: 1 m}}
          - {given: {deadweight: 40000}, expect: {w_3: 2 m}}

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
    readings:
      bilge-of-a-drawn-hull:
        status: not held
        applied: >
          On a drawn hull the bilge counts as side shell, so a tank need keep only w from it. Where h is more
          than w, a surveyor should check the distance at the bilge.
        why: We do not hold what this regulation says of the turn of the bilge.
    examples:
      - name: A drawn tank is not protected by a fuel tank under it
        like: box-hull
        given:
          tanks:
            - {name: T1, box: {x: [40, 50], y: [-8, -2], z: [0, 2]}}
            - {name: Cargo, use: cargo, box: {x: [40, 60], y: [-8, 8], z: [2, 10]}}
        expect: {verdict: fails}
        and then:
          - {given: {tanks: [{name: T1, use: ballast}]}, expect: {verdict: complies}}
      - name: The double bottom is a fifteenth of the breadth, from 1 m to 2 m
        like: tanker-double-hull
        expect: {h_3: 1.6 m, verdict: complies}
        and then:
          - {given: {tanks: [{name: C1, bottom_clearance: 1.59}]}, expect: {verdict: fails}}
          - {given: {breadth: 12}, expect: {h_3: 1 m}}
          - {given: {breadth: 45}, expect: {h_3: 2 m}}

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
    examples:
      - name: A small well may take half the double bottom
        like: tanker-double-hull
        given: {wells: [{name: W1, tank: C1, bottom_clearance: 0.8, small: yes}]}
        expect: {verdict: complies}
        and then:
          - {given: {wells: [{name: W1, bottom_clearance: 0.799}]}, expect: {verdict: fails}}
          - {given: {wells: [{name: W1, small: no}]}, expect: {verdict: fails}}
          - name: A well that keeps the whole height may be of any size
            given: {wells: [{name: W1, bottom_clearance: 1.6, small: no}]}
            expect: {verdict: complies}
          - {name: Unlisted wells are left to a surveyor, given: {wells: ~}, expect: {verdict: needs_attestation}}

  - clause: 4
    alternative to: [3.2, 3.5]
    attested by: administration
    only if claimed: yes
    readings:
      mid-deck:
        status: our reading
        applied: A mid-deck stands in for the double bottom alone, and only where the ship file attests it.
        why: It does nothing for the sides, and a ship that does not claim it should not wait on it.
    examples:
      - name: An attested mid-deck stands in for the double bottom, but not for the wing spaces
        like: tanker-double-hull
        given:
          tanks: [{name: C1, bottom_clearance: 0}]
          attested: [{regulation: double-hull, clause: 4, holds: yes}]
        expect: {verdict of 3.2: fails, verdict of regulation: complies}
        and then:
          - {given: {tanks: [{name: C1, side_clearance: 0}]}, expect: {verdict of regulation: fails}}
          - {given: {attested: ~}, expect: {verdict: not_applicable, verdict of regulation: fails}}

  - clause: 5
    alternative to: 3
    attested by: administration
    only if claimed: yes
    examples:
      - name: Another design stands in for the whole double hull, once the Administration attests it
        like: tanker-double-hull
        given: {tanks: [{name: C1, bottom_clearance: 0, side_clearance: 0}]}
        expect: {verdict: not_applicable, verdict of regulation: fails}
        and then:
          - given: {attested: [{regulation: double-hull, clause: 5, holds: yes}]}
            expect: {verdict: complies, verdict of regulation: complies}

  - clause: 6
    only when: DW < full_double_hull_deadweight
    alternative to: 3
    examples:
      - name: Only a tanker under 5,000 t may meet this paragraph in place of paragraph 3
        like: tanker-small
        given: {deadweight: 4999, tanks: [{name: C1, volume: 700}]}
        expect: {verdict of 3: fails, verdict of regulation: complies}
        and then:
          - {given: {deadweight: 5000}, expect: {verdict: not_applicable, verdict of regulation: fails}}

  - clause: 6.1
    define:
      h_6:
        value: B / 15
        at least: 0.76 m
    for each: cargo_tanks
    require:
      - bottom_clearance >= h_6
      - no_oil_below
    examples:
      - name: The double bottom is a fifteenth of the breadth, and at least 0.76 m
        like: tanker-small
        expect: {h_6: 0.9 m, verdict: complies}
        and then:
          - {given: {tanks: [{name: C1, bottom_clearance: 0.89}]}, expect: {verdict: fails}}
          - {given: {breadth: 9}, expect: {h_6: 0.76 m}}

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
    examples:
      - name: A tank over 700 m³ needs wing spaces, at least 0.76 m wide
        like: tanker-small
        expect: {w_6: 0.88 m, verdict: complies} # 0.4 + 2.4 × 4000/20000
        and then:
          - {given: {deadweight: 1000}, expect: {w_6: 0.76 m}}
          - {given: {tanks: [{name: C1, side_clearance: 0.87, volume: 701}]}, expect: {verdict: fails}}
          - {given: {tanks: [{name: C1, side_clearance: 0, volume: 700}]}, expect: {verdict: complies}}
          - name: One small tank on the shell spoils the wing spaces for all
            given: {tanks: [{name: Slop, use: slop, volume: 100, side_clearance: 0}]}
            expect: {verdict: fails}
