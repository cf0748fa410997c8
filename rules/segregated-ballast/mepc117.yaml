# The tankers that paragraphs 1, 6, 8 and 11 bind are in definitions/ballast-classes.yaml, for other regulations to use.
format: 1
regulation: segregated-ballast
edition: mepc117
number: 18
on request: yes
uses: [ship-classes, ballast-classes, double-hull, hypothetical-outflow, cargo-tank-size]
reports: [d_m, max_trim, J]

clauses:
  - clause: 1
    applies when: needs_ballast_or_washing or (is_oil_tanker and clause 9 is attested)
    examples:
      - name: A product carrier delivered after 1 June 1982 is bound from 30,000 t
        given: {type: oil_tanker, trade: product, deadweight: 30000, delivery: 1990-01-01}
        expect: {applies: yes}
        and then:
          - {given: {deadweight: 29999}, expect: {applies: no}}

  - clause: 2
    only when: L >= shortest_calculated_length
    take: [ballast-limits]
    define:
      has_segregated_ballast:
        cases:
          - when: >
              segregated_ballast is not given
              and (has_ballast_draughts or (tanks is given and any of tanks where use is ballast))
            then: {value: yes, assuming: ballast-is-segregated}
          - otherwise: segregated_ballast
      immersing_draught:
        cases:
          - {when: propeller_top is given, then: propeller_top}
          - otherwise: d_m
      misses_ballast_limits:
        all of:
          - L >= shortest_calculated_length and ballast_draught_aft is known and ballast_draught_fore is known
          - any of:
              - midship_draught < d_m
              - not (ballast_draught_fore <= ballast_draught_aft <= ballast_draught_fore + max_trim)
              - propeller_top is given and ballast_draught_aft < propeller_top
      ballast_waterline:
        built by: deepest_ballast
        given:
          where: can_be_ballasted
          hull: hull
          length: L
          sea density: seawater
          light ship: lightship
          light mass: light.mass
          light x: light.x
          light z: light.z
          spaces: tanks where use is ballast
          shape: box
          net volume: volume
          least draught: d_m
          least draught aft: immersing_draught
          greatest trim: max_trim
    derive:
      ballast_draught_aft:
        when: can_be_ballasted
        then: value_at(ballast_waterline, 0 m)
      ballast_draught_fore:
        when: can_be_ballasted
        then: value_at(ballast_waterline, L)
    require: has_segregated_ballast
    readings:
      deepest-ballasting:
        status: our reading
        applied: >
          Draughts that are not stated are worked out for the light ship with every ballast tank full, or with water
          taken out at one end if that meets the limits. The perpendiculars are the ends of L.
        why: The text asks that the capacity can meet the limits, and not that every tank be filled.
      one-ballast-condition:
        status: our reading
        applied: >
          Only the light ship with its segregated ballast is tested. Ballast conditions with fuel and stores aboard are
          not.
        why: The text binds every ballast condition, but names this one alone, and it is the lightest.
    harmless changes:
      - {change: 0 m, to: lower, why: The waterline starts at the after perpendicular.}
    examples:
      - name: The draughts are worked out from the model # 3 + 11600 / 4800
        like: tanker-drawn
        expect: {ballast_draught_aft: 5.4167 m ± 0.0001 m, ballast_draught_fore: 5.4167 m ± 0.0001 m}
        and then:
          - {given: {propeller_top: 5.4}, expect: {verdict: complies}}
          - {given: {propeller_top: 5.5}, expect: {verdict: fails}}
          - {given: {propeller_top: 5.4, segregated_ballast: no}, expect: {verdict: fails}}
          - {given: {ballast_draught_aft: 6}, expect: {ballast_draught_aft: 6 m}}
          - name: A trim by the stern is shared between the ends # 14760 × 2 t·m on a GM_L of 389 m, over 160 m
            given: {lightship: {mass: 14760, x: 78, z: 8}}
            expect: {ballast_draught_aft: 5.644 m ± 0.001 m, ballast_draught_fore: 5.189 m ± 0.001 m}
      - name: Draughts that break any of the three limits are known to miss them, for regulation 20 to use
        given: {length: 200, ballast_draught_aft: 7.5, ballast_draught_fore: 4.5, propeller_top: 7.5}
        expect: {misses_ballast_limits: no}
        and then:
          - {given: {ballast_draught_aft: 7.49, propeller_top: ~}, expect: {misses_ballast_limits: yes}}
          - {given: {ballast_draught_aft: 7.51}, expect: {misses_ballast_limits: yes}}
          - {given: {ballast_draught_fore: 7.5}, expect: {misses_ballast_limits: no}}
          - {given: {ballast_draught_fore: 7.500001}, expect: {misses_ballast_limits: yes}}
          - {given: {propeller_top: 7.51}, expect: {misses_ballast_limits: yes}}
          - {given: {length: 150}, expect: {misses_ballast_limits: yes}}
          - {given: {length: 149.9}, expect: {misses_ballast_limits: no}}
          - {given: {ballast_draught_fore: ~}, expect: {misses_ballast_limits: no}}
      - name: Below 150 m, paragraph 5 takes the place of this one
        given: {length: 150}
        expect: {verdict: undetermined, verdict of 5: not_applicable, immersing_draught: 5 m}
        and then:
          - {given: {length: 149.9}, expect: {verdict: not_applicable}}

  - clause: 2.1
    define:
      midship_draught: (ballast_draught_aft + ballast_draught_fore) / 2
    require: midship_draught >= d_m
    examples:
      - name: A ship of 200 m draws 6 m amidships
        given: {length: 200, ballast_draught_aft: 7.5, ballast_draught_fore: 4.5}
        expect: {verdict: complies, has_segregated_ballast: yes}
        and then:
          - {given: {ballast_draught_fore: 4.49}, expect: {verdict: fails}}

  - clause: 2.2
    require:
      - ballast_draught_aft - ballast_draught_fore <= max_trim
      - ballast_draught_aft >= ballast_draught_fore
    readings:
      no-trim-by-the-head:
        status: our reading
        applied: An even keel passes, and a trim by the head fails.
        why: The text speaks only of a trim by the stern.
    examples:
      - name: A ship of 200 m trims up to 3 m by the stern, and never by the head
        given: {length: 200, ballast_draught_aft: 7.5, ballast_draught_fore: 4.5}
        expect: {verdict: complies}
        and then:
          - {given: {ballast_draught_aft: 7.51}, expect: {verdict: fails}}
          - {given: {ballast_draught_fore: 7.5}, expect: {verdict: complies}}
          - {given: {ballast_draught_fore: 7.51}, expect: {verdict: fails}}

  - clause: 2.3
    require: ballast_draught_aft >= propeller_top
    examples:
      - name: The draught aft covers the propeller
        given: {length: 200, ballast_draught_aft: 7.4, propeller_top: 7.4}
        expect: {verdict: complies}
        and then:
          - {given: {ballast_draught_aft: 7.39}, expect: {verdict: fails}}

  - clause: 3
    attested by: surveyor
    examples:
      - {name: What the cargo tanks have held is for a surveyor, expect: {verdict: needs_attestation}}

  - clause: 3.1
  - clause: 3.2

  - clause: 4
    only when: is_crude_tanker and (new_tanker_needs_ballast or large_tanker_needs_ballast)
    attested by: surveyor
    examples:
      - name: A crude oil tanker under paragraph 1 or 11 washes a cargo tank before it takes ballast
        given: {type: oil_tanker, trade: crude, deadweight: 50000, contract: 1975-01-01, delivery: 1990-01-01}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {trade: product}, expect: {verdict: not_applicable}}
          - {given: {delivery: 1981-01-01}, expect: {verdict: not_applicable}}
          - {given: {delivery: 1981-01-01, deadweight: 70000}, expect: {verdict: needs_attestation}}

  - clause: 5
    only when: L < shortest_calculated_length
    require: has_segregated_ballast
    attested by: administration
    examples:
      - name: A shorter tanker needs the tanks, and the Administration sets the conditions
        given: {length: 149.9, segregated_ballast: yes}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {segregated_ballast: no}, expect: {verdict: fails}}

  - clause: 6

  - clause: 7
    alternative to: [2, 3, 5]
    only when: may_wash_instead
    only if claimed: yes
    require:
      - not is_product_carrier unless clause 8 is attested
      - crude_oil_washing is not given as no
    attested by: administration
    examples:
      - name: An older crude oil tanker may wash with crude oil instead
        like: old-ship
        given:
          type: oil_tanker
          trade: crude
          deadweight: 90000
          length: 230
          segregated_ballast: no
          attested: [{regulation: segregated-ballast, clause: 7, holds: yes}]
        expect: {verdict of 2: fails, verdict of regulation: complies}
        and then:
          - {given: {attested: ~}, expect: {verdict of regulation: fails}}
          - {given: {delivery: 1980-01-01}, expect: {verdict of regulation: fails}}
          - {given: {crude_oil_washing: no}, expect: {verdict of regulation: fails}}
          - {name: That does nothing for its trade in products, given: {trade: both}, expect: {verdict: fails}}
          - given:
              trade: both
              attested:
                - {regulation: segregated-ballast, clause: 7, holds: yes}
                - {regulation: segregated-ballast, clause: 8, holds: yes}
            expect: {verdict: complies, verdict of 8: complies}

  - clause: 8
    alternative to: [2, 5]
    only when: old_tanker_needs_ballast and is_product_carrier and not large_tanker_needs_ballast
    only if claimed: yes
    require: not is_crude_tanker unless clause 7 is attested and crude_oil_washing is not given as no
    attested by: administration
    examples:
      - name: An older product carrier may have dedicated clean ballast tanks instead
        like: old-ship
        given:
          type: oil_tanker
          trade: product
          deadweight: 90000
          length: 230
          segregated_ballast: no
          attested:
            - {regulation: segregated-ballast, clause: 3, holds: yes}
            - {regulation: segregated-ballast, clause: 8, holds: yes}
        expect: {verdict of 2: fails, verdict of regulation: complies}
        and then:
          - {given: {attested: ~}, expect: {verdict of regulation: fails}}
          - {given: {delivery: 1980-01-01}, expect: {verdict of regulation: fails}}
          - {given: {trade: both}, expect: {verdict of regulation: fails}}
          - name: For its trade in crude oil it must be able to wash
            given:
              trade: both
              crude_oil_washing: no
              attested:
                - {regulation: segregated-ballast, clause: 3, holds: yes}
                - {regulation: segregated-ballast, clause: 7, holds: yes}
                - {regulation: segregated-ballast, clause: 8, holds: yes}
            expect: {verdict of regulation: fails}

  - clause: 8.1
  - clause: 8.2
  - clause: 8.3
  - clause: 8.4

  - clause: 9
    only when: clause 9 is attested
    attested by: administration
    examples:
      - name: A tanker that is not bound may ask to be judged as a segregated ballast tanker
        given:
          type: oil_tanker
          deadweight: 9000
          attested: [{regulation: segregated-ballast, clause: 9, holds: yes}]
        expect: {applies: yes, verdict: complies}
        and then:
          - {given: {attested: ~}, expect: {applies: no}}

  - clause: 10
    alternative to: [2, 3, 5]
    only when: may_wash_instead
    only if claimed: yes
    require: not is_product_carrier unless clause 8 is attested
    attested by: administration
    readings:
      paragraph-6-alone:
        status: our reading
        applied: Special ballast arrangements serve only a crude oil tanker that paragraph 11 does not bind.
        why: The text deems them to meet paragraph 6, and no other.
    examples:
      - name: An older crude oil tanker may have special ballast arrangements instead
        like: old-ship
        given:
          type: oil_tanker
          trade: crude
          deadweight: 90000
          length: 230
          segregated_ballast: no
          attested: [{regulation: segregated-ballast, clause: 10, holds: yes}]
        expect: {verdict of regulation: complies}
        and then:
          - {given: {trade: product}, expect: {verdict of regulation: fails}}
          - {given: {trade: both}, expect: {verdict of regulation: fails}}
          - given:
              trade: both
              attested:
                - {regulation: segregated-ballast, clause: 8, holds: yes}
                - {regulation: segregated-ballast, clause: 10, holds: yes}
            expect: {verdict: complies}

  - clause: 10.1
  - clause: 10.1.1
  - clause: 10.1.2
  - clause: 10.1.3
  - clause: 10.2
  - clause: 10.3

  - clause: 11

  - clause: 12
    alternative to: 13
    only when: new_tanker_needs_ballast
    meets: double-hull
    examples:
      - name: A tanker that meets regulation 19 needs no protective location
        like: tanker-double-hull
        given: {trade: crude, protective_location: no}
        expect: {verdict: complies, verdict of 13: fails}
        and then:
          - {given: {tanks: [{name: C1, side_clearance: 0}]}, expect: {verdict: fails}}

  - clause: 13
    only when: new_tanker_needs_ballast
    table:
      columns: [tanker_deadweight, J_by_deadweight]
      beyond the ends: end value
      rows:
        - [20000 t, 0.45]
        - [200000 t, 0.30]
    define:
      J: J_by_deadweight(DW)
      L_t: cargo_length_fore - cargo_length_aft
      whole_area: L_t * (B + 2 * D_S)
      side_area(space): side_shell_area(space, cargo_length_aft, cargo_length_fore)
      bottom_area(space): bottom_shell_area(space, cargo_length_aft, cargo_length_fore)
      PA_c: sum of side_area(box) over protecting_spaces where counts_at_side
      PA_s: sum of bottom_area(box) over protecting_spaces where counts_at_bottom
      areas_are_measured: >
        (any of tanks where use is cargo) and none of tanks where (use is cargo or slop) and box is not given
      undrawn_area: >
        side_area(hull) + bottom_area(hull) - sum of side_area(box) + bottom_area(box) over tanks where box is given
      has_protective_area: areas_are_measured and PA_c + PA_s >= J * whole_area
      may_have_protective_area: not areas_are_measured or PA_c + PA_s + undrawn_area >= J * whole_area
    require:
      - may_have_protective_area
      - protective_location is not given as no
    attested by: administration
    attestation needed when: not has_protective_area
    readings:
      lost-area-formula:
        status: seen in translation
        applied: The areas together must reach J times L_t times the sum of B and twice D.
        why: Our copy of the English has lost the formula, which the French Division 213 prints.
        figures: [2]
      undrawn-shell:
        status: our reading
        applied: >
          Only drawn spaces are credited. The Administration attests a ship that needs the shell which no drawn space
          covers, or whose cargo tanks are not drawn.
        why: A ship file does not show how wide or deep such a space is.
    examples:
      - name: J falls from 0.45 at 20,000 t to 0.30 at 200,000 t
        given: {deadweight: 110000}
        expect: {J: 0.375}
        and then:
          - {given: {deadweight: 20000}, expect: {J: 0.45}}
          - {given: {deadweight: 300000}, expect: {J: 0.3}}
      - name: The sides of a double hull and its bottom all count # 100 × 2 × 16, and 100 × 30
        like: tanker-drawn
        expect: {PA_c: 3200 m², PA_s: 3000 m², whole_area: 6200 m², undrawn_area: 0 m², verdict: complies}
      - name: Wing tanks 45 m long just protect 45 % # 45 × (2 × 16 + 30) of 100 × 62
        like: tanker-protected
        expect: {PA_c: 1440 m², PA_s: 1350 m², verdict: complies}
        and then:
          - {given: {depth: 16, tanks: [{name: Wing P, use: cargo}]}, expect: {verdict: fails}}
          - {given: {tanks: [{name: Wing P, use: other, holds_sludge: yes}]}, expect: {verdict: fails}}
          - {given: {tanks: [{name: Wing P, box: ~}]}, expect: {verdict: needs_attestation}}
          - {given: {protective_location: no}, expect: {verdict: fails}}
          - {given: {tanks: [{name: Aft, box: ~}]}, expect: {verdict: needs_attestation}}

  - clause: 14
    alternative to: 13
    only when: new_tanker_needs_ballast and DW >= 200000 t
    only if claimed: yes
    table:
      columns: [large_deadweight, allowance_by_deadweight]
      beyond the ends: end value
      rows:
        - [200000 t, 0.25]
        - [300000 t, 0.40]
        - [420000 t, 0.50]
    define:
      J_reduced:
        value: J - (allowance_by_deadweight(DW) - (O_c + O_s) / (4 * outflow_limit))
        at least: 0.2
        at most: J
    require:
      - not areas_are_measured or PA_c + PA_s + undrawn_area >= J_reduced * whole_area
      - protective_location is not given as no
    attested by: administration
    readings:
      lost-reduction:
        status: unconfirmed
        applied: >
          J falls by a, less the sum of the two outflows divided by four times the allowed outflow. It never rises, and
          is at least 0.2. The Administration attests a ship that relies on this.
        why: Our copy of the English has lost the formula, and the French Division 213 prints it without its brackets.
        figures: [4, 0.2]
    examples:
      - name: J falls with the outflows # 0.3 − (0.25 − (18000 + 9000) / 120000)
        like: tanker-three-abreast
        given:
          deadweight: 200000
          delivery: 1990-01-01
          tanks: [{name: Starboard, volume: 18000}, {name: Port, volume: 18000}, {name: Centre, volume: 9000}]
          attested: [{regulation: segregated-ballast, clause: 14, holds: yes}]
        expect: {O_c: 18000 m³, O_s: 9000 m³, J_reduced: 0.275, verdict: complies}
        and then:
          - {given: {deadweight: 199999}, expect: {verdict: not_applicable}}
          - {given: {deadweight: 300000}, expect: {J_reduced: 0.2}}
          - {given: {tanks: [{name: Port, volume: 30000}]}, expect: {J_reduced: 0.3}}
      - name: The lower J lets a ship with 20 % of protection pass # 20 × 62 of 100 × 62
        like: tanker-protected
        given:
          deadweight: 420000
          tanks:
            - {name: Aft, volume: 1000, box: {x: [30, 85], y: [-15, 15], z: [0, 16]}}
            - {name: Wing P, box: {x: [85, 105], y: [0, 15], z: [0, 16]}}
            - {name: Wing S, box: {x: [85, 105], y: [-15, 0], z: [0, 16]}}
            - {name: Fore, volume: 1000}
          attested: [{regulation: segregated-ballast, clause: 14, holds: yes}]
        expect: {J_reduced: 0.2, verdict of 13: fails, verdict: complies}
        and then:
          - {given: {protective_location: no}, expect: {verdict: fails}}
          - {given: {tanks: [{name: Fore, box: {x: [105, 130.1], y: [-15, 15], z: [0, 16]}}]}, expect: {verdict: fails}}
      - name: The allowance rises from 0.25 to 0.50
        expect:
          allowance_by_deadweight(250000 t): 0.325
          allowance_by_deadweight(419999 t): 0.49999917 ± 0.00000001
          allowance_by_deadweight(420000 t): 0.5 ± 0.00000001

  - clause: 15
    define:
      protecting_spaces: >
        tanks where box is given and (use is not cargo or slop) and not holds_own_oil and in_cargo_length
        and side_area(box) + bottom_area(box) > 0 m²
      cargo_floor: least of other.Z_l over other in cargo_tanks where other.X_a < X_f and other.X_f > X_a
    examples:
      - name: A space protects if it holds no oil, and lies on the shell within the cargo length
        like: tanker-drawn
        given:
          tanks:
            - {name: Wing P, use: fuel}
            - {name: Peak, use: ballast, box: {x: [130, 160], y: [-15, 15], z: [0, 16]}}
            - {name: Wing S, box: {x: [30, 130], y: [-14, -13], z: [2, 16]}}
        expect: {count of protecting_spaces: 1}
        and then:
          - given: {tanks: [{name: Wing S, box: {x: [30, 30.1], y: [-15, -13], z: [2, 3]}}]}
            expect: {count of protecting_spaces: 2}
      - name: Only the cargo tanks abreast of a space set the level of the double bottom
        given:
          tanks:
            - {name: Aft, use: cargo, X_a: 20, X_f: 40, Z_l: 0}
            - {name: Abreast, use: cargo, X_a: 40, X_f: 60, Z_l: 2}
            - {name: Fore, use: cargo, X_a: 60, X_f: 80, Z_l: 0}
            - {name: Wing, use: ballast, X_a: 40, X_f: 60}
        expect: {cargo_floor: {Wing: 2 m}}

  - clause: 15.1
    define:
      side_width: width_from_side(box, cargo_length_aft, cargo_length_fore, D_S / 5, flat_slope)
      is_wing_space: Z_u >= D_S and (z = 0 m or Z_l <= cargo_floor)
      is_bottom_space: z = 0 m and Z_u <= cargo_floor
      counts_at_side: side_width >= 2 m and (is_wing_space or (counts_at_bottom and is_bottom_space))
    readings:
      clear-of-the-bilge:
        status: interpretation
        applied: >
          The width is measured above a fifth of the depth, and a space that is too narrow anywhere counts for nothing
          at the side.
        why: A unified interpretation says so.
        figures: [5]
      side-of-a-double-bottom:
        status: our reading
        applied: The side shell of a double bottom counts too, if the space is deep and wide enough.
        why: Paragraph 13 counts the side shell of every space.
    examples:
      - name: A wing space counts from a width of 2 m, if it runs from the deck to the bottom or the double bottom
        like: tanker-drawn
        expect: {side_width: {Wing P: 2 m}, counts_at_side: {Wing P: yes, Bottom: yes}}
        and then:
          - {given: {tanks: [{name: Wing P, box: {x: [30, 130], y: [13.01, 15], z: [2, 16]}}]}, expect: {PA_c: 1800 m²}}
          - {given: {tanks: [{name: Wing P, box: {x: [30, 130], y: [13, 15], z: [2, 15]}}]}, expect: {PA_c: 1800 m²}}
          - {given: {tanks: [{name: Wing P, box: {x: [30, 130], y: [13, 15], z: [3, 16]}}]}, expect: {PA_c: 1800 m²}}
      - name: The width is taken clear of the bilge # 14 − 13 m at a fifth of the depth
        like: tanker-chamfered
        given: {tanks: [{name: Wing, use: void, box: {x: [30, 90], y: [13, 15], z: [0, 10]}}]}
        expect: {side_width: {Wing: 1 m}}

  - clause: 15.2
    take: [protective-depth]
    define:
      bottom_depth: depth_from_bottom(box, cargo_length_aft, cargo_length_fore, flat_slope)
      counts_at_bottom: bottom_depth >= least_bottom_depth
    examples:
      - name: A bottom space that is too shallow counts for nothing
        like: tanker-drawn
        expect: {bottom_depth: {Bottom: 2 m}, PA_s: 3000 m²}
        and then:
          - given: {tanks: [{name: Bottom, box: {x: [30, 130], y: [-15, 15], z: [0, 1.99]}}]}
            expect: {PA_s: 0 m², PA_c: 2800 m²}
