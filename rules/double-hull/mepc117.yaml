format: 1
regulation: double-hull
edition: mepc117
number: 19
uses: [ship-classes]
reports: [w, h]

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

  - clause: 2
    held later: yes

  - clause: 2.1
    define:
      cargo_length_aft: least of X_a over cargo_tanks where X_a is known
      cargo_length_fore: greatest of X_f over cargo_tanks where X_f is known
      is_placed: X_a is known and X_f is known and cargo_length_aft is known and cargo_length_fore is known
      in_cargo_length: is_placed and X_a < cargo_length_fore and X_f > cargo_length_aft
      stands_on_deck: Z_l is known and D_S is known and Z_l >= D_S
      holds_own_oil: (use is fuel or overflow) or holds_sludge is given as yes
      contents_are_unstated: (use is other) and not holds_own_oil
      shielded_tanks:
        value: tanks where (use is cargo or slop) or (holds_own_oil and in_cargo_length and not stands_on_deck)
        if none: unknown
        assuming: no-oil-in-wings
        assuming when:
          any of:
            - none of tanks where use is fuel or overflow
            - any of tanks where (holds_own_oil or use is cargo or slop) and not is_placed
            - any of tanks where contents_are_unstated and (in_cargo_length or not is_placed)
      has_deep_well(height): >
        (use is cargo or slop) and any of wells
        where well.bottom_clearance < 0.5 * height or (well.bottom_clearance < height and not well.small)
      wells_are_listed: (wells where use is cargo or slop) are listed
      other_design_accepted: clause 5 is attested
    readings:
      fuel-in-cargo-length:
        status: our reading
        applied: >
          A fuel, overflow or sludge tank below the deck that reaches into the cargo tank length must keep the same
          distances from the shell as a cargo tank.
        why: Only spaces without oil protect, and they must do so along that whole length.
    examples:
      - name: A fuel tank below the deck is shielded too, where it reaches into the cargo length
        given:
          depth: 12
          tanks:
            - {name: Cargo, use: cargo, X_a: 30, X_f: 80}
            - {name: Slop, use: slop, X_a: 25, X_f: 30}
            - {name: Aft, use: fuel, X_a: 15, X_f: 25}
            - {name: Fore, use: fuel, X_a: 80, X_f: 85}
            - {name: Beside, use: overflow, X_a: 20, X_f: 25.01, Z_l: 11.99}
            - {name: Deck, use: fuel, X_a: 40, X_f: 45, Z_l: 12}
            - {name: Ballast, use: ballast, X_a: 30, X_f: 80}
        expect: {count of shielded_tanks: 3, assumes no-oil-in-wings: no}
        and then:
          - name: One whose place is not given is assumed to lie elsewhere
            given: {tanks: [{name: Beside, X_f: ~}]}
            expect: {count of shielded_tanks: 2, assumes no-oil-in-wings: yes}
          - name: A cargo tank whose place is not given hides none beside the others
            given: {tanks: [{name: Unplaced, use: cargo}]}
            expect: {count of shielded_tanks: 4, assumes no-oil-in-wings: yes}
          - name: A sludge tank carries oil too
            given: {tanks: [{name: Ballast, use: other, holds_sludge: yes}]}
            expect: {count of shielded_tanks: 4, assumes no-oil-in-wings: no}
          - name: A tank for something else is assumed to hold no oil, if it lies there
            given: {tanks: [{name: Ballast, use: other}]}
            expect: {count of shielded_tanks: 3, assumes no-oil-in-wings: yes}
          - {given: {tanks: [{name: Ballast, use: other, X_a: 5, X_f: 10}]}, expect: {assumes no-oil-in-wings: no}}
          - {given: {tanks: [{name: Ballast, use: other, X_a: ~}]}, expect: {assumes no-oil-in-wings: yes}}
      - name: Where no fuel tank is listed, the wing spaces are assumed to hold none
        like: tanker-double-hull
        expect: {assumes no-oil-in-wings: yes}

  - clause: 2.2
    readings:
      raking-has-its-own-verdict:
        status: our reading
        applied: Raking damage is judged under regulation 28, and not again here.
        why: This paragraph only points to that regulation.

  - clause: 3
    define:
      no_oil_below:
        cases:
          - when: non_oil_below is given
            then: non_oil_below
          - when: non_oil_below is not given and box is given
            then: >
              none of other in tanks
              where other.holds_own_oil and other.box is given
              and lies_below(other.box, box) and other.bottom_clearance < h
          - otherwise:
              value: yes
              assuming: no-oil-below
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
    for each: shielded_tanks
    require: wing_width >= w_3
    readings:
      lost-formula:
        status: seen in translation
        applied: The formula for w is that of the French Division 213.
        why: Our copy of the English has lost it, and keeps only the two bounds.
        figures: [0.5, 20000]
    examples:
      - name: The wing spaces widen with the deadweight, from 1 m to 2 m
        like: tanker-double-hull
        expect: {w_3: 1.5 m, verdict: complies} # 0.5 + 20000/20000
        and then:
          - {given: {tanks: [{name: C1, side_clearance: 1.49}]}, expect: {verdict: fails}}
          - {given: {deadweight: 6000}, expect: {w_3: 1 m}}
          - {given: {deadweight: 40000}, expect: {w_3: 2 m}}
      - name: A wing space that holds fuel is no protection
        like: tanker-drawn
        expect: {verdict: complies}
        and then:
          - {given: {tanks: [{name: Wing P, use: fuel}]}, expect: {verdict: fails}}
          - {given: {tanks: [{name: Wing P, use: other, holds_sludge: yes}]}, expect: {verdict: fails}}

  - clause: 3.2
    define:
      h_3:
        lesser of:
          - B / 15
          - 2.0 m
        at least: 1.0 m
    for each: shielded_tanks
    require:
      - bottom_clearance >= h_3
      - partial_double_bottom is not given as yes
      - no_oil_below
    examples:
      - name: A drawn tank is not protected by a fuel tank under it
        like: box-hull
        given:
          deadweight: 9000
          tanks:
            - {name: T1, box: {x: [40, 50], y: [-8, -2], z: [0, 2]}}
            - {name: Cargo, use: cargo, box: {x: [40, 60], y: [-8, 8], z: [2, 10]}}
        expect: {verdict: fails, no_oil_below: {Cargo: no}}
        and then:
          - {given: {tanks: [{name: T1, use: ballast}]}, expect: {verdict: complies}}
          - name: An oil tank that keeps the height itself may lie under another
            given: {breadth: 18, tanks: [{name: T1, box: {x: [40, 50], y: [-8, -2], z: [1.2, 2]}}]}
            expect: {verdict: complies}
      - name: The double bottom is a fifteenth of the breadth, from 1 m to 2 m
        like: tanker-double-hull
        expect: {h_3: 1.6 m, verdict: complies}
        and then:
          - {given: {tanks: [{name: C1, bottom_clearance: 1.59}]}, expect: {verdict: fails}}
          - {given: {tanks: [{name: C1, partial_double_bottom: yes}]}, expect: {verdict: fails}}
          - {given: {breadth: 12}, expect: {h_3: 1 m}}
          - {given: {breadth: 45}, expect: {h_3: 2 m}}

  - clause: 3.3
    held later: yes
    only when: w_3 != h_3
    define:
      bilge_level: 1.5 * h_3
      is_measured: box is given and side_clearance is not given
      measured_from:
        cases:
          - {when: holds_own_oil, then: cargo_length_aft}
          - otherwise: aft_end(box)
      measured_to:
        cases:
          - {when: holds_own_oil, then: cargo_length_fore}
          - otherwise: fore_end(box)
      width_above(level): gap_to_side_above(box, measured_from, measured_to, level, flat_slope)
      least_width:
        cases:
          - {when: is_measured, then: width_above(lowest_point(box))}
          - otherwise: side_clearance
      upper_width:
        cases:
          - {when: is_measured, then: width_above(bilge_level)}
          - otherwise: side_clearance
      wing_width:
        cases:
          - {when: is_measured and w_3 != h_3, then: upper_width}
          - otherwise: least_width
      bilge_gap: gap_to_bilge_below(box, measured_from, measured_to, bilge_level, flat_slope)
    for each: shielded_tanks where is_measured
    require:
      - bilge_gap >= h_3
      - least_width >= lesser of w_3 and h_3
    attested by: surveyor
    attestation needed when: any of shielded_tanks where least_width < h_3 and bottom_clearance < bilge_level
    readings:
      h-at-the-bilge:
        status: our reading
        applied: >
          Below the level, a tank keeps h from the bilge, and the lesser of h and w from an upright side. A surveyor
          judges a tank that comes nearer than h to the side there.
        why: The text gives w preference only above the level. Its figure is lost from our copy.
    acknowledged:
      - finding: not-proved
        in: wing_width
        why: The paragraph holds only where the two distances differ.
    examples:
      - name: Where h is more than w, the corner of a tank keeps h from the bilge # (12 + 2 − 11.17) / √2 is 2.001
        like: tanker-chamfered
        expect: {bilge_level: 3 m, bilge_gap: 2.0011 m ± 0.0001 m, verdict: complies}
        and then:
          - given: {tanks: [{name: Cargo, box: {x: [30, 90], y: [-11.18, 11.18], z: [2, 10]}}]}
            expect: {verdict: fails, verdict of 3.1: complies}
          - {given: {deadweight: 30000}, expect: {verdict: not_applicable, wing_width: 2.0011 m ± 0.0001 m}}
      - name: A tank exactly h from the bilge complies # (12 + 2 − 11.171572875) / √2
        like: tanker-chamfered
        given: {tanks: [{name: Cargo, box: {x: [30, 90], y: [-11.171572875, 11.171572875], z: [2, 10]}}]}
        expect: {verdict: complies, count of single_bottom_tanks: 0}
      - name: Where w is more than h, the corner need keep only h
        like: tanker-chamfered
        given:
          breadth: 29.7
          deadweight: 30000
          tanks: [{name: Cargo, box: {x: [30, 90], y: [-11.19, 11.19], z: [2, 10]}}]
        expect: {bilge_gap: 1.987 m ± 0.001 m, verdict: complies, verdict of 3.1: complies}
      - name: Beside an upright side, the lesser distance holds and the rest is attested
        like: tanker-chamfered
        given: {hull: box, tanks: [{name: Cargo, box: {x: [30, 90], y: [-14, 14], z: [2, 10]}}]}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {breadth: 29.98}, expect: {verdict: fails}}
          - {given: {breadth: 32}, expect: {verdict: complies}}
          - {given: {tanks: [{name: Cargo, box: {x: [30, 90], y: [-14, 14], z: [3, 10]}}]}, expect: {verdict: complies}}
      - name: A fuel tank is measured within the cargo length alone
        like: tanker-chamfered
        given:
          tanks:
            - name: Fuel
              use: fuel
              box: [{x: [20, 30], y: [12, 15], z: [4, 8]}, {x: [30, 35], y: [12, 13], z: [4, 8]}]
        expect: {wing_width: {Fuel: 2 m}}

  - clause: 3.4
    held later: yes
    # A tanker of unstated trade awaits the attestation, and is asked for its trade only if the capacity falls short.
    only when: >
      is_large_for_its_trade or (DW >= crude_ballast_deadweight and trade is not given and has_ballast_capacity)
    take: [ballast-limits]
    define:
      crude_ballast_deadweight: 20000 t
      is_large_for_its_trade: DW >= 30000 t or (DW >= crude_ballast_deadweight and is_crude_tanker)
      double_hull_spaces: >
        tanks where ((use is ballast) or ((use is void) and in_cargo_length and box is given))
        and (side_clearance = 0 m or bottom_clearance = 0 m)
      # Stated draughts count every ballast tank, so with one of these they say too little.
      has_inboard_ballast: any of tanks where (use is ballast) and side_clearance > 0 m and bottom_clearance > 0 m
      double_hull_waterline:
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
          spaces: double_hull_spaces
          shape: box
          net volume: volume
          least draught: d_m
          least draught aft: d_m
          greatest trim: max_trim
      has_ballast_capacity:
        all of:
          - cases:
              - {when: has_ballast_draughts, then: (ballast_draught_aft + ballast_draught_fore) / 2 >= d_m}
              - otherwise: yes
          - cases:
              - when: can_be_ballasted and (has_inboard_ballast or not has_ballast_draughts)
                then: value_at(double_hull_waterline, L / 2) >= d_m
              - otherwise: yes
    require: has_ballast_capacity unless L < shortest_calculated_length
    attested by: surveyor
    readings:
      capacity-by-draught:
        status: our reading
        applied: >
          The capacity falls short if the stated draughts miss that of regulation 18.2.1. Where none are stated, or
          ballast lies inboard, the drawn ballast tanks on the shell and the voids of the double hull must reach it. The
          rest is attested.
        why: >
          A unified interpretation counts those voids, and leaves out inboard and engine-room tanks. A ship file does
          not mark the last.
        figures: [2, 0.02, 0.015, 150]
    examples:
      - name: It binds crude oil tankers from 20,000 t, and product carriers from 30,000 t
        given: {deadweight: 20000, trade: crude, length: 150, ballast_draught_aft: 6, ballast_draught_fore: 3.99}
        expect: {verdict: fails}
        and then:
          - {given: {ballast_draught_fore: 4}, expect: {verdict: needs_attestation}}
          - {given: {length: 149.9, ballast_draught_fore: 3}, expect: {verdict: needs_attestation}}
          - {given: {deadweight: 19999}, expect: {verdict: not_applicable}}
          - {given: {deadweight: 29999, trade: product}, expect: {verdict: not_applicable}}
          - {given: {deadweight: 30000, trade: product}, expect: {verdict: fails}}
          - {given: {deadweight: 29999, trade: ~}, expect: {verdict: undetermined, missing: [trade]}}
          - {given: {deadweight: 30000, trade: ~}, expect: {verdict: fails}}
          - {given: {trade: ~, ballast_draught_aft: ~}, expect: {verdict: needs_attestation}}
      - name: Voids in the double hull count, and inboard ballast does not # 4920 t a metre; 11,600 m³ of water
        like: tanker-drawn
        given: {tanks: [{name: Inboard, use: ballast, box: {x: [10, 20], y: [-5, 5], z: [2, 10]}}]}
        expect: {"value_at(double_hull_waterline, L / 2)": 5.4167 m ± 0.0001 m, verdict: needs_attestation}
        and then:
          - {given: {tanks: [{name: Bottom, use: void}]}, expect: {verdict: needs_attestation}}
          - {given: {tanks: [{name: Bottom, use: other}]}, expect: {verdict: fails}}
          - {given: {lightship: {mass: 13694, x: 80, z: 8}}, expect: {verdict: needs_attestation}} # just 5.2 m
          - {given: {lightship: {mass: 13690, x: 80, z: 8}}, expect: {verdict: fails}}
      - name: Stated draughts do not make up for a double hull that needs inboard ballast # (13690 + 11890) / 4920
        like: tanker-drawn
        given: {lightship: {mass: 13690, x: 80, z: 8}, ballast_draught_aft: 5.6, ballast_draught_fore: 5.2}
        expect: {verdict: needs_attestation}
        and then:
          - given: {tanks: [{name: Inboard, use: ballast, box: {x: [10, 20], y: [-5, 5], z: [2, 12]}}]}
            expect: {verdict: fails}
      - name: The draught is taken amidships, whatever the trim
        like: tanker-drawn
        given: {lightship: {mass: 13694, x: 78, z: 8}}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {lightship: {mass: 13690, x: 78, z: 8}}, expect: {verdict: fails}}
      - name: A ballast tank is of the double hull if it touches the side or the bottom
        given:
          tanks:
            - {name: Wing, use: ballast, side_clearance: 0, bottom_clearance: 2}
            - {name: Bottom, use: ballast, side_clearance: 2, bottom_clearance: 0}
            - {name: Inboard, use: ballast, side_clearance: 2, bottom_clearance: 2}
        expect: {count of double_hull_spaces: 2, has_inboard_ballast: yes}
        and then:
          - {given: {tanks: [{name: Inboard, use: void}]}, expect: {has_inboard_ballast: no}}
          - given: {tanks: [{name: Inboard, side_clearance: 0.000001, bottom_clearance: 0.000001}]}
            expect: {has_inboard_ballast: yes}

  - clause: 3.5
    define:
      cargo_wells: wells where use is cargo or slop
    for each: cargo_wells where well.bottom_clearance < h_3
    require:
      - well.bottom_clearance >= 0.5 * h_3
      - well.small
    attested by: surveyor
    attestation needed when: cargo_wells are not listed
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

  - clause: 3.6
    held later: yes
    define:
      crossing_pipes: >
        pipes where ((use is ballast) and pipe.through_cargo_tank is given as yes)
        or ((use is cargo or slop) and pipe.through_ballast_tank is given as yes)
    for each: crossing_pipes
    require: pipe.crossing_exempted
    attested by: surveyor
    acknowledged:
      - finding: list-left-out
        why: A listed pipe can only fail the ship. The surveyor attests the piping in any case.
    examples:
      - name: No pipe crosses a tank of the other kind, unless it is exempted
        given:
          tanks: [{name: C1, use: cargo}, {name: WB, use: ballast}]
          pipes:
            - {name: Cargo line, tank: C1, through_cargo_tank: yes, through_ballast_tank: no}
            - {name: Ballast line, tank: WB, through_cargo_tank: no, through_ballast_tank: yes}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {pipes: [{name: Cargo line, through_ballast_tank: yes}]}, expect: {verdict: fails}}
          - {given: {pipes: [{name: Ballast line, through_cargo_tank: yes}]}, expect: {verdict: fails}}
          - given: {pipes: [{name: Ballast line, through_cargo_tank: yes, crossing_exempted: yes}]}
            expect: {verdict: needs_attestation}

  - clause: 4
    alternative to: [3.1, 3.2, 3.3, 3.5]
    only when: mid_deck is given as yes or mid_deck_height is given or clause 4 is attested
    attested by: administration
    readings:
      mid-deck:
        status: our reading
        applied: >
          The route is open to a ship that states a mid-deck, or attests this paragraph. The Administration attests that
          the stated draught, density and pressure are the ship's limits.
        why: A ship that does not claim the route should not wait on it, and the formula is only as good as its figures.
    examples:
      - name: A mid-deck stands in for the double bottom where it is claimed, and meets the formula
        like: tanker-mid-deck
        expect: {verdict of 3.2: fails, verdict: complies, verdict of regulation: complies}
        and then:
          - {given: {attested: ~}, expect: {verdict: needs_attestation}}
          - {given: {attested: ~, mid_deck: ~}, expect: {verdict: needs_attestation}}
          - given: {attested: ~, mid_deck: ~, mid_deck_height: ~}
            expect: {verdict: not_applicable, verdict of regulation: fails}
          - name: An attestation alone meets no formula
            given: {mid_deck: ~, mid_deck_height: ~}
            expect: {verdict: undetermined, missing: [mid_deck_height]}

  - clause: 4.1
    held later: yes
    define:
      carried_oils:
        value: cargo_oils
        if none: unknown
      rho_c: greatest of oil.density over carried_oils
      gravity: 9.81 m/s²
      d_n:
        cases:
          - {when: draught is given, then: lesser of least_draught and d_S}
          - otherwise: least_draught
      single_bottom_tanks: >
        shielded_tanks where bottom_clearance < h_3 or has_deep_well(h_3) or (is_measured and bilge_gap < h_3)
        or (bottom_clearance < lowest_partition and not no_oil_below) or partial_double_bottom is given as yes
      cargo_height:
        cases:
          - {when: Z_u is known and Z_l is known, then: Z_u - Z_l}
          - {when: Z_u is known and Z_l is not known, then: Z_u}
          - otherwise: mid_deck_height
      inner_pressure: 1.1 * cargo_height * rho_c * gravity + relief_pressure
      sea_pressure: d_n * seawater * gravity
      mid_deck_accepted:
        all of:
          - clause 4 is attested
          - every one of single_bottom_tanks has inner_pressure <= sea_pressure
          - every one of divided_tanks has lowest_partition <= partition_height <= highest_partition
          - every one of shielded_tanks has upper_width >= w_3 and foot_width >= w_3
    for each: single_bottom_tanks
    require: inner_pressure <= sea_pressure
    readings:
      full-tanks:
        status: our reading
        applied: >
          Each tank without a double bottom is full to its top with the densest of the listed oils. Where its heights
          are not given, it reaches the mid-deck.
        why: The text asks this of the design, and not of one loading.
    acknowledged:
      - finding: list-left-out
        why: A listed well can only add a tank to those tested. The route is attested in any case.
    examples:
      - name: The sea must press no less than the cargo # 1.1 × 6 × 900 × 9.81 + 14000, and 9 × 1025 × 9.81
        like: tanker-mid-deck
        expect: {inner_pressure: {Lower: 72.2714 kPa}, sea_pressure: 90.49725 kPa, mid_deck_accepted: yes}
        and then:
          - {given: {relief_pressure: 32.22585}, expect: {verdict: complies, mid_deck_accepted: yes}}
          - {given: {relief_pressure: 32.226}, expect: {verdict: fails, mid_deck_accepted: no}}
          - {given: {tanks: [{name: Lower, Z_l: 0, Z_u: 8}]}, expect: {verdict: fails}}
          - {given: {tanks: [{name: Lower, Z_u: 8}]}, expect: {verdict: fails}}
          - {given: {draught: 7}, expect: {d_n: 7 m}}
          - {given: {draught: ~}, expect: {d_n: 9 m}}
          - {given: {least_draught: ~, draught: 7}, expect: {verdict: fails}}
          - {given: {least_draught: ~}, expect: {verdict: undetermined, missing: [least_draught]}}
          - {given: {attested: ~}, expect: {mid_deck_accepted: no}}
      - name: A tank lacks a double bottom if that is too low, is partial, holds oil, or has too deep a well
        like: tanker-mid-deck
        given: {tanks: [{name: Lower, bottom_clearance: 2}]}
        expect: {count of single_bottom_tanks: 0}
        and then:
          - {given: {tanks: [{name: Lower, non_oil_below: no}]}, expect: {count of single_bottom_tanks: 1}}
          - {given: {tanks: [{name: Lower, partial_double_bottom: yes}]}, expect: {count of single_bottom_tanks: 1}}
          - {given: {wells: [{name: W1, tank: Lower, bottom_clearance: 0}]}, expect: {count of single_bottom_tanks: 1}}
      - name: So does one that comes too near the bilge
        like: tanker-chamfered
        expect: {count of single_bottom_tanks: 0}
        and then:
          - given: {tanks: [{name: Cargo, box: {x: [30, 90], y: [-11.18, 11.18], z: [2, 10]}}]}
            expect: {count of single_bottom_tanks: 1}

  - clause: 4.2
    held later: yes
    define:
      lowest_partition: lesser of B / 6 and 6 m
      highest_partition: 0.6 * D_S
      lies_under_cargo: >
        box is given and any of other in tanks
        where (other.use is cargo or slop) and other.box is given and lies_below(box, other.box)
      divided_tanks: >
        single_bottom_tanks where lies_under_cargo or mid_deck_height is given
        or (mid_deck is given as yes and box is not given)
      partition_height:
        cases:
          - {when: lies_under_cargo, then: Z_u}
          - otherwise: mid_deck_height
    for each: divided_tanks
    require: lowest_partition <= partition_height <= highest_partition
    acknowledged:
      - finding: list-left-out
        why: A listed well can only add a tank to those tested. The route is attested in any case.
    examples:
      - name: The partition lies from a sixth of the breadth, or 6 m, up to 0.6 of the depth
        like: tanker-mid-deck
        given: {breadth: 42}
        expect: {verdict: complies, lowest_partition: 6 m, highest_partition: 12 m}
        and then:
          - {given: {mid_deck_height: 5.99}, expect: {verdict: fails, mid_deck_accepted: no}}
          - {given: {breadth: 30}, expect: {lowest_partition: 5 m}}
          - {given: {depth: 10}, expect: {verdict: complies, mid_deck_accepted: yes}}
          - {given: {depth: 9.99}, expect: {verdict: fails}}
          - {given: {mid_deck_height: ~}, expect: {verdict: undetermined}}
      - name: Where the tanks are drawn, the partition is the top of the lower one
        like: box-hull
        given:
          mid_deck: yes
          deadweight: 9000
          tanks:
            - {name: T1, use: cargo, box: {x: [40, 60], y: [-8, 8], z: [0, 7]}}
            - {name: Upper, use: cargo, box: {x: [40, 60], y: [-8, 8], z: [7, 10]}}
        expect: {partition_height: {T1: 7 m}, verdict: fails}

  - clause: 4.3
    held later: yes
    define:
      foot_width:
        cases:
          - when: is_measured and Z_l < bilge_level
            then: gap_to_waterline(box, bilge_level)
          - otherwise: upper_width
    for each: shielded_tanks
    require:
      - upper_width >= w_3
      - foot_width >= w_3
    acknowledged:
      - finding: not-proved
        in: foot_width
        why: A tank that does not reach below the level has no foot.
    examples:
      - name: The wing spaces keep their width
        like: tanker-mid-deck
        expect: {verdict: complies}
        and then:
          - {given: {tanks: [{name: Upper, side_clearance: 1.99}]}, expect: {verdict: fails, mid_deck_accepted: no}}
      - name: Low down, the boundary may drop straight to the bottom, but not step out
        like: tanker-chamfered
        given: {mid_deck: yes, tanks: [{name: Cargo, box: {x: [30, 90], y: [-13, 13], z: [0, 10]}}]}
        expect: {upper_width: 1.4142 m ± 0.0001 m, foot_width: 2 m, verdict: complies}
        and then:
          - given:
              tanks: [{name: Cargo, box: [{x: [30, 90], y: [0, 15], z: [0, 2.5]}, {x: [30, 90], y: [0, 9], z: [0, 9]}]}]
            expect: {foot_width: 0.5 m, verdict: fails, mid_deck_accepted: no}
          - name: A tank that starts at the level has no foot
            given: {tanks: [{name: Cargo, box: {x: [30, 90], y: [-13, 13], z: [3, 10]}}]}
            expect: {foot_width: 1.4142 m ± 0.0001 m}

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
          - given:
              attested:
                - {regulation: double-hull, clause: 5, holds: yes}
                - {regulation: double-hull, clause: 7, holds: yes}
                - {regulation: double-hull, clause: 8, holds: yes}
            expect: {verdict: complies, verdict of regulation: complies, other_design_accepted: yes}

  - clause: 6
    only when: DW < full_double_hull_deadweight
    alternative to: 3
    readings:
      three-or-four:
        status: our reading
        prints: paragraphs 3 and 4
        applied: A smaller tanker may meet paragraph 3, with paragraph 4 as its option.
        why: Paragraph 4 only dispenses with a part of paragraph 3.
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
    for each: shielded_tanks
    require:
      - bottom_clearance >= h_6
      - partial_double_bottom is not given as yes
      - no_oil_below
      - not has_deep_well(h_6)
    attested by: surveyor
    attestation needed when: not wells_are_listed
    readings:
      wells-of-small-tankers:
        status: our reading
        applied: A small suction well may take half of this double bottom too.
        why: The paragraph has no allowance of its own, and takes its h from paragraph 3, which has one.
    examples:
      - name: A small well may take half the double bottom
        like: tanker-small
        given: {wells: [{name: W1, tank: C1, bottom_clearance: 0.45, small: yes}]}
        expect: {verdict: complies}
        and then:
          - {given: {wells: [{name: W1, bottom_clearance: 0.4499}]}, expect: {verdict: fails}}
          - {given: {wells: [{name: W1, small: no}]}, expect: {verdict: fails}}
          - {given: {wells: [{name: W1, bottom_clearance: 0.9, small: no}]}, expect: {verdict: complies}}
          - {given: {wells: ~}, expect: {verdict: needs_attestation}}
      - name: The double bottom is a fifteenth of the breadth, and at least 0.76 m
        like: tanker-small
        expect: {h_6: 0.9 m, verdict: complies}
        and then:
          - {given: {tanks: [{name: C1, bottom_clearance: 0.89}]}, expect: {verdict: fails}}
          - {given: {tanks: [{name: C1, partial_double_bottom: yes}]}, expect: {verdict: fails}}
          - {given: {breadth: 9}, expect: {h_6: 0.76 m}}

  - clause: 6.2
    define:
      largest_unprotected_tank: 700 m³
      w_6:
        value: 0.4 m + 2.4 m * DW / 20000 t
        at least: 0.76 m
      has_wing_spaces: every one of shielded_tanks has least_width >= w_6
    for each: cargo_tanks
    require: volume <= largest_unprotected_tank unless has_wing_spaces
    readings:
      lost-small-formula:
        status: seen in translation
        applied: The formula for w and its least value are those of the French Division 213.
        why: Our copy of the English has lost them.
        figures: [0.4, 2.4, 20000, 0.76]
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

  - clause: 7
    held later: yes
    define:
      placed_oil_tanks: tanks where (holds_own_oil or use is cargo or slop) and X_f is known
      bow_is_described:
        all of:
          - collision_bulkhead is given
          - any of tanks where use is cargo or slop
          - (any of tanks where use is fuel or overflow) or oil_fuel_capacity is given as 0 m³
          - none of tanks where (holds_own_oil or use is cargo or slop or other) and X_f is not known
          - none of tanks where contents_are_unstated and X_f > collision_bulkhead
    for each: placed_oil_tanks
    require:
      - X_f <= collision_bulkhead unless collision_bulkhead is not given
      - X_f < L unless length is not given
    attested by: surveyor
    attestation needed when: not bow_is_described
    readings:
      where-the-bulkhead-stands:
        status: our reading
        applied: >
          The stated collision bulkhead is taken to stand where SOLAS allows. Oil that reaches the forward end of L is
          forward of any such bulkhead.
        why: The SOLAS rule is not held.
    acknowledged:
      - finding: list-left-out
        why: With no tanks listed, the surveyor attests the clause.
    examples:
      - name: Oil may reach the collision bulkhead, and not pass it
        given:
          length: 150
          collision_bulkhead: 142
          tanks:
            - {name: Cargo, use: cargo, X_f: 130}
            - {name: Fuel, use: fuel, X_f: 142}
            - {name: Fore peak, use: ballast, X_f: 152}
        expect: {verdict: complies}
        and then:
          - {given: {tanks: [{name: Fuel, X_f: 142.01}]}, expect: {verdict: fails}}
          - {given: {length: ~}, expect: {verdict: complies}}
          - {given: {tanks: [{name: Fuel, X_f: ~}]}, expect: {verdict: needs_attestation}}
          - {given: {tanks: [{name: Fuel, use: void}]}, expect: {verdict: needs_attestation}}
          - {given: {oil_fuel_capacity: 0, tanks: [{name: Fuel, use: void}]}, expect: {verdict: complies}}
          - {given: {collision_bulkhead: ~}, expect: {verdict: needs_attestation}}
          - {given: {tanks: [{name: Cargo, use: void}]}, expect: {verdict: needs_attestation}}
          - name: Sludge is oil
            given: {tanks: [{name: Fore peak, use: other, holds_sludge: yes}]}
            expect: {verdict: fails}
          - name: A surveyor says what another tank in the bow holds
            given: {tanks: [{name: Fore peak, use: other}]}
            expect: {verdict: needs_attestation}
          - {given: {tanks: [{name: Fore peak, use: other, X_f: 142}]}, expect: {verdict: complies}}
          - {given: {tanks: [{name: Fore peak, use: other, X_f: ~}]}, expect: {verdict: needs_attestation}}
          - name: Oil at the stem fails wherever the bulkhead stands
            given: {collision_bulkhead: ~, tanks: [{name: Fuel, X_f: 150}]}
            expect: {verdict: fails}

  - clause: 8
    held later: yes
    attested by: administration
    examples:
      - {name: Access for upkeep and inspection is for the Administration, expect: {verdict: needs_attestation}}
