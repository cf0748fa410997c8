# The limit on a cargo tank's length, which regulation 23.3.2 shares with the rule on tank size.
format: 1
passages: tank-lengths
source: Resolution MEPC.117(52), the revised MARPOL Annex I
shared:
  place-between-bulkheads:
    define:
      b_i: lesser of y_starboard and y_port
      sides_meet_within: 0.05 m
      between_cargo_tanks: >
        (any of other in cargo_tanks where other.Y_p <= Y_s + sides_meet_within)
        and (any of other in cargo_tanks where other.Y_s >= Y_p - sides_meet_within)
      tanks_abreast: >
        count of other in cargo_tanks
        where other.X_a < (X_a + X_f) / 2 <= other.X_f and other.Z_l < (Z_l + Z_u) / 2 <= other.Z_u
      outer_bulkheads_counted: >
        longitudinal_bulkheads >= (greatest of tanks_abreast over cargo_tanks)
        and not (longitudinal_bulkheads = 2 and any of cargo_tanks where between_cargo_tanks)
      between_bulkheads:
        any of:
          - between_cargo_tanks
          - b_i > 0 m and Y_s + sides_meet_within < B_B / 2 < Y_p - sides_meet_within
          - b_i > 0 m and outer_bulkheads_counted
    readings:
      centre-tank-for-length:
        status: our reading
        figures: [0.05, 2]
        applied: >
          b_i is the lesser distance to a side. A centre tank lies between two longitudinal bulkheads, even where
          ballast flanks it: it has cargo tanks to either side anywhere in the ship, or stands off the shell and
          spans the centreline, or stands off the shell in a ship with more bulkheads than its cargo tanks share.
          Edges within 0.05 m meet. One bulkhead off the centreline counts as none.
        why: The ship file gives the tanks' edges and the number of bulkheads, but not where each bulkhead stands.
    examples:
      - name: A tank with cargo tanks to either side is a centre tank, if it overlaps neither by more than 0.05 m
        like: tanker-three-abreast
        given: {tanks: [{name: Centre, Y_s: 9.95, Y_p: 35.05}]}
        expect: {b_i: {Starboard: 0 m, Centre: 10 m}, between_cargo_tanks: {Starboard: no, Centre: yes, Port: no}}
        and then:
          - {given: {tanks: [{name: Centre, Y_s: 9.9499}]}, expect: {between_cargo_tanks: {Centre: no}}}
          - {given: {tanks: [{name: Centre, Y_p: 35.0501}]}, expect: {between_cargo_tanks: {Centre: no}}}
      - name: So is a tank that stands off the shell and spans the centreline by more than 0.05 m
        like: tanker-three-abreast
        given: {longitudinal_bulkheads: 1, tanks: [{name: Starboard, use: ballast}, {name: Centre, y_port: 0.001}]}
        expect: {between_bulkheads: {Centre: yes}}
        and then:
          - {given: {tanks: [{name: Centre, y_port: 0}]}, expect: {between_bulkheads: {Centre: no}}}
          - {given: {tanks: [{name: Centre, Y_s: 22.44, Y_p: 22.56}]}, expect: {between_bulkheads: {Centre: yes}}}
          - {given: {tanks: [{name: Centre, Y_s: 22.45}]}, expect: {between_bulkheads: {Centre: no}}}
          - {given: {tanks: [{name: Centre, Y_p: 22.55}]}, expect: {between_bulkheads: {Centre: no}}}
      - name: So is a tank off the shell, where the cargo tanks do not share all the bulkheads among them
        like: tanker-three-abreast
        given: {tanks: [{name: Starboard, use: ballast}, {name: Centre, Y_p: 22.5, y_starboard: 0.001}]}
        expect: {outer_bulkheads_counted: yes, between_bulkheads: {Centre: yes, Port: no}}
        and then:
          - {given: {longitudinal_bulkheads: 1}, expect: {between_bulkheads: {Centre: no}}}
      - name: Staggered wing tanks account for two bulkheads, though only two tanks are ever abreast
        like: tanker-three-abreast
        given: {tanks: [{name: Port, X_a: 90, X_f: 120}]}
        expect: {tanks_abreast: {Centre: 2}, outer_bulkheads_counted: no}
        and then:
          - {given: {longitudinal_bulkheads: 3}, expect: {outer_bulkheads_counted: yes}}
      - name: Tanks are counted abreast at a tank's middle, where one that ends counts and one that starts does not
        like: tanker-three-abreast
        given: {tanks: [{name: Starboard, X_f: 75, Z_u: 10}, {name: Port, X_a: 74.99, Z_l: 9.99}]}
        expect: {tanks_abreast: {Centre: 3}}
        and then:
          - {given: {tanks: [{name: Port, X_a: 75}]}, expect: {tanks_abreast: {Centre: 2}}}
          - {given: {tanks: [{name: Port, Z_l: 10}]}, expect: {tanks_abreast: {Centre: 2}}}

  length-between-bulkheads:
    define:
      far_inboard: b_i / B >= 1 / 5
      length_with_two_bulkheads:
        cases:
          - when: not between_bulkheads or far_inboard
            then: 0.2 * L
          - when: between_bulkheads and not far_inboard and not centreline_bulkhead
            then: (0.5 * b_i / B + 0.1) * L
          - when: between_bulkheads and not far_inboard and centreline_bulkhead
            then: (0.25 * b_i / B + 0.15) * L
    readings:
      lost-in-the-english:
        status: seen in translation
        only in: [mepc117]
        language: en
        figures: [5, 0.5, 0.1, 0.25, 0.15]
        applied: The formula is that of the Dutch treaty text and the French Division 213.
        why: The English copy that was read has lost it.
    acknowledged:
      - finding: not-proved
        in: length_with_two_bulkheads
        at: [(0.5 * b_i / B + 0.1) * L, (0.25 * b_i / B + 0.15) * L]
        why: Wing tanks and centre tanks have limits of their own, which need not meet.
    examples:
      - name: Wing tanks may be 0.2 L long, as may a centre tank a fifth of the breadth inboard
        like: tanker-three-abreast
        given: {tanks: [{name: Centre, y_port: 9}]}
        expect: {far_inboard: {Centre: yes}, length_with_two_bulkheads: {Starboard: 43.2 m, Centre: 43.2 m}}
        and then:
          - given: {tanks: [{name: Centre, y_port: 8.955}]}
            expect: {length_with_two_bulkheads: {Centre: 43.092 m}} # (0.5 × 0.199 + 0.1) × 216
          - given: {longitudinal_bulkheads: 3, centreline_bulkhead: yes, tanks: [{name: Centre, y_port: 4.5}]}
            expect: {length_with_two_bulkheads: {Centre: 37.8 m}} # (0.25 × 0.1 + 0.15) × 216

  length-without-bulkhead:
    define:
      length_with_no_bulkhead:
        value: (0.5 * b_i / B + 0.1) * L
        at most: 0.2 * L
    readings:
      lost-in-the-english:
        status: seen in translation
        only in: [mepc117]
        language: en
        figures: [0.5, 0.1]
        applied: The formula is that of the Dutch treaty text and the French Division 213.
        why: The English copy that was read has lost it.
    examples:
      - name: The length grows from 0.1 L on the shell to at most 0.2 L
        given: {length: 200, breadth: 40, tanks: [{name: C1, y_starboard: 4, y_port: 12}]}
        expect: {length_with_no_bulkhead: 30 m} # (0.5 × 4/40 + 0.1) × 200
        and then:
          - {given: {tanks: [{name: C1, y_starboard: 12}]}, expect: {length_with_no_bulkhead: 40 m}} # not 50 m

  length-beside-centreline-bulkhead:
    define:
      length_with_centreline_bulkhead: (0.25 * b_i / B + 0.15) * L
    readings:
      lost-in-the-english:
        status: seen in translation
        only in: [mepc117]
        language: en
        figures: [0.25, 0.15]
        applied: The formula is that of the Dutch treaty text and the French Division 213.
        why: The English copy that was read has lost it.
    examples:
      - name: The length grows from 0.15 L on the shell, by the distance to the nearer side
        given: {length: 200, breadth: 40, tanks: [{name: P1, y_starboard: 20, y_port: 4}]}
        expect: {length_with_centreline_bulkhead: 35 m} # (0.25 × 4/40 + 0.15) × 200

  greatest-length:
    define:
      length_always_allowed: 10 m
      spans_centreline:
        all of:
          - (greater of y_starboard and y_port) + sides_meet_within < B / 2
          - Y_s + sides_meet_within < B_B / 2 < Y_p - sides_meet_within
      spans_cargo_breadth: >
        spans_centreline and none of other in cargo_tanks
        where other.Y_s < Y_s - sides_meet_within or other.Y_p > Y_p + sides_meet_within
      is_undivided:
        any of:
          - longitudinal_bulkheads < 1
          - longitudinal_bulkheads = 1 and (not centreline_bulkhead or spans_centreline)
          - y_starboard = 0 m and y_port = 0 m
          - spans_cargo_breadth and (centreline_bulkhead or not outer_bulkheads_counted)
      max_length:
        for each: cargo_tanks
        cases:
          - when: is_undivided
            then: length_with_no_bulkhead
          - when: not is_undivided and longitudinal_bulkheads <= 1
            then: length_with_centreline_bulkhead
          - when: not is_undivided and longitudinal_bulkheads > 1
            then: length_with_two_bulkheads
        at least: length_always_allowed
    readings:
      undivided-tank:
        status: our reading
        figures: [2]
        applied: >
          A tank across the whole cargo breadth gains nothing by bulkheads in other tanks, however far it is from the
          shell. Nor does a tank across the centreline gain by a lone bulkhead there.
        why: The text asks for a bulkhead inside the cargo tanks, and none divides this one.
    acknowledged:
      - finding: not-proved
        in: max_length
        at: [length_with_centreline_bulkhead, length_with_two_bulkheads]
        why: Each arrangement of bulkheads has its own limit, and they need not meet.
    examples:
      - name: Each bulkhead lets a tank on the shell be longer, but one off the centreline counts as none
        like: tanker-three-abreast
        expect: {max_length: {Port: 43.2 m}} # 0.2 × 216
        and then:
          - {given: {longitudinal_bulkheads: 1, centreline_bulkhead: yes}, expect: {max_length: {Port: 32.4 m}}}
          - {given: {longitudinal_bulkheads: 1}, expect: {max_length: {Port: 21.6 m}}}
          - {given: {longitudinal_bulkheads: 0}, expect: {max_length: {Port: 21.6 m}}}
          - name: A tank from side to side gains nothing by bulkheads elsewhere
            given: {tanks: [{name: Port, Y_s: 0, y_starboard: 0}]}
            expect: {max_length: {Port: 21.6 m}}
      - name: A tank may always be 10 m long
        given: {length: 60, breadth: 10, tanks: [{name: C1, use: cargo, y_starboard: 0, y_port: 0}]}
        expect: {max_length: 10 m}
      - name: A tank across the centreline, by more than 0.05 m, gains nothing by a bulkhead on it elsewhere
        given:
          length: 100
          breadth: 16
          longitudinal_bulkheads: 1
          centreline_bulkhead: yes
          tanks:
            - {name: Full, use: cargo, X_a: 70, X_f: 86, Z_l: 1, Z_u: 8, Y_s: 1, Y_p: 15, y_starboard: 1, y_port: 1}
            - {name: P, use: cargo, X_a: 54, X_f: 70, Z_l: 1, Z_u: 8, Y_s: 8, Y_p: 15, y_starboard: 8, y_port: 1}
            - {name: S, use: cargo, X_a: 54, X_f: 70, Z_l: 1, Z_u: 8, Y_s: 1, Y_p: 8, y_starboard: 1, y_port: 8}
        expect: {max_length: {Full: 13.125 m, P: 16.5625 m}} # (0.5/16 + 0.1) × 100 and (0.25/16 + 0.15) × 100
        and then:
          - given: {tanks: [{name: Full, Y_s: 7.94, Y_p: 8.06, y_starboard: 7.94}]}
            expect: {spans_centreline: {Full: yes}}
          - {given: {tanks: [{name: Full, Y_s: 7.95}]}, expect: {spans_centreline: {Full: no}}}
          - {given: {tanks: [{name: Full, Y_p: 8.05}]}, expect: {spans_centreline: {Full: no}}}
          - {given: {tanks: [{name: Full, y_port: 7.95}]}, expect: {spans_centreline: {Full: no}}}
          - name: Nor, across the whole cargo breadth, by any number of bulkheads
            given: {longitudinal_bulkheads: 3, tanks: [{name: Full, Y_s: 1.05, Y_p: 14.95}]}
            expect: {max_length: {Full: 13.125 m}}
          - {given: {tanks: [{name: Full, Y_s: 1.06}]}, expect: {spans_cargo_breadth: {Full: no}}}
          - {given: {tanks: [{name: Full, Y_p: 14.94}]}, expect: {spans_cargo_breadth: {Full: no}}}
