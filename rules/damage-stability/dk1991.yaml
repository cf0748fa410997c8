format: 1
regulation: damage-stability
edition: dk1991
follows: mepc117
number: 25
delete: [6]
renumber:
  1.1: 1.a
  1.2: 1.b
  1.3: 1.c
  2.1: 2.a
  2.2: 2.b
  2.3: 2.c
  2.4: 2.d
  2.5: 2.e
  2.6: 2.f
  3.1: 3.a
  3.2: 3.b
  3.3: 3.c
  3.4: 3.d
  3.5: 3.e
  4.1: 4.a
  4.2: 4.b
  4.3: 4.c
  4.4: 4.d
  4.5: 4.e
  5.1: 5.a
  5.2: 5.b
replace:
  - clause: 2
    define:
      raked_length: 0 m
      raked_width: 0 m
    examples:
      - {name: There is no raking damage, expect: {raked_length: 0 m, raked_width: 0 m}}

change:
  - clause: 1
    applies when: is_oil_tanker and delivered_after_1979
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

  - clause: 2.a.1
    readings:
      run-together:
        status: misprint
        only in: [dk1991]
        figures: [2, 3]
        prints: The fractions have run together as 12 and 33.
        applied: The length is a third of L to the power of two thirds.
        why: The damage assumptions print the same formula legibly.

  - clause: 2.b.1
    define:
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

  - clause: 4.c
    readings:
      unflooded-parts:
        status: misprint
        prints: The filled parts of a superstructure may be counted.
        applied: The unflooded parts are meant.
        why: Only these give buoyancy, and the Danish words differ by one letter.
