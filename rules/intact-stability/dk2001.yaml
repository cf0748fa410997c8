format: 1
regulation: intact-stability
edition: dk2001
follows: mepc117
number: 25A
chosen when: keel is on or before 2006-12-31
readings:
  reaches-back:
    status: our reading
    applied: This regulation binds Danish ships with earlier keels too, by its own dates.
    why: The note that keeps earlier editions alive yields where a later text provides otherwise.
renumber:
  1: 2
  1.1: 2.a
  1.2: 2.b
  1.2.1: 2.b.i
  1.2.2: 2.b.ii
  1.2.3: 2.b.iii
  1.2.4: 2.b.iv
  2: 3
  3: 4
  3.1: 4.i
  3.2: 4.ii
  3.3: 4.iii
  3.4: 4.iv
  3.5: 4.v
  3.6: 4.vi
  3.7: 4.vii
  3.8: 4.viii
add:
  - clause: 1
    applies when:
      all of:
        - is_oil_tanker and DW >= 5000 t
        - any of:
            .a: contract is on or after 1999-02-01
            .b: contract is none and keel is on or after 1999-08-01
            .c: delivery_date is on or after 2002-02-01
            .d.i: converted and conversion_contract is after 1999-02-01
            .d.ii: converted and conversion_contract is none and conversion_started is after 1999-08-01
            .d.iii: converted and conversion_completed is after 2002-02-01
    readings:
      conversions-after:
        status: our reading
        applied: A conversion on one of the days named does not count, though it does in the IMO text.
        why: The Danish text says "after", and we apply it as printed.
    examples:
      - name: A tanker of 5,000 t is bound by its contract, by its keel if it had none, or by its delivery
        given: {type: oil_tanker, deadweight: 5000, contract: 1999-02-01, keel: 1999-08-01, delivery: 2002-01-31}
        expect: {applies: yes}
        and then:
          - {given: {deadweight: 4999}, expect: {applies: no}}
          - {given: {contract: 1999-01-31}, expect: {applies: no}}
          - {given: {contract: none}, expect: {applies: yes}}
          - {given: {contract: none, keel: 1999-07-31}, expect: {applies: no}}
          - {given: {contract: 1999-01-31, delivery: 2002-02-01}, expect: {applies: yes}}
      - name: A conversion counts only after the days named, not on them
        given:
          type: oil_tanker
          deadweight: 5000
          delivery: 1990-06-01
          conversion_contract: 1999-02-01
          conversion_started: 1999-08-02
          conversion_completed: 2002-02-01
        expect: {applies: no}
        and then:
          - {given: {conversion_contract: 1999-02-02}, expect: {applies: yes}}
          - {given: {conversion_contract: none}, expect: {applies: yes}}
          - {given: {conversion_contract: none, conversion_started: 1999-08-01}, expect: {applies: no}}
          - {given: {conversion_completed: 2002-02-02}, expect: {applies: yes}}
      - name: The regulation reaches every Danish keel up to the end of 2006
        given: {flag: DK, keel: 2006-12-31}
        expect: {chosen: yes}
        and then:
          - {given: {keel: 2007-01-01}, expect: {chosen: no}}
          - {given: {keel: 1985-06-01}, expect: {chosen: yes}}

change:
  - clause: 2
    without: [applies when]
    examples:
      - name: Good curves still wait for the Administration to say that they include the worst
        like: tanker-with-curves
        given: {conditions: [{name: Loading, at: port, GM0: 1}]}
        expect: {verdict: needs_attestation}
        and then:
          - given: {attested: [{regulation: intact-stability, edition: dk2001, clause: 2, holds: yes}]}
            expect: {verdict: complies}

  - clause: 2.b.i.worst
    readings:
      cut-short:
        status: misprint
        figures: [0.09, 0.03]
        prints: The passage breaks off twice, and has lost two of its three areas.
        applied: They are those of regulation 27 of the revised Annex.
        why: That regulation follows this one in all that is legible.
    examples:
      - name: The areas that the print has lost are those of IMO's text
        like: wide-tank-barge
        expect: {least_area_40: 0.09 m·rad, least_area_30_40: 0.03 m·rad, verdict: complies}
