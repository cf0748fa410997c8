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
      listed_oil_spaces:
        value: tanks where use is cargo or slop
        if none: unknown
      oil_cargo_space:
        cases:
          - when: bulk_oil_capacity is given and tanks is given
            then: greater of bulk_oil_capacity and (sum of volume over tanks where (use is cargo or slop) and volume is known)
          - when: bulk_oil_capacity is not given and cargo_oils is given and any of cargo_oils
            then: sum of volume over listed_oil_spaces # a ship that lists an oil cargo has some space for it
          - otherwise: bulk_oil_capacity
      has_oil_cargo_spaces: is_oil_tanker or oil_cargo_space >= 200 m³
      under_tanker_rules: has_oil_cargo_spaces and GT >= 150
      retains_in_small_spaces: >
        (discharge_waiver is small_cargo_spaces) and not is_oil_tanker and oil_cargo_space < 1000 m³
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
      - name: A ship that lists an oil cargo must say how much space it has, and its tanks outweigh a smaller total
        given: {type: other, cargo_oils: [{name: Gas oil}]}
        expect: {has_oil_cargo_spaces: unknown}
        and then:
          - {given: {cargo_oils: ~}, expect: {has_oil_cargo_spaces: no}}
          - {given: {tanks: [{name: C, use: cargo, volume: 199}]}, expect: {has_oil_cargo_spaces: no}}
          - given: {bulk_oil_capacity: 195, tanks: [{name: C, use: cargo, volume: 195}, {name: S, use: slop, volume: 5}]}
            expect: {has_oil_cargo_spaces: yes}
      - name: Below 1,000 m³ such a ship may retain its oil instead, but a tanker may not
        given: {type: other, bulk_oil_capacity: 999.9, discharge_waiver: small_cargo_spaces}
        expect: {retains_in_small_spaces: yes}
        and then:
          - {given: {bulk_oil_capacity: 1000}, expect: {retains_in_small_spaces: no}}
          - {given: {type: oil_tanker}, expect: {retains_in_small_spaces: no}}

  - clause: 3

  - clause: 4
    define:
      carries_inseparable_cargo:
        all of:
          - (discharge_waiver is inseparable_cargo) and is_oil_tanker
          - trade is not given as crude and trade is not given as both
          - cargo_oils is not given or none of cargo_oils where oil.kind is given as crude or oil.grade is given as diesel
    readings:
      separable-cargo:
        status: our reading
        applied: The claim does not count for a tanker that states crude oil or diesel as a cargo.
        why: The text spares only products that cannot be separated from water and monitored.
    examples:
      - name: An asphalt tanker is spared only where its ship file says so
        given: {type: oil_tanker, discharge_waiver: inseparable_cargo}
        expect: {carries_inseparable_cargo: yes}
        and then:
          - {given: {discharge_waiver: ~}, expect: {carries_inseparable_cargo: no}}
          - {given: {type: other}, expect: {carries_inseparable_cargo: no}}
          - {given: {trade: product, cargo_oils: [{name: Asphalt, kind: bitumen}]}, expect: {carries_inseparable_cargo: yes}}
          - {given: {trade: crude}, expect: {carries_inseparable_cargo: no}}
          - {given: {trade: both}, expect: {carries_inseparable_cargo: no}}
          - {given: {cargo_oils: [{name: Brent, kind: crude}]}, expect: {carries_inseparable_cargo: no}}
          - {given: {cargo_oils: [{name: Gas oil, grade: diesel}]}, expect: {carries_inseparable_cargo: no}}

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
