format: 1
regulation: damage-stability
edition: mepc117
follows: dk2001
number: 28
renumber:
  1.a: 1.1
  1.b: 1.2
  1.c: 1.3
  2.a: 2.1
  2.b: 2.2
  2.c: 2.3
  2.d: 2.4
  2.e: 2.5
  2.f: 2.6
  3.a: 3.1
  3.b: 3.2
  3.c: 3.3
  3.d: 3.4
  3.e: 3.5
  4.a: 4.1
  4.b: 4.2
  4.c: 4.3
  4.d: 4.4
  4.e: 4.5
  5.a: 5.1
  5.b: 5.2
replace:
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

  - clause: 2
    define:
      raked_length:
        cases:
          - when: raking_applies
            then: raking_length
          - otherwise: 0 m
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
    readings:
      shorter-length-aft:
        status: unconfirmed
        applied: Abaft the forward part the damage is at most 5 m long.
        why: We have not seen this in an official text. Both Danish prints have 14.5 m.
    examples:
      - name: Bottom damage is at most 14.5 m long forward, and 5 m elsewhere
        given: {length: 343} # 343^(2/3) = 49
        expect: {bottom_length_forward: 14.5 m, bottom_length_elsewhere: 5 m}
        and then:
          - {given: {length: 27}, expect: {bottom_length_forward: 3 m, bottom_length_elsewhere: 3 m}} # 9 / 3

add:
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
