format: 1
regulation: discharge-piping
edition: mepc117
number: 30
on request: yes
uses: [ship-classes, ballast-classes, annex-scope, annex-waivers, crude-oil-washing]

clauses:
  - clause: 1
    applies when: has_oil_cargo_spaces and not exempt_from_30
    attested by: surveyor
    examples:
      - name: Every tanker needs the manifold, however small
        given: {type: oil_tanker, gross_tonnage: 100}
        expect: {applies: yes, verdict: needs_attestation}
        and then:
          - {given: {type: other}, expect: {applies: no}}
          - {given: {exemptions: [{number: 30, equivalent_protection: yes}]}, expect: {applies: no}}

  - clause: 2
    only when: GT >= 150
    attested by: surveyor
    examples:
      - name: The outlets are asked for from 150 gross tonnage
        given: {gross_tonnage: 150}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 149.9}, expect: {verdict: not_applicable}}

  - clause: 3
    only when: under_tanker_rules and delivered_after_1979
    attested by: surveyor
    examples:
      - name: A later tanker needs a place from which to watch and stop the discharge
        given: {type: oil_tanker, gross_tonnage: 150, contract: 1975-01-01, delivery: 1980-01-01}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 149.9}, expect: {verdict: not_applicable}}
          - {given: {delivery: 1979-12-31}, expect: {verdict: not_applicable}}

  - clause: 4
    only when: delivered_after_june_1982 and (new_tanker_needs_ballast or (is_oil_tanker and washes_by_choice))
    attested by: surveyor
    readings:
      washing-fitted:
        status: our reading
        applied: The paragraph also binds a tanker that has crude oil washing without being required to.
        why: The words can mean a tanker that is fitted with it, or one that must be. This is the stricter sense.
    examples:
      - name: A later tanker that needs segregated ballast, or has washing, must be able to drain its lines
        given: {type: oil_tanker, trade: product, deadweight: 30000, contract: 1990-01-01}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {deadweight: 29999}, expect: {verdict: not_applicable}}
          - {given: {attested: [{regulation: discharge-piping, clause: 4.2, holds: no}]}, expect: {verdict: fails}}
          - {given: {attested: [{regulation: discharge-piping, clause: 4.2, holds: yes}]}, expect: {verdict: needs_attestation}}
          - {given: {deadweight: 29999, crude_oil_washing: yes}, expect: {verdict: needs_attestation}}

  - clause: 4.1
  - clause: 4.2

  - clause: 5
    only when: delivered_by_june_1982 and is_crude_tanker and needs_ballast_or_washing
    attested by: surveyor
    examples:
      - name: An older crude oil tanker that regulation 18 binds must be able to drain them too
        like: old-ship
        given: {type: oil_tanker, trade: crude, deadweight: 40000}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {deadweight: 39999}, expect: {verdict: not_applicable}}
          - {given: {trade: product}, expect: {verdict: not_applicable}}
          - {given: {delivery: 1982-06-02}, expect: {verdict: not_applicable}}

  - clause: 6
    attested by: surveyor
    examples:
      - name: A surveyor attests that nothing else is discharged below the waterline
        expect: {verdict: needs_attestation}

  - clause: 6.1
  - clause: 6.1.1
  - clause: 6.1.2
  - clause: 6.1.3
  - clause: 6.2
  - clause: 6.3
  - clause: 6.4
  - clause: 6.5
  - clause: 6.5.1
  - clause: 6.5.2

  - clause: 7
    only when: under_tanker_rules and delivered_from_january_2010
    attested by: surveyor
    examples:
      - name: A tanker of class 1.28.8 must be able to isolate a sea chest
        given: {type: oil_tanker, gross_tonnage: 150, contract: 2006-01-01, delivery: 2010-01-01}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 149.9}, expect: {verdict: not_applicable}}
          - {given: {delivery: 2009-12-31}, expect: {verdict: not_applicable}}
