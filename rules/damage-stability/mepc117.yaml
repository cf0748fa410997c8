format: 1
regulation: damage-stability
edition: mepc117
number: 28
uses: [ship-classes]
reports: [heel, stable_range, residual_lever, residual_area]

clauses:
  - clause: 1
    applies when: is_oil_tanker and GT >= 150 and delivered_after_1979
    take: [loaded-conditions, loadings]
    examples:
      - name: A tanker delivered after 1979 is bound from 150 gross tonnage
        given: {type: oil_tanker, gross_tonnage: 150, contract: 1975-06-01, delivery: 1980-01-01}
        expect: {applies: yes}
        and then:
          - {given: {gross_tonnage: 149.9}, expect: {applies: no}}
          - {given: {delivery: 1979-12-31}, expect: {applies: no}}

  - clause: 1.1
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

  - clause: 1.2
    only when: is_medium_ship
    define:
      is_medium_ship: short_ship < L <= long_ship
      short_ship: 150 m
    attested by: administration
    readings:
      machinery-space:
        status: our reading
        applied: >
          The machinery space is the largest space of that use, with any others beside, above or below it. It is aft
          if its middle is abaft amidships. Its bulkheads are not spared if it is shorter than the side damage.
        why: The text does not say whether a pump room or a thruster room counts, and sparing fewer is the safer.
    examples:
      - name: Over 150 m and up to 225 m, the bulkheads of an engine room aft are spared
        given: {length: 225}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {length: 150.1}, expect: {verdict: needs_attestation}}
          - {given: {length: 150}, expect: {verdict: not_applicable}}

  - clause: 1.3
    only when: is_short_ship
    define:
      is_short_ship: L <= short_ship
    attested by: administration
    examples:
      - name: Up to 150 m the damage lies between transverse bulkheads
        given: {length: 150}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {length: 150.1}, expect: {verdict: not_applicable}}

  - clause: 1.3.relaxed
    only when: L <= 100 m
    alternative to: 3
    attested by: administration
    only if claimed: yes
    examples:
      - name: Up to 100 m the Administration may relax paragraph 3, if the ship file claims it
        like: tanker-with-curves
        given:
          length: 100
          deadweight: 3000
          conditions: [{name: Laden, damage_cases: [{name: Side, flooding_angle: 20}]}]
          attested: [{regulation: damage-stability, clause: 1.3.relaxed, holds: yes}]
        expect: {verdict: complies, verdict of 3: fails, verdict of regulation: needs_attestation}
        and then:
          - {given: {length: 100.1}, expect: {verdict: not_applicable, verdict of regulation: fails}}
      - name: Attesting that the cases are complete claims no relaxation
        given: {length: 100, attested: [{regulation: damage-stability, clause: 1.3, holds: yes}]}
        expect: {verdict: not_applicable}

  - clause: 1.port
    attested by: administration
    attestation needed when: any of conditions where only_in_port
    readings:
      cargo-in-port:
        status: our reading
        applied: >
          A condition in port counts like one at sea. If it gives no loading and no damage cases, and does not say
          whether it has cargo, the Administration must attest that it has none, or that the other cases cover it.
        why: The text excepts only conditions in ballast, and such a condition gives nothing to calculate with.
    examples:
      - name: A condition in port that may have cargo does not drop out unseen
        like: tanker-with-curves
        given:
          length: 174
          conditions: [{name: Discharging, at: port, GM0: 1}]
          attested: [{regulation: damage-stability, clause: 1.2, holds: yes}]
        expect: {verdict: needs_attestation, verdict of 1: needs_attestation}
        and then:
          - {given: {conditions: [{name: Discharging, carries_cargo: no}]}, expect: {verdict of 1: complies}}
          - {given: {conditions: [{name: Discharging, carries_cargo: yes}]}, expect: {verdict of 3.1: undetermined}}

  - clause: 2
    define:
      raked_length: raking_length, except 0 m where not raking_applies
      raked_width: raking_width
    acknowledged:
      - finding: jump
        in: raked_length
        why: Raking damage is assumed only from a set deadweight.
    examples:
      - name: Raking damage is added where it is assumed
        given: {deadweight: 20000, length: 150, breadth: 24, delivery: 1996-07-06}
        expect: {raked_length: 60 m, raked_width: 8 m}
        and then:
          - {given: {deadweight: 19999}, expect: {raked_length: 0 m}}

  - clause: 2.1

  - clause: 2.1.1
    define:
      side_length:
        lesser of:
          - (L in m)^(2/3) / 3 * 1 m
          - 14.5 m
    examples:
      - name: Side damage grows with the ship's length, up to 14.5 m
        given: {length: 216} # 216^(2/3) = 36
        expect: {side_length: 12 m}
        and then:
          - {given: {length: 343}, expect: {side_length: 14.5 m}} # 49 / 3 is more

  - clause: 2.1.2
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

  - clause: 2.1.3

  - clause: 2.2
    define:
      forward_part: 0.3 * L
    readings:
      forward-damage:
        status: interpretation
        applied: The larger bottom damage lies wholly within the forward part.
        why: A unified interpretation says so.
      across-the-boundary:
        status: our reading
        applied: The smaller bottom damage may reach into the forward part.
        why: Otherwise the positions across the boundary would be left out.
    examples:
      - name: The forward part is three tenths of the length
        given: {length: 200}
        expect: {forward_part: 60 m}

  - clause: 2.2.1
    define:
      bottom_length_forward:
        lesser of:
          - (L in m)^(2/3) / 3 * 1 m
          - 14.5 m
      bottom_length_elsewhere:
        lesser of:
          - (L in m)^(2/3) / 3 * 1 m
          - 5 m
    examples:
      - name: Bottom damage is at most 14.5 m long forward, and 5 m elsewhere
        given: {length: 343} # 343^(2/3) = 49
        expect: {bottom_length_forward: 14.5 m, bottom_length_elsewhere: 5 m}
        and then:
          - {given: {length: 27}, expect: {bottom_length_forward: 3 m, bottom_length_elsewhere: 3 m}} # 9 / 3

  - clause: 2.2.2
    define:
      bottom_width_forward:
        lesser of:
          - B / 6
          - 10 m
      bottom_width_elsewhere:
        lesser of:
          - B / 6
          - 5 m
    readings:
      sixth-of-the-breadth:
        status: misprint
        only in: [mepc117, mepc248, mepc343]
        language: en
        figures: [6]
        prints: The English copy that was read has lost the share of B from both widths.
        applied: It is B/6.
        why: Regulation 24 and the Danish prints have it so.
    examples:
      - name: Bottom damage is a sixth of the breadth, up to 10 m forward and 5 m elsewhere
        given: {breadth: 24}
        expect: {bottom_width_forward: 4 m, bottom_width_elsewhere: 4 m}
        and then:
          - {given: {breadth: 66}, expect: {bottom_width_forward: 10 m, bottom_width_elsewhere: 5 m}}

  - clause: 2.2.3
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

  - clause: 2.3
    readings:
      lesser-damages:
        status: our reading
        applied: >
          Every damage that is shorter, narrower, shallower or lower is calculated, and so is a side damage that starts
          above the baseline. A damage that only touches a space does not open it.
        why: Which of them is worse cannot be told beforehand.

  - clause: 2.4

  - clause: 2.5
    readings:
      spared-bulkheads:
        status: our reading
        applied: >
          A bulkhead is spared if some part of it within the penetration bounds a space on the shell. Of two that are
          too close, neither is. Bulkheads out of line by less than the damage's length are one with a step. The after
          peak is the lowest space at the aft end of L.
        why: A ship file gives spaces, and does not say which bulkheads are main ones.

  - clause: 2.5.1

  - clause: 2.5.2
    define:
      longest_step: 3.05 m
    examples:
      - name: A step in a bulkhead may be 3.05 m long before the bulkhead counts as damaged
        expect: {longest_step: 3.05 m}

  - clause: 2.6
    attested by: surveyor
    examples:
      - name: A surveyor attests that no pipe, duct or tunnel spreads the flooding
        expect: {verdict: needs_attestation}
        and then:
          - given: {attested: [{regulation: damage-stability, clause: 2.6, holds: no}]}
            expect: {verdict: fails}

  - clause: 3
    define:
      heel:
        for each: loaded_floodings
        value: rise_through_zero(flooding.GZ)
    readings:
      supplied-curves:
        status: our reading
        applied: >
          Straight lines join the points of a curve, which is drawn towards the side that the ship lists to. What
          needs a part of the curve that is not given is undetermined.
        why: The text does not say how finely or how far a curve is to be drawn.
      calculated-curves:
        status: our reading
        applied: >
          A calculated curve is drawn towards the list, and to both sides if the ship is upright or nearly so. A ship
          that sinks or capsizes has no lever and no opening above water, and so fails. An opening into a flooded
          space does not count.
        why: The text names no side, and takes for granted that the ship comes to rest.
    examples:
      - name: The damaged ship comes to rest where its curve rises through zero
        like: tanker-with-curves
        expect: {heel: 10°}

  - clause: 3.1
    define:
      final_waterlines:
        value: final_stages
        assuming: watertight-as-excepted
        assuming when: (any of conditions where is_calculated) and any of openings where opening.closure is watertight
    for each: final_waterlines
    require: flooding.opening_margin > 0 m
    examples:
      - name: Only a closure of the kinds that the text names may lie under water, and a hinged door is not one
        like: divided-barge
        given: {openings: [{name: Door, x: 50, y: 0, z: 4.5, closure: watertight}]}
        expect: {count of final_stages where flooding.opening_margin > 0 m: 1, assumes watertight-as-excepted: yes}
        and then:
          - given: {openings: [{name: Door, closure: hinged_watertight_door}]}
            expect: {count of final_stages where flooding.opening_margin > 0 m: 0, assumes watertight-as-excepted: no}
      - name: The final waterline must lie below every opening, not level with it
        given: {conditions: [{name: Laden, at: sea, damage_cases: [{name: Side, opening_margin: 0.001}]}]}
        expect: {verdict: complies}
        and then:
          - given: {conditions: [{name: Laden, damage_cases: [{name: Side, opening_margin: 0}]}]}
            expect: {verdict: fails}

  - clause: 3.2
    define:
      heel_limit:
        cases:
          - when: flooding.deck_edge_immersed
            then: 25°
          - otherwise: 30°
    for each: final_stages
    require: heel <= heel_limit
    examples:
      - name: The ship may heel 30° while its deck edge is dry, and otherwise 25°
        like: tanker-with-curves
        given: {conditions: [{name: Laden, damage_cases: [{name: Side, GZ: [[0, -0.3], [60, 0.3]]}]}]}
        expect: {heel: 30°, heel_limit: 30°, verdict: complies}
        and then:
          - given: {conditions: [{name: Laden, damage_cases: [{name: Side, deck_edge_immersed: yes}]}]}
            expect: {heel_limit: 25°, verdict: fails}

  - clause: 3.3
    define:
      least_range: 20°
      least_lever: 0.1 m
      least_area: 0.0175 m·rad
      stable_range:
        for each: loaded_floodings
        value: fall_through_zero(flooding.GZ) - heel
      residual_lever:
        for each: loaded_floodings
        value: peak(flooding.GZ, heel, heel + least_range)
      residual_area:
        for each: loaded_floodings
        value: area_under(flooding.GZ, heel, heel + least_range)
    for each: final_stages
    require:
      - stable_range >= least_range
      - residual_lever >= least_lever
      - residual_area >= least_area
      - flooding.flooding_angle >= heel + least_range
    readings:
      weathertight-may-dip:
        status: our reading
        only in: [mepc117, mepc248, mepc343]
        language: en
        prints: Besides the openings of 3.1, those that can be closed watertight may dip within the range.
        applied: Any opening with a weathertight closure may dip there, and one with no closure may not.
        why: Paragraph 3.1 lists weathertight doors and hatches, and both Danish prints say weathertight.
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

  - clause: 3.4
    define:
      intermediate_stages: 5
    for each: loaded_floodings where flooding.intermediate
    require:
      - flooding.opening_margin > 0 m
      - heel <= heel_limit
      - stable_range >= least_range
      - residual_lever >= least_lever
      - residual_area >= least_area
      - flooding.flooding_angle >= heel + least_range
    attested by: administration
    attestation needed when: cases_are_supplied
    readings:
      equal-stages:
        status: unconfirmed
        figures: [5]
        applied: >
          Five stages are held to the criteria of the final one. At each, a further equal share of the liquid has run
          out and of the final seawater has come in, and the mixture is free to move.
        why: IMO's guidance asks for such stages. Its text is not held.
    examples:
      - name: The one flooding that the barge survives has five stages before its last
        like: divided-barge
        expect: {intermediate_stages: 5, count of floodings where flooding.intermediate: 5}
      - name: A stage on every limit is enough, and one beyond a limit is not
        given:
          conditions:
            - name: Laden
              at: sea
              damage_cases:
                - name: Half
                  intermediate: yes
                  GZ: [[0, -0.3], [30, 0], [32, 0.1], [48, 0.1], [50, 0]]
                  flooding_angle: 50
                  deck_edge_immersed: no
                  opening_margin: 0.001
        expect: {verdict: needs_attestation, verdict of 3.3: undetermined}
        and then:
          - given: {conditions: [{name: Laden, damage_cases: [{name: Half, opening_margin: 0}]}]}
            expect: {verdict: fails}
          - given: # 0.0175 × 18/π
              conditions: [{name: Laden, damage_cases: [{name: Half, GZ: [[0, 0], [10, 0.100267614148], [20, 0]]}]}]
            expect: {verdict: needs_attestation}
      - name: A good final stage does not prove the intermediate ones, which the Administration judges
        like: tanker-with-curves
        expect: {verdict of 3.3: complies, verdict: needs_attestation}

  - clause: 3.5
    attested by: administration
    examples:
      - name: The Administration attests that no case leans on cross-flooding by valves
        expect: {verdict: needs_attestation}

  - clause: 4
    define:
      damage_study:
        built by: damaged_ship
        given:
          where: is_calculated
          loading: loading
          shape: box
          permeability: space_permeability
          machinery: use is machinery
          consumable: holds_consumable
          unlisted permeability: greater of unlisted_permeability and 0.60
          ship length: L
          load line: d_S
          side length: side_length
          side width: side_width
          forward part: forward_part
          forward length: bottom_length_forward
          forward width: bottom_width_forward
          bottom length: bottom_length_elsewhere
          bottom width: bottom_width_elsewhere
          bottom height: bottom_height
          raking length: raked_length
          raking width: raked_width
          longest step: longest_step
          spares machinery bulkheads: is_medium_ship
          spares bulkheads: is_short_ship
          free surface heel: free_surface_heel
          range: least_range
          intermediate stages: intermediate_stages
    for each: conditions where is_calculated
    require: every_case_floated
    attested by: administration
    attestation needed when: cases_are_supplied or any of superstructures
    readings:
      unlisted-volume:
        status: our reading
        figures: [0.60]
        applied: >
          A damage that reaches a part of the hull in no listed space is undetermined. If the ship file gives a
          permeability for such parts, each connected one floods as a single space, at no less than stores do.
        why: Nothing says how it is divided, and it cannot be taken to stay dry.
    acknowledged:
      - finding: list-left-out
        why: A superstructure that is not listed gives no buoyancy, so there is none to attest.
    examples:
      - name: The barge sinks level when its middle hold floods # 13 − 4.938272
        like: divided-barge
        expect:
          verdict: complies
          any of final_stages where flooding.opening_margin is within 0.0001 m of 8.061728 m: yes
        and then:
          - name: That a superstructure is watertight is a judgement
            given: {superstructures: [{name: House, box: {x: [45, 55], y: [-5, 5], z: [12, 14]}}]}
            expect: {verdict: needs_attestation}
          - name: Volume that is in no space is not taken to stay dry
            given: {tanks: [{name: Fore, box: {x: [60, 90], y: [-10, 10], z: [0, 12]}}]}
            expect: {verdict: undetermined, missing: [unlisted_permeability]}
          - name: Nor to flood less than stores do # 13 − 400/(100 − 0.60 × 20)
            given:
              unlisted_permeability: 0.3
              tanks:
                - {name: Aft, box: {x: [0, 20], y: [-10, 10], z: [0, 12]}}
                - {name: Middle, box: {x: [20, 40], y: [-10, 10], z: [0, 12]}}
            expect: {any of final_stages where flooding.opening_margin is within 0.0001 m of 8.454545 m: yes}
          - given:
              unlisted_permeability: 0.95
              tanks:
                - {name: Aft, box: {x: [0, 20], y: [-10, 10], z: [0, 12]}}
                - {name: Middle, box: {x: [20, 40], y: [-10, 10], z: [0, 12]}}
            expect: {any of final_stages where flooding.opening_margin is within 0.0001 m of 8.061728 m: yes}
      - name: The Administration attests the basis of the calculations
        expect: {verdict: needs_attestation}
        and then:
          - given: {attested: [{regulation: damage-stability, clause: 4, holds: yes}]}
            expect: {verdict: complies}

  - clause: 4.1

  - clause: 4.2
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
      space_permeability:
        cases:
          - when: permeability is given and use is cargo or slop or fuel or overflow or ballast
            then: lesser of given permeability and flooding_permeability
          - otherwise: flooding_permeability
    attested by: administration
    attestation needed when:
      all of:
        - any of conditions where is_calculated
        - any of:
            - tanks is given and any of tanks where space_permeability < flooding_permeability
            - unlisted_permeability is given and unlisted_permeability < 0.95
    readings:
      breached-tanks:
        status: our reading
        applied: >
          A breached tank loses all its liquid, and floods at the greatest permeability that the table gives it. A
          lower one in the ship file counts only for a tank for liquids, and awaits the Administration.
        why: The table fixes the figure of every other space, and gives these a range.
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
      - name: The ship file can only lower the figure of a tank for liquids
        given:
          tanks:
            - {name: Void, use: void, permeability: 0.3}
            - {name: C1, use: cargo, permeability: 0.99}
            - {name: WB, use: ballast, permeability: 0.9}
        expect: {space_permeability: {Void: 0.95, C1: 0.95, WB: 0.9}}
      - name: Voids of 0.3 do not keep the barge afloat, and a lower figure that counts awaits the Administration
        like: divided-barge
        given: {tanks: [{name: Aft, permeability: 0.3}, {name: Fore, permeability: 0.3}]}
        expect: {verdict: not_applicable, verdict of 3.1: fails}
        and then:
          - {given: {tanks: [{name: Middle, use: ballast, permeability: 0.949}]}, expect: {verdict: needs_attestation}}
          - {given: {unlisted_permeability: 0.949}, expect: {verdict: needs_attestation}}
          - {given: {unlisted_permeability: 0.95}, expect: {verdict: not_applicable}}

  - clause: 4.3
    readings:
      lost-superstructure:
        status: our reading
        applied: A listed superstructure gives no buoyancy at all if a side damage overlaps it in length.
        why: A part that is shut off watertight can be listed as a superstructure of its own.

  - clause: 4.4
    define:
      free_surface_heel: 5°
    examples:
      - name: Free surfaces are taken at a heel of 5°
        expect: {free_surface_heel: 5°}

  - clause: 4.5
    define:
      holds_consumable: use is fuel or other
    readings:
      consumable-liquids:
        status: our reading
        applied: >
          Fuel and the liquids in spaces of no named use are consumables, of one type for each use and density. Of the
          undamaged tanks that hold a type, the one or the pair abreast with the greatest moment at any filling is
          given that moment. The masses stay as listed.
        why: A ship file does not name its liquids, and the text names no filling.
    examples:
      - name: Fuel and fresh water are consumed, and cargo is not
        given: {tanks: [{name: FO, use: fuel}, {name: FW, use: other}, {name: C1, use: cargo}]}
        expect: {holds_consumable: {FO: yes, FW: yes, C1: no}}

  - clause: 5

  - clause: 5.1
    attested by: surveyor
    examples:
      - name: A surveyor attests that the master has loading information
        expect: {verdict: needs_attestation}

  - clause: 5.2
    attested by: surveyor
    examples:
      - name: Attesting the paragraph covers both the loading information and the damage stability data
        given: {attested: [{regulation: damage-stability, clause: 5, holds: yes}]}
        expect: {verdict: complies, verdict of 5.1: complies}

  - clause: 6
    only when: raking_applies
    define:
      raking_applies: DW >= 20000 t and delivered_from_july_1996
      raking_length:
        cases:
          - when: DW >= 75000 t
            then: 0.6 * L
          - when: DW < 75000 t
            then: 0.4 * L
      raking_width: B / 3
    for each: conditions where is_calculated
    require: every_case_floated
    attested by: administration
    attestation needed when: cases_are_supplied
    readings:
      outer-bottom:
        status: our reading
        applied: >
          Raking opens the spaces on the bottom shell, no higher than bottom damage reaches, and spares no bulkhead. A
          lesser one is shorter or narrower, and starts at the forward perpendicular too.
        why: The text does not say where the bottom ends, and measures the length from the perpendicular.
    acknowledged:
      - finding: jump
        in: raking_length
        at: 0.4 * L
        why: The text sets one length for each of two classes of deadweight.
    examples:
      - name: Raking damage is assumed from 20,000 t, on tankers delivered from 6 July 1996
        given: {deadweight: 20000, contract: 1993-01-01, delivery: 1996-07-06}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {deadweight: 19999}, expect: {verdict: not_applicable}}
          - {given: {delivery: 1996-07-05}, expect: {verdict: not_applicable}}
      - name: It is a third of the breadth wide, and grows from 0.4 L to 0.6 L at 75,000 t
        given: {deadweight: 75000, length: 220, breadth: 36}
        expect: {raking_length: 132 m, raking_width: 12 m}
        and then:
          - {given: {deadweight: 74999}, expect: {raking_length: 88 m}}

  - clause: 6.1
  - clause: 6.1.1
  - clause: 6.1.2
  - clause: 6.2
  - clause: 6.3
