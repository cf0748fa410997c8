format: 1
regulation: emergency-plan
edition: dk2001
follows: mepc117
number: 26
chosen when: keel is on or before 2006-12-31
readings:
  reaches-back:
    status: our reading
    applied: This regulation binds Danish ships with earlier keels too, by its own dates.
    why: The note that keeps earlier editions alive yields where a later text provides otherwise.
delete: [4]
renumber:
  2.1: 2.a
  2.2: 2.b
  2.3: 2.c
  2.4: 2.d
change:
  - clause: 1
    applies when:
      all of:
        - GT >= least_tonnage_of_any_ship or (is_oil_tanker and GT >= least_tonnage_of_a_tanker)
        - as_of is on or after 1995-04-04 or delivery_date is on or after 1993-04-04
    readings:
      end-of-transition:
        status: our reading
        figures: [1995-04-04]
        prints: Ships delivered before 1993-04-04 are bound 24 months after that day.
        applied: They are bound from 1995-04-04.
        why: That is the day on which the months have run.
    examples:
      - name: A tanker needs a plan from 150 gross tonnage, and any other ship from 400
        given: {type: oil_tanker, gross_tonnage: 150}
        expect: {applies: yes, verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 149.9}, expect: {applies: no}}
          - {given: {type: other, gross_tonnage: 400}, expect: {applies: yes}}
          - {given: {type: other, gross_tonnage: 399.9}, expect: {applies: no}}
      - name: A ship delivered before 4 April 1993 had 24 months more
        given: {gross_tonnage: 400, delivery: 1993-04-03}
        as of: 1995-04-03
        expect: {applies: no}
        and then:
          - {as of: 1995-04-04, expect: {applies: yes}}
          - {given: {delivery: 1993-04-04}, expect: {applies: yes}}
      - name: The regulation reaches every Danish keel up to the end of 2006
        given: {flag: DK, keel: 2006-12-31}
        expect: {chosen: yes}
        and then:
          - {given: {keel: 2007-01-01}, expect: {chosen: no}}
          - {given: {keel: 1985-06-01}, expect: {chosen: yes}}
