# Which tankers regulation 18 requires to have segregated ballast, or crude oil washing in its place.
format: 1
definitions: ballast-classes
number: 18
source: Resolution MEPC.117(52), the revised MARPOL Annex I
uses: [ship-classes]
clauses:
  - clause: 1
    define:
      new_tanker_needs_ballast:
        all of:
          - is_oil_tanker and delivered_after_june_1982
          - DW >= 30000 t or (DW >= 20000 t and is_crude_tanker)
    examples:
      - name: A tanker delivered after 1 June 1982 is bound from 20,000 t in crude, and from 30,000 t in any trade
        given: {type: oil_tanker, trade: crude, deadweight: 20000, contract: 1979-01-01, delivery: 1982-06-02}
        expect: {new_tanker_needs_ballast: yes, needs_ballast_or_washing: yes}
        and then:
          - {given: {deadweight: 19999}, expect: {new_tanker_needs_ballast: no}}
          - {given: {trade: product, deadweight: 29999}, expect: {new_tanker_needs_ballast: no}}
          - {given: {trade: ~, deadweight: 29999}, expect: {new_tanker_needs_ballast: unknown}}
          - {given: {trade: ~, deadweight: 30000}, expect: {new_tanker_needs_ballast: yes}}
          - {given: {delivery: 1982-06-01}, expect: {new_tanker_needs_ballast: no}}
          - {given: {type: other}, expect: {new_tanker_needs_ballast: no}}

  - clause: 6
    define:
      # Paragraph 8 sets the same size and dates for product carriers. Regulation 2.5 lifts both.
      old_tanker_needs_ballast: is_oil_tanker and delivered_by_june_1982 and DW >= 40000 t and not specific_trade
    examples:
      - name: An older tanker is bound from 40,000 t, unless it keeps to a specific trade
        like: old-ship
        given: {type: oil_tanker, deadweight: 40000}
        expect: {old_tanker_needs_ballast: yes, needs_ballast_or_washing: yes}
        and then:
          - {given: {deadweight: 39999}, expect: {old_tanker_needs_ballast: no}}
          - {given: {specific_trade: yes}, expect: {old_tanker_needs_ballast: no}}
          - {given: {delivery: 1982-06-02}, expect: {old_tanker_needs_ballast: no}}

  - clause: 7
    define:
      may_wash_instead: old_tanker_needs_ballast and is_crude_tanker and not large_tanker_needs_ballast
    examples:
      - name: Washing is open to an older crude oil tanker that paragraph 11 does not bind
        given: {type: oil_tanker, trade: crude, deadweight: 70000, contract: 1975-01-01, delivery: 1979-12-31}
        expect: {may_wash_instead: yes}
        and then:
          - {given: {trade: product}, expect: {may_wash_instead: no}}
          - {given: {delivery: 1980-01-01}, expect: {may_wash_instead: no}}

  - clause: 11
    define:
      large_tanker_needs_ballast: is_oil_tanker and delivered_after_1979 and DW >= 70000 t
      needs_ballast_or_washing: new_tanker_needs_ballast or old_tanker_needs_ballast or large_tanker_needs_ballast
    examples:
      - name: A tanker delivered after 1979 is bound from 70,000 t, even in a specific trade
        given: {type: oil_tanker, deadweight: 70000, specific_trade: yes, contract: 1975-01-01, delivery: 1980-01-01}
        expect: {large_tanker_needs_ballast: yes, needs_ballast_or_washing: yes}
        and then:
          - {given: {deadweight: 69999}, expect: {needs_ballast_or_washing: no}}
          - {given: {delivery: 1979-12-31}, expect: {needs_ballast_or_washing: no}}
