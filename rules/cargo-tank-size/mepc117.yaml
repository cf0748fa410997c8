format: 1
regulation: cargo-tank-size
edition: mepc117
follows: dk2001
number: 26
reports: [outflow_limit, max_length]
delete: [annex]
renumber:
  1.a: 1.1
  1.b: 1.2
  4.a: 4.1
  4.b: 4.2
  4.c: 4.3
  4.d: 4.4
replace:
  - clause: 1
    applies when:
      any of:
        - is_oil_tanker and GT >= 150 and (delivered_after_1979 or delivered_late or ordered_late)
        - not is_oil_tanker and bulk_oil_capacity >= 200 m³
    readings:
      other-ships-with-bulk-oil:
        status: our reading
        applied: >
          A ship that is no tanker, but has enough bulk oil space, is bound by paragraph 4 alone, whatever its dates.
        why: Regulation 2.2 extends that paragraph to such ships, and the dates here speak of tankers only.
    examples:
      - name: A tanker is bound from 150 gross tonnage
        given: {type: oil_tanker, gross_tonnage: 150, contract: 1991-01-02, delivery: 1992-06-01}
        expect: {applies: yes}
        and then:
          - {given: {gross_tonnage: 149.9}, expect: {applies: no}}
      - name: Another ship is bound from 200 m³ of bulk oil, and only as to the length of its tanks
        given: {type: other, bulk_oil_capacity: 200}
        expect:
          applies: yes
          verdict of 2: not_applicable
          verdict of 3: not_applicable
          verdict of 4: undetermined
          verdict of 6: not_applicable
        and then:
          - {given: {bulk_oil_capacity: 199.9}, expect: {applies: no}}

  - clause: 1.2
    define:
      # The text also asks for a delivery on or before 1977-01-01. Any later one is caught by 1.1.
      ordered_late: contract is after 1974-01-01 or (contract is none and keel is after 1974-06-30)
    examples:
      - name: A delivery on 1 January 1977 is bound by a late contract, as it is not in the Danish text
        given: {type: oil_tanker, gross_tonnage: 60000, contract: 1974-01-02, keel: 1974-07-01, delivery: 1977-01-01}
        expect: {applies: yes}
        and then:
          - {given: {contract: 1974-01-01}, expect: {applies: no}}
          - {name: The keel counts only where there is no contract, given: {contract: none}, expect: {applies: yes}}
          - {given: {contract: none, keel: 1974-06-30}, expect: {applies: no}}

add:
  - clause: 7
    applies when: not (is_oil_tanker and delivered_from_january_2010)
    examples:
      - name: A tanker delivered from 2010 is released, and another ship with bulk oil is not
        given: {type: oil_tanker, gross_tonnage: 60000, contract: 2006-06-01, delivery: 2010-01-01}
        expect: {applies: no}
        and then:
          - {given: {delivery: 2009-12-31}, expect: {applies: yes}}
          - {given: {type: other, bulk_oil_capacity: 500}, expect: {applies: yes}}
