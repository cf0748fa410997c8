format: 1
regulation: washing-operations
edition: mepc117
number: 35
on request: yes
uses: [crude-oil-washing]

clauses:
  - clause: 1
    applies when: has_washing_system
    attested by: surveyor
    examples:
      - name: Any tanker with crude oil washing needs the manual
        given: {type: oil_tanker, trade: crude, deadweight: 9000, crude_oil_washing: yes}
        expect: {applies: yes, verdict: needs_attestation}
        and then:
          - {given: {crude_oil_washing: no}, expect: {applies: no}}

  - clause: 2
    attested by: surveyor
    examples:
      - name: A surveyor attests that ballast goes only into washed tanks
        expect: {verdict: needs_attestation}

  - clause: 3
    attested by: surveyor
    examples:
      - name: A surveyor attests that the system is used as the manual says
        expect: {verdict: needs_attestation}
