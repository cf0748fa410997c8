format: 1
regulation: intact-stability
edition: mepc117
follows: dk2001
number: 27
delete: [1]
renumber:
  2: 1
  2.a: 1.1
  2.b: 1.2
  2.b.i: 1.2.1
  2.b.ii: 1.2.2
  2.b.iii: 1.2.3
  2.b.iv: 1.2.4
  3: 2
  4: 3
  4.i: 3.1
  4.ii: 3.2
  4.iii: 3.3
  4.iv: 3.4
  4.v: 3.5
  4.vi: 3.6
  4.vii: 3.7
  4.viii: 3.8
replace:
  - clause: 1
    applies when: is_oil_tanker and DW >= 5000 t and delivered_from_february_2002
    take: [worst-conditions, loadings]
    attested by: administration
    examples:
      - name: A tanker of 5,000 t delivered from February 2002 is bound
        like: tanker-with-curves
        given: {deadweight: 5000, contract: 1997-06-01, delivery: 2002-02-01}
        expect: {applies: yes, verdict: needs_attestation}
        and then:
          - {given: {deadweight: 4999}, expect: {applies: no}}
          - {given: {delivery: 2002-01-31}, expect: {applies: no}}
          - name: So is one converted on that day, as it is not in the Danish text
            given: {delivery: 1999-01-01, conversion_contract: 1999-01-15, conversion_completed: 2002-02-01}
            expect: {applies: yes}
