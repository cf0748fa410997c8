format: 1
regulation: hypothetical-outflow
edition: mepc117
number: 25
applies with: cargo-tank-size
uses: [damage-assumptions, ship-classes]
reports: [O_c, O_s]

clauses:
  - clause: 1
    applies when: type is oil_tanker or combination_carrier
    define:
      cargo_tanks:
        value: tanks where use is cargo or slop
        if none: unknown
      oil_tanks:
        value:
          value: tanks where use is cargo or slop or (use is fuel and any of tanks where use is cargo or slop)
          if none: unknown
          assuming: all-oil-tanks-listed
        assuming: ballast-is-segregated
        assuming when: any of tanks where use is ballast
      is_wing_tank: y_starboard = 0 m or y_port = 0 m or side_clearance is given or measured as 0 m
      edges_meet_within: 0.05 m
      as_high(floor, top): floor <= Z_l + edges_meet_within and top >= Z_u - edges_meet_within
      aftmost: lesser of 0 m and least of X_a over oil_tanks
      foremost: greater of L and greatest of X_f over oil_tanks
      reaches(aft, fore): X_a < fore and X_f > aft
    derive:
      volume: {when: box is given and capacity is not given, then: gross_volume(box)}
    readings:
      moulded-volumes:
        status: our reading
        applied: A drawn tank's volume is taken to its moulded lines, with nothing deducted for structure.
        why: Regulation 1.26 measures volumes so, and this regulation allows no permeability.
      scope-of-tank-size:
        status: our reading
        applied: The regulation applies to the oil tankers that the one on the size of cargo tanks binds.
        why: It serves only that one's limit on outflow, which binds no other ship.
      which-tanks:
        status: our reading
        applied: >
          Every listed cargo, slop and fuel tank counts, at its full volume. A wing tank touches the side shell,
          and any other is a centre tank. A ballast tank is taken as segregated, and counts for nothing.
        why: The text counts every breached tank but those for segregated ballast.
      touching-is-no-breach:
        status: our reading
        applied: A damage that only touches a bulkhead does not breach it.
        why: The text does not say.
      edges-that-meet:
        status: our reading
        figures: [0.05]
        applied: The ends, floors or tops of two tanks meet if they lie within 0.05 m.
        why: Ship files round their figures.
    examples:
      - name: A wing tank touches the side shell, and any gap makes a centre tank
        like: tanker-three-abreast
        expect: {is_wing_tank: {Starboard: yes, Centre: no, Port: yes}}
        and then:
          - given: {tanks: [{name: Starboard, y_starboard: 0.001}, {name: Port, y_port: 0.001, side_clearance: 0.001}]}
            expect: {is_wing_tank: {Starboard: no, Port: no}}
          - {given: {tanks: [{name: Centre, side_clearance: 0}]}, expect: {is_wing_tank: {Centre: yes}}}
      - name: A fuel tank counts as an oil tank, and a ballast tank does not
        like: tanker-three-abreast
        given: {tanks: [{name: Starboard, use: fuel}, {name: Port, use: ballast}]}
        expect: {count of cargo_tanks: 1, count of oil_tanks: 2, assumes ballast-is-segregated: yes}
      - name: With no cargo tank listed the outflow is unknown, not nil
        given: {length: 216, breadth: 45}
        expect: {verdict: undetermined, O_c: unknown, O_s: unknown}
      - name: Damage is tried along the whole length, and as far as a tank overhangs it
        like: tanker-short-space
        expect: {aftmost: 0 m, foremost: 216 m}
        and then:
          - given: {tanks: [{name: Aft, X_a: -3}, {name: Fore, X_f: 218}]}
            expect: {aftmost: -3 m, foremost: 218 m}
      - name: A damage that only touches a bulkhead does not reach the tank
        given: {tanks: [{name: C1, X_a: 60, X_f: 90}]}
        expect:
          reaches(48 m, 60 m): no
          reaches(48.01 m, 60.01 m): yes
          reaches(90 m, 102 m): no
      - name: A space is as high as a tank if it falls short by no more than 0.05 m at either end
        given: {tanks: [{name: C1, Z_l: 2, Z_u: 20}]}
        expect:
          as_high(2.05 m, 19.95 m): yes
          as_high(2.0501 m, 20 m): no
          as_high(2 m, 19.9499 m): no
      - name: A ship that is no tanker is outside, though her bulk oil brings the limit on tank length
        given: {type: other, bulk_oil_capacity: 250, delivery: 2003-06-15}
        expect: {applies: no}
        and then:
          - {given: {type: oil_tanker, gross_tonnage: 3000, contract: 2001-03-01}, expect: {applies: yes}}
          - {given: {type: combination_carrier, gross_tonnage: 3000, contract: 2001-03-01}, expect: {applies: yes}}
      - name: A drawn tank counts to its moulded lines, unless the ship file gives its size
        like: box-hull
        expect: {volume: 300 m³} # 10 × 6 × 5
        and then:
          - {given: {tanks: [{name: T1, capacity: 245}]}, expect: {volume: 250 m³}}

  - clause: 1.1
    define:
      side_damages:
        generated by: damage positions
        each: side_damage
        given: {among: oil_tanks, aft end: X_a, fore end: X_f, length: l_c, from: aftmost, to: foremost}
        kinds:
          starboard: {}
          port: {}
      b:
        cases:
          - when: side_damage.kind is starboard
            then: y_starboard
          - when: side_damage.kind is port
            then: y_port
      K_i:
        value: 1 - b / t_c
        at least: 0
      side_breached: reaches(side_damage.aft, side_damage.fore) and b < t_c
      O_c_here: sum of K_i * S_i * volume over oil_tanks where side_breached
      O_c:
        value: greatest of O_c_here over side_damages
        naming: oil_tanks where side_breached
    needs: O_c
    readings:
      wing-width:
        status: our reading
        applied: b_i is the tank's y on the damaged side. A wing tank has b_i of 0, and so counts in full.
        why: y is the least distance from the shell, and never more than the width at the load line.
    examples:
      - name: A drawn tank is a wing tank if its shape touches the side
        like: box-hull
        expect: {is_wing_tank: no}
        and then:
          - given: {tanks: [{name: T1, y_starboard: 1, box: {x: [40, 50], y: [-10, -2], z: [1, 6]}}]}
            expect: {is_wing_tank: yes}
      - name: A wing tank counts in full, on whichever side is worse
        like: tanker-three-abreast
        expect: {verdict: complies, O_c: 6000 m³, greatest of K_i over side_damages: {Starboard: 1, Centre: 0}}
        and then:
          - {given: {tanks: [{name: Port, volume: 7000}]}, expect: {O_c: 7000 m³}}
          - {given: {tanks: [{name: Starboard, use: ballast}]}, expect: {O_c: 5400 m³}}
      - name: A centre tank nearer the side than t_c counts in part
        like: tanker-three-abreast
        given: {tanks: [{name: Centre, y_starboard: 6}]}
        expect: {O_c: 11000 m³} # 6000 + (1 - 6/9) × 15000
        and then:
          - given: {tanks: [{name: Centre, y_starboard: 9}]}
            expect: {O_c: 6000 m³, any of side_damages where side_breached: {Centre: no}}
      - name: One damage breaches two tanks only if they are less than l_c apart
        like: tanker-short-space
        given: {tanks: [{name: Space, use: stores}, {name: Fore, X_a: 101.99}]}
        expect: {O_c: 14000 m³}
        and then:
          - {given: {tanks: [{name: Fore, X_a: 102}]}, expect: {O_c: 8000 m³}}

  - clause: 1.2
    define:
      bottom_damages:
        generated by: damage positions
        each: bottom_damage
        given:
          among: oil_tanks
          aft end: X_a
          fore end: X_f
          starboard edge: Y_s
          port edge: Y_p
          across: B_B
        kinds:
          forward: {length: l_s_forward, width: t_s_forward, from: L - forward_part, to: foremost}
          elsewhere: {length: l_s_elsewhere, width: t_s_elsewhere, from: aftmost, to: L - forward_part + l_s_elsewhere}
      Z_i:
        value: 1 - h_i / v_s
        at least: 0
      bottom_breached:
        all of:
          - reaches(bottom_damage.aft, bottom_damage.fore)
          - Y_s < bottom_damage.port and Y_p > bottom_damage.starboard
          - h_i < v_s
      bottom_share:
        cases:
          - when: four_centre_tanks or transfer_system_credited
            then: reduced_share
          - otherwise: 1 / 3
      O_s_here: bottom_share * sum of Z_i * volume over oil_tanks where bottom_breached
      O_s:
        value: greatest of O_s_here over bottom_damages
        naming: oil_tanks where bottom_breached
    needs: O_s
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
      - name: A third of the breached tanks runs out, less what a double bottom saves
        like: tanker-three-abreast
        expect: {verdict: complies, O_s: 7000 m³} # (6000 + 15000) / 3
        and then:
          - given: {tanks: [{name: Centre, z: 1.5, non_oil_below: yes}]}
            expect: {Z_i: {Starboard: 1, Centre: 0.5}, O_s: 4500 m³} # (6000 + 0.5 × 15000) / 3
          - given: {tanks: [{name: Centre, z: 3, non_oil_below: yes}]}
            expect: {O_s: 2000 m³, any of bottom_damages where bottom_breached: {Centre: no}}
          - {given: {tanks: [{name: Centre, z: 4, non_oil_below: yes}]}, expect: {Z_i: {Centre: 0}}}
      - name: A damage 5 m wide fits between tanks 5 m apart, and breaches neither
        like: tanker-three-abreast
        given: {tanks: [{name: Centre, Y_s: 15}]}
        expect:
          O_s: 6800 m³ # (15000 + 5400) / 3
          any of bottom_damages where bottom_damage.starboard = 10 m and bottom_breached: {Starboard: no, Centre: no}
        and then:
          - {given: {tanks: [{name: Centre, Y_s: 14.99}]}, expect: {O_s: 7000 m³}}
      - name: The long damage, here 21.6 m, joins two tanks only if both reach into the forward part
        like: tanker-short-space
        given: {tanks: [{name: Aft, X_f: 151.3}, {name: Fore, X_a: 170, X_f: 200, volume: 9000}]}
        expect: {O_s: 5000 m³} # (6000 + 9000) / 3
        and then:
          - {given: {tanks: [{name: Aft, X_f: 151.2}]}, expect: {O_s: 3000 m³}}
          - name: The short damage still lies across the boundary
            given: {tanks: [{name: Aft, X_f: 151.2}, {name: Fore, X_a: 156}]}
            expect: {O_s: 5000 m³}

  - clause: 2
    define:
      short_spaces: tanks where use is void or ballast and X_f - X_a < l_c
      on_damaged_side: b = 0 m
      breached_wing: on_damaged_side and side_breached
      far_ends_meet_within: 2 * edges_meet_within
      l_i_ahead: >
        least of space.X_f - space.X_a over space in short_spaces
        where space.on_damaged_side and space.X_a is within edges_meet_within of X_f
        and as_high(space.Z_l, space.Z_u)
      l_i_abaft: >
        least of space.X_f - space.X_a over space in short_spaces
        where space.on_damaged_side and space.X_f is within edges_meet_within of X_a
        and as_high(space.Z_l, space.Z_u)
      # Of two equal tanks, the after one takes the credit.
      credit_ahead:
        all of:
          - any of short_spaces
          - breached_wing
          - >
            any of space in short_spaces
            where space.on_damaged_side and space.X_a is within edges_meet_within of X_f
            and as_high(space.Z_l, space.Z_u)
          - >
            any of other in oil_tanks
            where breached_wing and other.breached_wing and other.volume >= volume
            and other.X_a is within far_ends_meet_within of X_f + l_i_ahead
      credit_abaft:
        all of:
          - any of short_spaces
          - breached_wing
          - >
            any of space in short_spaces
            where space.on_damaged_side and space.X_f is within edges_meet_within of X_a
            and as_high(space.Z_l, space.Z_u)
          - >
            any of other in oil_tanks
            where breached_wing and other.breached_wing and other.volume > volume
            and other.X_f is within far_ends_meet_within of X_a - l_i_abaft
      S_i:
        cases:
          - when: credit_ahead and not credit_abaft
            then: 1 - l_i_ahead / l_c
          - when: credit_abaft and not credit_ahead
            then: 1 - l_i_abaft / l_c
          - when: credit_ahead and credit_abaft
            then: 1 - (greater of l_i_ahead and l_i_abaft) / l_c
          - otherwise: 1
    readings:
      credit-always-taken:
        status: our reading
        figures: [2]
        applied: >
          The credit is taken wherever a damage breaches the wing tanks at both ends of a listed void or ballast
          wing tank as high as the one credited. It must meet that tank within 0.05 m, and the other within twice
          that. No tank is credited twice.
        why: The text offers the credit, and a designer would take it. An unlisted space might hold oil.
    acknowledged:
      - finding: not-proved
        in: S_i
        at: 1
        why: A tank either has a short space beside it and earns the credit, or earns none.
    examples:
      - name: The smaller of two wing tanks takes the credit for a short space between them
        like: tanker-short-space
        expect: {O_c: 12500 m³} # S_i = 1 - 3/12 = 0.75; 0.75 × 6000 + 8000
        and then:
          - {given: {tanks: [{name: Aft, volume: 9000}]}, expect: {O_c: 15000 m³}} # 9000 + 0.75 × 8000
          - name: Of two equal tanks only one takes it
            given: {tanks: [{name: Aft, volume: 8000}]}
            expect: {O_c: 14000 m³, least of S_i over side_damages: {Aft: 0.75, Fore: 1}}
      - name: The space must be shorter than l_c, lie on the shell, and be as high as the tank
        like: tanker-short-space
        given: {tanks: [{name: Space, y_starboard: 0.001}]}
        expect: {O_c: 14000 m³}
        and then:
          - {given: {tanks: [{name: Space, y_starboard: 0, Z_u: 15}]}, expect: {O_c: 14000 m³}}
          - {given: {tanks: [{name: Space, X_f: 102}]}, expect: {count of short_spaces: 0}}
      - name: The space must meet the tanks at both its ends
        like: tanker-short-space
        given: {tanks: [{name: Aft, X_f: 89.95}, {name: Fore, X_a: 93.05}]}
        expect: {O_c: 12500 m³}
        and then:
          - {given: {tanks: [{name: Aft, volume: 9000}]}, expect: {O_c: 15000 m³}}
          - {given: {tanks: [{name: Aft, X_f: 89.949}, {name: Fore, X_a: 93}]}, expect: {O_c: 14000 m³}}
          - {given: {tanks: [{name: Fore, X_a: 93.0501}]}, expect: {O_c: 14000 m³}}
      - name: A tank between two short spaces takes one credit, for the longer
        like: tanker-short-space
        given:
          tanks:
            - {name: Mid, use: slop, volume: 400, X_a: 93, X_f: 95, Z_l: 0, Z_u: 20, y_starboard: 0, y_port: 35}
            - {name: Second space, use: ballast, X_a: 95, X_f: 101, Z_l: 0, Z_u: 20, y_starboard: 0, y_port: 35}
            - {name: Fore, X_a: 101}
        expect: {O_c: 14200 m³} # 6000 + (1 - 6/12) × 400 + 8000
        and then:
          - given: {tanks: [{name: Second space, X_f: 97}, {name: Fore, X_a: 97}]}
            expect: {O_c: 14300 m³} # 6000 + (1 - 3/12) × 400 + 8000

  - clause: 3
    define:
      h_i:
        cases:
          - when: not has_double_bottom
            then: 0 m
          - when: has_double_bottom and none of deep_wells
            then:
              value: z
              assuming: no-deep-wells
              assuming when: wells is not given
          - when: has_double_bottom and any of deep_wells
            then: lesser of z and least of well.bottom_clearance over deep_wells
      has_double_bottom:
        all of:
          - z > 0 m and bottom_clearance is not given or measured as 0 m
          - clean_below
          - whole_below
    acknowledged:
      - finding: not-proved
        in: h_i
        at: [no-deep-wells, lesser of z and least of well.bottom_clearance over deep_wells]
        why: A double bottom that does not qualify earns no credit, however high it is.
    examples:
      - name: h_i is the height of the double bottom, and nil where the tank touches the shell
        given: {tanks: [{name: C1, use: cargo, z: 2, non_oil_below: yes}]}
        expect: {h_i: 2 m}
        and then:
          - {given: {tanks: [{name: C1, z: 0}]}, expect: {has_double_bottom: no, h_i: 0 m}}
          - {given: {tanks: [{name: C1, bottom_clearance: 0}]}, expect: {h_i: 0 m}}
          - {given: {tanks: [{name: C1, z: 0.001, bottom_clearance: 0.001}]}, expect: {h_i: 0.001 m}}

  - clause: 3.1
    define:
      clean_below: non_oil_below
    examples:
      - name: A double bottom that holds oil earns nothing
        given: {tanks: [{name: C1, use: cargo, z: 2, non_oil_below: no}]}
        expect: {h_i: 0 m}
        and then:
          - {given: {tanks: [{name: C1, non_oil_below: ~}]}, expect: {h_i: unknown}}

  - clause: 3.2
    define:
      whole_below: not partial_double_bottom
    examples:
      - name: A double bottom under only part of the tank earns nothing
        given: {tanks: [{name: C1, use: cargo, z: 2, non_oil_below: yes, partial_double_bottom: yes}]}
        expect: {h_i: 0 m}

  - clause: 3.3
    define:
      deep_wells: wells where well.bottom_clearance < z / 2 or not well.small
    attested by: surveyor
    attestation needed when: wells is not none and any of oil_tanks where has_double_bottom
    readings:
      half-in-words:
        status: our reading
        figures: [2]
        applied: >
          A listed well that takes more than half the double bottom, or is said to be large, sets h_i. The wells'
          size and the valves of their piping are for a surveyor to judge.
        why: The text gives no figure for a large well.
    examples:
      - name: A small well is ignored down to half the double bottom, and a deeper or larger one sets h_i
        given:
          tanks: [{name: C1, use: cargo, z: 2, non_oil_below: yes}]
          wells: [{name: W1, tank: C1, bottom_clearance: 1, small: yes}]
        expect: {h_i: 2 m, verdict: needs_attestation}
        and then:
          - {given: {wells: [{name: W1, bottom_clearance: 0.999}]}, expect: {h_i: 0.999 m}}
          - {given: {wells: [{name: W1, bottom_clearance: 1.5, small: no}]}, expect: {h_i: 1.5 m}}
          - {given: {wells: [{name: W1, bottom_clearance: 2.5, small: no}]}, expect: {h_i: 2 m}} # never more than z
          - name: Without a double bottom there is nothing to attest
            given: {tanks: [{name: C1, z: 0}]}
            expect: {verdict: not_applicable}

  - clause: 4
    define:
      four_centre_tanks: (count of cargo_tanks where bottom_breached and z < v_s and not is_wing_tank) >= 4
      reduced_share: 1 / 4
    readings:
      which-four:
        status: our reading
        applied: Only cargo and slop tanks that stand lower than the damage is high count among the four.
        why: The easier formula rewards subdivision of the cargo, which a fuel tank or a tank on deck does not give.
    examples:
      - name: Where one damage breaches four centre tanks, a quarter runs out
        like: tanker-four-centre-tanks
        expect: {O_s: 3600 m³} # 14400 / 4
        and then:
          - {given: {tanks: [{name: 1S, use: ballast}]}, expect: {O_s: 3800 m³}} # 11400 / 3
          - name: A wing tank is not one of the four
            given: {tanks: [{name: 1S, Y_s: 0, y_starboard: 0}]}
            expect: {O_s: 4800 m³} # 14400 / 3
          - name: Nor is a tank above the damage, which counts only because its double bottom is partial
            given: {tanks: [{name: 1S, z: 3, partial_double_bottom: yes}]}
            expect: {O_s: 4800 m³}

  - clause: 5
    define:
      transfer_system_credited: transfer_system_accepted
    readings:
      accepted-or-not:
        status: our reading
        applied: >
          The ship file says whether the Administration has accepted the system. Its rate, half the largest breached
          tank in two hours, and its piping are not calculated.
        why: The credit is the Administration's to give.
    examples:
      - name: An accepted transfer system earns the quarter too
        like: tanker-three-abreast
        given: {transfer_system_accepted: yes}
        expect: {O_s: 5250 m³} # (6000 + 15000) / 4

  - clause: 6
    applies when: not delivered_from_january_2010
    examples:
      - name: A tanker delivered from 2010 comes under regulation 23 instead
        given: {type: oil_tanker, gross_tonnage: 60000, contract: 2006-06-01, delivery: 2009-12-31}
        expect: {applies: yes}
        and then:
          - {given: {delivery: 2010-01-01}, expect: {applies: no}}
