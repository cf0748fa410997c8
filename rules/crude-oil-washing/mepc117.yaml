format: 1
regulation: crude-oil-washing
edition: mepc117
number: 33
on request: yes
uses: [ship-classes, ballast-classes, annex-waivers]

clauses:
  - clause: 1
    define:
      must_have_washing: is_oil_tanker and is_crude_tanker and DW >= 20000 t and delivered_after_june_1982
      washes_by_choice:
        value: crude_oil_washing is given as yes
        assuming: no-voluntary-washing
        assuming when: crude_oil_washing is not given and trade is not given as product
      has_washing_system: >
        is_oil_tanker and ((must_have_washing and not exempt_from_33) or washes_in_place_of_ballast or washes_by_choice)
    applies when: has_washing_system and not exempt_from_33
    only when: must_have_washing
    require: crude_oil_washing is not given as no
    attested by: administration
    examples:
      - name: A later crude oil tanker needs washing from 20,000 t
        given: {type: oil_tanker, trade: crude, deadweight: 20000, contract: 1979-01-01, delivery: 1982-06-02}
        expect: {applies: yes, verdict: needs_attestation}
        and then:
          - {given: {crude_oil_washing: no}, expect: {applies: yes, verdict: fails}}
          - {given: {deadweight: 19999}, expect: {applies: no, assumes no-voluntary-washing: yes}}
          - {given: {delivery: 1982-06-01}, expect: {applies: no}}
          - {given: {trade: product}, expect: {applies: no, assumes no-voluntary-washing: no}}
          - {given: {trade: ~}, expect: {applies: unknown}}
          - {given: {exemptions: [{number: 33, equivalent_protection: yes}]}, expect: {applies: no, has_washing_system: no}}
          - given: {crude_oil_washing: yes, exemptions: [{number: 33, equivalent_protection: yes}]}
            expect: {applies: no, has_washing_system: yes}

  - clause: 2
    attested by: surveyor
    examples:
      - name: A system that is fitted by choice must be safe too
        given: {type: oil_tanker, trade: crude, deadweight: 9000, crude_oil_washing: yes}
        expect: {applies: yes, verdict: needs_attestation, verdict of 1: not_applicable}

  - clause: 3
    define:
      washes_in_place_of_ballast: may_wash_instead and not segregated_ballast and crude_oil_washing is not given as no
    only when: washes_in_place_of_ballast
    attested by: surveyor
    examples:
      - name: An older crude oil tanker without segregated ballast washes instead
        like: old-ship
        given: {type: oil_tanker, trade: crude, deadweight: 40000, segregated_ballast: no}
        expect: {applies: yes, verdict: needs_attestation}
        and then:
          - {given: {segregated_ballast: yes}, expect: {applies: no}}
          - {given: {segregated_ballast: ~}, expect: {applies: unknown}}
          - {given: {crude_oil_washing: no}, expect: {applies: no}} # regulation 18 then decides
