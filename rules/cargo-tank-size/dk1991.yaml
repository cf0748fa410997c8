format: 1
regulation: cargo-tank-size
edition: dk1991
follows: mepc117
number: 24
reports: [outflow_limit, max_length, on_list_of_oils]
delete: [1.2.1, 1.2.2, 4.3.1, 4.3.2, 4.4, 7]
renumber:
  1.1: 1.a
  1.2: 1.b
  4.1: 4.a
  4.2: 4.b
  4.3: 4.c
replace:
  - clause: 1
    applies when: is_oil_tanker and (delivered_after_1979 or delivered_late or ordered_late)
    readings:
      new-ship:
        status: our reading
        applied: A new oil tanker is one in the class of regulation 1.28.2. There is no least tonnage.
        why: The Danish definition of a new ship is not among the passages held.
      two-years-passed:
        status: our reading
        applied: Existing tankers are bound at once.
        why: The two years that they were given from the Convention's entry into force had run out before this text.
    examples:
      - name: Every new oil tanker is bound, however small
        given: {type: oil_tanker, gross_tonnage: 100, contract: 1991-01-02, delivery: 1992-06-01}
        expect: {applies: yes}
        and then:
          - {given: {type: other}, expect: {applies: no}}

  - clause: 1.a
    define:
      delivered_late: delivery_date is after 1977-01-01
    examples:
      - name: An existing tanker is bound if it was delivered after 1 January 1977
        given: {type: oil_tanker, contract: 1973-06-01, delivery: 1977-01-02}
        expect: {applies: yes}
        and then:
          - {given: {delivery: 1977-01-01}, expect: {applies: no}}

  - clause: 1.b
    define:
      ordered_late:
        all of:
          .1: delivery_date is before 1977-01-01
          .2: contract is after 1974-01-01 or (contract is none and keel is after 1974-06-30)
    readings:
      delivered-on-the-day:
        status: our reading
        applied: A ship delivered on 1977-01-01 falls under neither category, though the IMO text takes it in.
        why: The Danish text says "before", and we apply it as printed.
    examples:
      - name: An earlier delivery is bound by a contract after 1 January 1974
        given: {type: oil_tanker, contract: 1974-01-02, keel: 1974-07-01, delivery: 1976-12-31}
        expect: {applies: yes}
        and then:
          - {given: {contract: 1974-01-01}, expect: {applies: no}}
          - {name: The keel counts only where there is no contract, given: {contract: none}, expect: {applies: yes}}
          - {given: {contract: none, keel: 1974-06-30}, expect: {applies: no}}
          - name: A delivery on 1 January 1977 itself falls between the two categories
            given: {delivery: 1977-01-01}
            expect: {applies: no}

  - clause: 4.a
    define:
      length_with_no_bulkhead: 0.1 * L
    examples:
      - name: With no longitudinal bulkhead the limit is 0.1 L, however far inboard the tank stands
        given: {length: 200, longitudinal_bulkheads: 0, tanks: [{name: C1, use: cargo, y_starboard: 2, y_port: 2}]}
        expect: {max_length: 20 m}

  - clause: 4.b
    define:
      length_with_centreline_bulkhead: 0.15 * L
    examples:
      - name: With a centreline bulkhead alone the limit is 0.15 L
        given:
          length: 200
          breadth: 40
          longitudinal_bulkheads: 1
          centreline_bulkhead: yes
          tanks: [{name: S1, use: cargo, y_starboard: 2, y_port: 20}]
        expect: {max_length: 30 m}

change:
  - clause: 2
    readings:
      cube-root:
        status: misprint
        figures: [3]
        prints: The print of 1991 shows a square root, and that of 2001 has lost the root.
        applied: It is the cube root of the deadweight.
        why: The revised Annex has it so.
    examples:
      - name: The limit follows the cube root
        like: tanker-three-abreast
        given: {deadweight: 512000} # 80³
        expect: {outflow_limit: 32000 m³, verdict: complies}

  - clause: 4.c
    readings:
      garbled-fractions:
        status: misprint
        only in: [dk1991]
        prints: Both tests read L/B ≤ 1/5.
        applied: b_i/B is set against 1/5.
        why: The words beside the fractions name b_i, and the revised Annex has it so.

add:
  - clause: annex
    take: list-of-oils
    examples:
      - name: A cargo is looked up in the annexed list by its name
        given: {cargo_oils: [{name: Crude oil}]}
        expect: {on_list_of_oils: yes}
