# Which ships the tankers' rules reach, and which they spare.
format: 1
definitions: annex-scope
number: 2
source: Resolution MEPC.117(52), the revised MARPOL Annex I
uses: [ship-classes]
clauses:
  - clause: 1

  - clause: 2
    define:
      has_oil_cargo_spaces: is_oil_tanker or bulk_oil_capacity >= 200 m³
      under_tanker_rules: has_oil_cargo_spaces and GT >= 150
      retains_in_small_spaces: >
        (discharge_waiver is small_cargo_spaces) and not is_oil_tanker and bulk_oil_capacity < 1000 m³
    readings:
      same-tonnage:
        status: our reading
        applied: Where a rule binds oil tankers from a gross tonnage, it binds another ship's oil cargo spaces from the same.
        why: The text extends the requirements for oil tankers as they stand.
    examples:
      - name: The tankers' rules reach another ship from 200 m³ of oil cargo space
        given: {type: other, gross_tonnage: 150, bulk_oil_capacity: 200}
        expect: {under_tanker_rules: yes, retains_in_small_spaces: no}
        and then:
          - {given: {bulk_oil_capacity: 199.9}, expect: {under_tanker_rules: no}}
          - {given: {gross_tonnage: 149.9}, expect: {under_tanker_rules: no}}
          - {given: {type: oil_tanker, bulk_oil_capacity: ~}, expect: {under_tanker_rules: yes}}
      - name: Below 1,000 m³ such a ship may retain its oil instead, but a tanker may not
        given: {type: other, bulk_oil_capacity: 999.9, discharge_waiver: small_cargo_spaces}
        expect: {retains_in_small_spaces: yes}
        and then:
          - {given: {bulk_oil_capacity: 1000}, expect: {retains_in_small_spaces: no}}
          - {given: {type: oil_tanker}, expect: {retains_in_small_spaces: no}}

  - clause: 3

  - clause: 4
    define:
      carries_inseparable_cargo: (discharge_waiver is inseparable_cargo) and is_oil_tanker
    examples:
      - name: An asphalt tanker is spared only where its ship file says so
        given: {type: oil_tanker, discharge_waiver: inseparable_cargo}
        expect: {carries_inseparable_cargo: yes}
        and then:
          - {given: {discharge_waiver: ~}, expect: {carries_inseparable_cargo: no}}
          - {given: {type: other}, expect: {carries_inseparable_cargo: no}}

  - clause: 5 # with 6, the fact specific_trade
  - clause: 5.1
  - clause: 5.2
  - clause: 5.2.1
  - clause: 5.2.2
  - clause: 6
  - clause: 6.1
  - clause: 6.2
  - clause: 6.3
  - clause: 6.4
