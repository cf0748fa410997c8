format: 1
regulation: emergency-plan
edition: mepc117
number: 37
uses: [ship-classes]

clauses:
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

  - clause: 2
    attested by: surveyor
    examples:
      - name: Attesting the plan covers its four parts
        expect: {verdict: needs_attestation}
        and then:
          - given: {attested: [{regulation: emergency-plan, clause: 2, holds: yes}]}
            expect: {verdict: complies}

  - clause: 2.1
    attested by: surveyor
    examples:
      - name: Attesting the reporting procedure settles that part alone
        given: {attested: [{regulation: emergency-plan, clause: 2.1, holds: yes}]}
        expect: {verdict: complies, verdict of 2: needs_attestation}

  - clause: 2.2
    attested by: surveyor
    examples:
      - name: A plan without its list of contacts fails, though the plan as a whole is attested
        given:
          attested:
            - {regulation: emergency-plan, clause: 2, holds: yes}
            - {regulation: emergency-plan, clause: 2.2, holds: no}
        expect: {verdict: fails, verdict of 2: fails}

  - clause: 2.3
    attested by: surveyor
    examples:
      - name: A surveyor attests that the plan says what the crew must do at once
        expect: {verdict: needs_attestation}

  - clause: 2.4
    attested by: surveyor
    examples:
      - name: A surveyor attests that the plan says who works with the authorities ashore
        expect: {verdict: needs_attestation}

  - clause: 3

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
