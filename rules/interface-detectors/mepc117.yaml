format: 1
regulation: interface-detectors
edition: mepc117
number: 32
on request: yes
uses: [annex-waivers]

clauses:
  - clause: 1 # the text has one paragraph, with no number
    applies when: needs_monitoring and not exempt_from_32
    attested by: surveyor
    examples:
      - name: A tanker needs detectors from 150 gross tonnage, unless that is waived
        given: {type: oil_tanker, gross_tonnage: 150}
        expect: {applies: yes, verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 149.9}, expect: {applies: no}}
          - {given: {type: other}, expect: {applies: no}}
          - {given: {discharge_waiver: special_areas}, expect: {applies: no}}
          - {given: {exemptions: [{number: 32, equivalent_protection: yes}]}, expect: {applies: no}}
