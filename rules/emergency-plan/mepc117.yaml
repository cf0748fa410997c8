format: 1
regulation: emergency-plan
edition: mepc117
follows: dk2001
number: 37
renumber:
  2.a: 2.1
  2.b: 2.2
  2.c: 2.3
  2.d: 2.4
replace:
  - clause: 1
    define:
      least_tonnage_of_a_tanker: 150
      least_tonnage_of_any_ship: 400
    applies when: GT >= least_tonnage_of_any_ship or (is_oil_tanker and GT >= least_tonnage_of_a_tanker)
    attested by: surveyor
    examples:
      - name: A tanker needs a plan from 150 gross tonnage, and any other ship from 400
        given: {type: oil_tanker, gross_tonnage: 150}
        expect: {applies: yes, verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 149.9}, expect: {applies: no}}
          - {given: {type: other, gross_tonnage: 400}, expect: {applies: yes}}
          - {given: {type: other, gross_tonnage: 399.9}, expect: {applies: no}}

add:
  - clause: 4
    only when: is_oil_tanker and DW >= 5000 t
    attested by: surveyor
    examples:
      - name: A tanker of 5,000 t needs access to damage calculations ashore
        given: {type: oil_tanker, deadweight: 5000}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {deadweight: 4999}, expect: {verdict: not_applicable}}
          - {given: {type: other}, expect: {verdict: not_applicable}}
