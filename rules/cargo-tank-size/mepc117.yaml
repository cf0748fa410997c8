format: 1
regulation: cargo-tank-size
edition: mepc117
number: 26
uses: [ship-classes, damage-assumptions, hypothetical-outflow]
reports: [outflow_limit, max_length]

clauses:
  - clause: 1
    applies when:
      any of:
        - is_oil_tanker and GT >= 150 and (delivered_after_1979 or delivered_late or ordered_late)
        - not is_oil_tanker and bulk_oil_capacity >= 200 m³
    readings:
      other-ships-with-bulk-oil:
        status: our reading
        figures: [200]
        applied: >
          A ship that is no tanker, but has enough bulk oil space, is bound by paragraph 4 alone, whatever its dates.
        why: Regulation 2.2 extends that paragraph to such ships, and the dates here speak of tankers only.
    examples:
      - name: A tanker is bound from 150 gross tonnage
        given: {type: oil_tanker, gross_tonnage: 150, contract: 1991-01-02, delivery: 1992-06-01}
        expect: {applies: yes}
        and then:
          - {given: {gross_tonnage: 149.9}, expect: {applies: no}}
      - name: Another ship is bound from 200 m³ of bulk oil, and only as to the length of its tanks
        given: {type: other, bulk_oil_capacity: 200}
        expect:
          applies: yes
          verdict of 2: not_applicable
          verdict of 3: not_applicable
          verdict of 4: undetermined
          verdict of 6: not_applicable
        and then:
          - {given: {bulk_oil_capacity: 199.9}, expect: {applies: no}}

  - clause: 1.1 # the class of 1.28.2
    define:
      # Amendments of this edition may replace the test of 1.2.1 under this number and name.
      delivered_late: delivered_after_january_1977
    examples:
      - name: A tanker in the class of 1.28.2 is bound
        given: {type: oil_tanker, gross_tonnage: 60000, contract: 1976-01-01, delivery: 1976-12-31}
        expect: {delivered_after_1979: yes, delivered_late: no, applies: yes}

  - clause: 1.2
    define:
      ordered_late:
        all of:
          .2.1: delivery_date is on or before 1977-01-01
          .2.2: contract is after 1974-01-01 or (contract is none and keel is after 1974-06-30)
    examples:
      - name: A tanker delivered by 1 January 1977 is bound by a contract after 1 January 1974
        given: {type: oil_tanker, gross_tonnage: 60000, contract: 1974-01-02, keel: 1974-07-01, delivery: 1977-01-01}
        expect: {applies: yes}
        and then:
          - {given: {contract: 1974-01-01}, expect: {applies: no}}
          - {name: The keel counts only where there is no contract, given: {contract: none}, expect: {applies: yes}}
          - {given: {contract: none, keel: 1974-06-30}, expect: {applies: no}}
          - {name: A later delivery belongs to 1.2.1, given: {delivery: 1977-01-02}, expect: {ordered_late: no}}

  - clause: 1.2.1
    define:
      delivered_after_january_1977: delivery_date is after 1977-01-01
    examples:
      - name: An older tanker is bound if it was delivered after 1 January 1977
        given: {type: oil_tanker, gross_tonnage: 60000, contract: 1973-06-01, delivery: 1977-01-02}
        expect: {applies: yes}
        and then:
          - {given: {delivery: 1977-01-01}, expect: {applies: no}}

  - clause: 1.2.2
  - clause: 1.2.2.1
  - clause: 1.2.2.2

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
    examples:
      - name: The limit follows the cube root of the deadweight, between 30,000 m³ and 40,000 m³
        given: {deadweight: 512000} # 80³
        expect: {outflow_limit: 32000 m³}
        and then:
          - {given: {deadweight: 125000}, expect: {outflow_limit: 30000 m³}} # 400 × 50 is less
          - {given: {deadweight: 1331000}, expect: {outflow_limit: 40000 m³}} # 400 × 110 is more
      - name: Both outflows may reach the limit, and neither may pass it
        like: tanker-three-abreast
        given: {tanks: [{name: Starboard, volume: 30000}, {name: Centre, volume: 60000}]}
        expect: {O_c: 30000 m³, O_s: 30000 m³, verdict: complies}
        and then:
          - {given: {tanks: [{name: Port, volume: 30001}, {name: Centre, volume: 50000}]}, expect: {verdict: fails}}
          - {given: {tanks: [{name: Centre, volume: 60001}]}, expect: {verdict: fails}}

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
    acknowledged:
      - finding: jump
        in: max_volume
        at: 50000 m³
        why: Wing tanks and centre tanks have limits of their own.
      - finding: not-proved
        in: max_volume
        at: [outflow_limit, 50000 m³]
        why: Each of the three kinds of tank has its own limit, with nothing in between.
    examples:
      - name: A wing tank may hold three quarters of the outflow limit, and a centre tank 50,000 m³
        like: tanker-three-abreast
        given: {segregated_ballast: no, tanks: [{name: Port, volume: 22500}, {name: Centre, volume: 50000}]}
        expect: {verdict: complies}
        and then:
          - {given: {tanks: [{name: Port, volume: 22501}]}, expect: {verdict: fails}}
          - {given: {tanks: [{name: Centre, volume: 50001}]}, expect: {verdict: fails}}
      - name: A wing tank wider than t_c, between ballast tanks longer than l_c, may hold the whole limit
        like: tanker-flanked-wing
        expect: {max_volume: {Wing: 30000 m³}}
        and then:
          - {given: {segregated_ballast: no}, expect: {max_volume: {Wing: 22500 m³}}}
          - {given: {tanks: [{name: Wing, Y_p: 9}]}, expect: {max_volume: {Wing: 22500 m³}}}
          - {given: {tanks: [{name: Fore, X_f: 102}]}, expect: {max_volume: {Wing: 22500 m³}}}
          - {given: {tanks: [{name: Aft, Z_u: 15}]}, expect: {max_volume: {Wing: 22500 m³}}}
          - {given: {tanks: [{name: Wing, X_a: 60.05, X_f: 89.95}]}, expect: {max_volume: {Wing: 30000 m³}}}
          - {given: {tanks: [{name: Wing, X_a: 60.06}]}, expect: {max_volume: {Wing: 22500 m³}}}
      - name: The ballast tanks must touch the same side as the wing tank
        like: tanker-three-abreast
        expect:
          on_my_side(0 m, 35 m): {Starboard: yes, Centre: no, Port: no}
          on_my_side(35 m, 0 m): {Starboard: no, Centre: no, Port: yes}
      - name: A drawn tank is held to the limit by its moulded volume # 50.3 × 18 × 25 = 22,635 m³
        given:
          type: combination_carrier
          length: 280
          breadth: 50
          depth: 25
          deadweight: 100000
          segregated_ballast: no
          hull: box
          tanks: [{name: Wing, use: cargo, box: {x: [100, 150.3], y: [-25, -7], z: [0, 25]}}]
        expect: {max_volume: 22500 m³, verdict: fails}

  - clause: 4
    take: [place-between-bulkheads, greatest-length]
    for each: cargo_tanks
    require: X_f - X_a <= max_length
    examples:
      - name: A tank may be exactly as long as its limit, here 0.2 × 216 m
        like: tanker-three-abreast
        given: {tanks: [{name: Port, X_f: 103.2}]}
        expect: {verdict: complies}
        and then:
          - {given: {tanks: [{name: Port, X_f: 103.21}]}, expect: {verdict: fails}}

  - clause: 4.1
    take: length-without-bulkhead
    examples:
      - name: A tank with no longitudinal bulkhead may be longer for standing inboard
        given:
          length: 200
          breadth: 40
          longitudinal_bulkheads: 0
          tanks: [{name: C1, use: cargo, y_starboard: 2, y_port: 2}]
        expect: {max_length: 25 m} # (0.5 × 2/40 + 0.1) × 200

  - clause: 4.2
    take: length-beside-centreline-bulkhead
    examples:
      - name: A tank beside a centreline bulkhead may be longer for standing inboard
        given:
          length: 200
          breadth: 40
          longitudinal_bulkheads: 1
          centreline_bulkhead: yes
          tanks: [{name: S1, use: cargo, y_starboard: 2, y_port: 20}]
        expect: {max_length: 32.5 m} # (0.25 × 2/40 + 0.15) × 200

  - clause: 4.3
    take: length-between-bulkheads
    examples:
      - name: With two bulkheads, a centre tank near the side must be shorter than the wing tanks
        like: tanker-three-abreast
        given: {tanks: [{name: Centre, y_port: 4.5}]}
        expect: {max_length: {Starboard: 43.2 m, Centre: 32.4 m}} # (0.5 × 0.1 + 0.1) × 216

  - clause: 4.3.1
  - clause: 4.3.2
  - clause: 4.3.2.1
  - clause: 4.3.2.2

  - clause: 4.4
    readings:
      b-at-the-load-line:
        status: our reading
        applied: b_i is taken as y, the least distance from the shell at any height.
        why: That is never more than the distance at the load line, so it allows no longer tank.

  - clause: 5
    only when: is_oil_tanker
    attested by: surveyor
    examples:
      - name: A surveyor attests the valves between a tanker's cargo tanks
        given: {type: oil_tanker}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {type: other}, expect: {verdict: not_applicable}}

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
      value: (cargo_pipes where pipe.purpose is oil) are not listed
      assuming: all-pipes-listed
      assuming when: the ship has cargo_pipes where pipe.purpose is oil
    readings:
      every-pipe:
        status: our reading
        prints: Pipes nearer than t_c to the side, or than v_c to the bottom, need valves.
        applied: Every pipe through a cargo tank needs them.
        why: v_c has no limit. v_s may be meant, but every text prints v_c.
    examples:
      - name: A pipe through a cargo tank needs a valve that is shut at sea, however far it is from the shell
        like: tanker-three-abreast
        given:
          pipes:
            - {name: Main, tank: Centre, through_cargo_tank: yes, valve: yes, closed_at_sea: yes,
               side_clearance: 20, bottom_clearance: 15}
        expect: {verdict: complies}
        and then:
          - {given: {pipes: [{name: Main, valve: no}]}, expect: {verdict: fails}}
          - {given: {pipes: [{name: Main, closed_at_sea: no}]}, expect: {verdict: fails}}
          - {given: {pipes: [{name: Main, through_cargo_tank: no, valve: no}]}, expect: {verdict: complies}}
          - {given: {pipes: []}, expect: {verdict: complies}}
          - {name: Unlisted pipes are left to a surveyor, given: {pipes: ~}, expect: {verdict: needs_attestation}}

  - clause: 7
    applies when: not (is_oil_tanker and delivered_from_january_2010)
    examples:
      - name: A tanker delivered from 2010 is released, and another ship with bulk oil is not
        given: {type: oil_tanker, gross_tonnage: 60000, contract: 2006-06-01, delivery: 2010-01-01}
        expect: {applies: no}
        and then:
          - {given: {delivery: 2009-12-31}, expect: {applies: yes}}
          - {given: {type: other, bulk_oil_capacity: 500}, expect: {applies: yes}}
