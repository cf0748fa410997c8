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
    examples:
      - name: Every oil tanker delivered after 1979 is bound, however small
        given: {type: oil_tanker, gross_tonnage: 100, contract: 1975-06-01, delivery: 1980-01-01}
        expect: {applies: yes}
        and then:
          - {given: {delivery: 1979-12-31}, expect: {applies: no}}
          - {given: {type: other}, expect: {applies: no}}

  - clause: 1.a
    only when: L > long_ship
    define:
      long_ship: 225 m
    attested by: administration
    examples:
      - name: A tanker over 225 m must survive damage anywhere
        given: {length: 225.1}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {length: 225}, expect: {verdict: not_applicable}}

  - clause: 1.b
    only when: short_ship < L <= long_ship
    define:
      short_ship: 150 m
    attested by: administration
    examples:
      - name: Over 150 m and up to 225 m, the bulkheads of an engine room aft are spared
        given: {length: 225}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {length: 150.1}, expect: {verdict: needs_attestation}}
          - {given: {length: 150}, expect: {verdict: not_applicable}}

  - clause: 1.c
    only when: L <= short_ship
    attested by: administration
    readings:
      relaxations:
        status: our reading
        applied: A relaxation for a ship of 100 m or less is not calculated. Its cases are held to paragraph 3 in full.
        why: The text leaves its terms to the Administration.
    examples:
      - name: Up to 150 m the damage lies between transverse bulkheads
        given: {length: 150}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {length: 150.1}, expect: {verdict: not_applicable}}

  - clause: 2
  - clause: 2.a

  - clause: 2.a.1
    define:
      side_length:
        lesser of:
          - (L in m)^(2/3) / 3 * 1 m
          - 14.5 m
    readings:
      run-together:
        status: misprint
        only in: [dk1991]
        figures: [2, 3]
        prints: The fractions have run together as 12 and 33.
        applied: The length is a third of L to the power of two thirds.
        why: The damage assumptions print the same formula legibly.
    examples:
      - name: Side damage grows with the ship's length, up to 14.5 m
        given: {length: 216} # 216^(2/3) = 36
        expect: {side_length: 12 m}
        and then:
          - {given: {length: 343}, expect: {side_length: 14.5 m}} # 49 / 3 is more

  - clause: 2.a.2
    define:
      side_width:
        lesser of:
          - B / 5
          - 11.5 m
    examples:
      - name: Side damage reaches a fifth of the breadth inboard, up to 11.5 m
        given: {breadth: 45}
        expect: {side_width: 9 m}
        and then:
          - {given: {breadth: 60}, expect: {side_width: 11.5 m}}

  - clause: 2.a.3

  - clause: 2.b
    define:
      forward_part: 0.3 * L
    examples:
      - name: The forward part is three tenths of the length
        given: {length: 200}
        expect: {forward_part: 60 m}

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
    examples:
      - name: In the Danish prints bottom damage is as long aft as forward
        given: {length: 216} # 216^(2/3) = 36
        expect: {bottom_length_forward: 12 m, bottom_length_elsewhere: 12 m}
        and then:
          - {given: {length: 343}, expect: {bottom_length_forward: 14.5 m, bottom_length_elsewhere: 14.5 m}}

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
    examples:
      - name: Bottom damage is a sixth of the breadth, up to 10 m forward and 5 m elsewhere
        given: {breadth: 24}
        expect: {bottom_width_forward: 4 m, bottom_width_elsewhere: 4 m}
        and then:
          - {given: {breadth: 66}, expect: {bottom_width_forward: 10 m, bottom_width_elsewhere: 5 m}}

  - clause: 2.b.3
    define:
      bottom_height:
        lesser of:
          - B / 15
          - 6 m
    examples:
      - name: Bottom damage rises a fifteenth of the breadth, up to 6 m
        given: {breadth: 45}
        expect: {bottom_height: 3 m}
        and then:
          - {given: {breadth: 105}, expect: {bottom_height: 6 m}}

  - clause: 2.c
  - clause: 2.d
  - clause: 2.e
  - clause: 2.e.1

  - clause: 2.e.2
    define:
      longest_step: 3.05 m
    examples:
      - name: A step in a bulkhead may be 3.05 m long before the bulkhead counts as damaged
        expect: {longest_step: 3.05 m}

  - clause: 2.f
    attested by: surveyor
    examples:
      - name: A surveyor attests that no pipe, duct or tunnel spreads the flooding
        expect: {verdict: needs_attestation}
        and then:
          - given: {attested: [{regulation: damage-stability, clause: 2.f, holds: no}]}
            expect: {verdict: fails}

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
    examples:
      - name: The damaged ship comes to rest where its curve rises through zero
        like: tanker-with-curves
        expect: {heel: 10°}

  - clause: 3.a
    for each: floodings
    require: case.opening_margin > 0 m
    examples:
      - name: The final waterline must lie below every opening, not level with it
        given: {conditions: [{name: Laden, at: sea, damage_cases: [{name: Side, opening_margin: 0.001}]}]}
        expect: {verdict: complies}
        and then:
          - given: {conditions: [{name: Laden, damage_cases: [{name: Side, opening_margin: 0}]}]}
            expect: {verdict: fails}

  - clause: 3.b
    define:
      heel_limit:
        cases:
          - when: case.deck_edge_immersed
            then: 25°
          - otherwise: 30°
    for each: floodings
    require: heel <= heel_limit
    examples:
      - name: The ship may heel 30° while its deck edge is dry, and otherwise 25°
        like: tanker-with-curves
        given: {conditions: [{name: Laden, damage_cases: [{name: Side, GZ: [[0, -0.3], [60, 0.3]]}]}]}
        expect: {heel: 30°, heel_limit: 30°, verdict: complies}
        and then:
          - given: {conditions: [{name: Laden, damage_cases: [{name: Side, deck_edge_immersed: yes}]}]}
            expect: {heel_limit: 25°, verdict: fails}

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
    examples:
      - name: The lever and the area count only within 20° of rest, where no unprotected opening may dip
        like: tanker-with-curves
        given: {conditions: [{name: Laden, damage_cases: [{name: Side, flooding_angle: 30}]}]}
        expect:
          stable_range: 50°
          residual_lever: 0.4 m
          residual_area: 0.0698132 m·rad # ½ × 0.4 × 20 π/180
          verdict: complies
        and then:
          - given: {conditions: [{name: Laden, damage_cases: [{name: Side, flooding_angle: 29.9}]}]}
            expect: {verdict: fails}
      - name: A range of exactly 20° and a lever of exactly 0.1 m are enough
        like: tanker-with-curves
        given: {conditions: [{name: Laden, damage_cases: [{name: Side, GZ: [[0, 0], [2, 0.1], [18, 0.1], [20, 0]]}]}]}
        expect: {verdict: complies}
        and then:
          - given: {conditions: [{name: Laden, damage_cases: [{name: Side, GZ: [[0, 0], [2, 0.2], [19.9, 0]]}]}]}
            expect: {verdict: fails}
          - given: {conditions: [{name: Laden, damage_cases: [{name: Side, GZ: [[0, 0], [2, 0.0999], [60, 0]]}]}]}
            expect: {verdict: fails}
      - name: So is an area of exactly 0.0175 m·rad, which a triangle 0.1 m high just misses
        like: tanker-with-curves
        given: # 0.0175 × 18/π
          conditions: [{name: Laden, damage_cases: [{name: Side, GZ: [[0, 0], [10, 0.100267614148], [20, 0]]}]}]
        expect: {verdict: complies}
        and then:
          - given: {conditions: [{name: Laden, damage_cases: [{name: Side, GZ: [[0, 0], [10, 0.1], [20, 0]]}]}]}
            expect: {verdict: fails}

  - clause: 3.d
    attested by: administration
    examples:
      - name: A good final stage does not prove the intermediate ones, which the Administration judges
        like: tanker-with-curves
        expect: {verdict of 3.c: complies, verdict: needs_attestation}

  - clause: 3.e
    attested by: administration
    examples:
      - name: The Administration attests that no case leans on cross-flooding by valves
        expect: {verdict: needs_attestation}

  - clause: 4
    attested by: administration
    examples:
      - name: The Administration attests the basis of the calculations
        expect: {verdict: needs_attestation}
        and then:
          - given: {attested: [{regulation: damage-stability, clause: 4, holds: yes}]}
            expect: {verdict: complies}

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
    examples:
      - name: A space floods by its use, and a breached tank as an empty space does
        given:
          tanks:
            - {name: Store, use: stores}
            - {name: Cabins, use: accommodation}
            - {name: Engines, use: machinery}
            - {name: Cofferdam, use: void}
            - {name: C1, use: cargo}
        expect: {flooding_permeability: {Store: 0.60, Cabins: 0.95, Engines: 0.85, Cofferdam: 0.95, C1: 0.95}}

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
    examples:
      - name: Free surfaces are taken at a heel of 5°
        expect: {free_surface_heel: 5°}

  - clause: 4.e

  - clause: 5

  - clause: 5.a
    attested by: surveyor
    examples:
      - name: A surveyor attests that the master has loading information
        expect: {verdict: needs_attestation}

  - clause: 5.b
    attested by: surveyor
    examples:
      - name: Attesting the paragraph covers both the loading information and the damage stability data
        given: {attested: [{regulation: damage-stability, clause: 5, holds: yes}]}
        expect: {verdict: complies, verdict of 5.a: complies}
