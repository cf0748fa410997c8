format: 1
regulation: discharge-monitoring
edition: mepc117
number: 31
on request: yes
uses: [annex-waivers]

clauses:
  - clause: 1
    applies when: needs_monitoring and not exempt_from_31
    attested by: surveyor
    examples:
      - name: A tanker needs the system from 150 gross tonnage, unless that is waived
        given: {type: oil_tanker, gross_tonnage: 150}
        expect: {applies: yes, verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 149.9}, expect: {applies: no}}
          - {given: {type: other}, expect: {applies: no}}
          - {given: {discharge_waiver: special_areas}, expect: {applies: no}}
          - {given: {exemptions: [{number: 31, equivalent_protection: yes}]}, expect: {applies: no}}

  - clause: 2
    attested by: surveyor
    examples:
      - name: A surveyor attests the record and the automatic stop
        expect: {verdict: needs_attestation}

  - clause: 3
    attested by: surveyor
    examples:
      - name: A surveyor attests the design and installation
        expect: {verdict: needs_attestation}

  - clause: 4
    attested by: surveyor
    examples:
      - name: A surveyor attests the approved manual
        expect: {verdict: needs_attestation}
