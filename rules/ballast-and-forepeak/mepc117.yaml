format: 1
regulation: ballast-and-forepeak
edition: mepc117
number: 16
on request: yes
uses: [ship-classes, annex-scope]

clauses:
  - clause: 1
    define:
      must_keep_fuel_apart: delivered_after_1979 and (GT >= 4000 or (has_oil_cargo_spaces and GT >= 150))
    only when: must_keep_fuel_apart
    require: fuel_tank_ballast is never_carried
    attested by: surveyor
    attestation needed when: fuel_tank_ballast is not given
    examples:
      - name: The ban binds a later tanker from 150 gross tonnage, and another later ship from 4,000
        given: {type: oil_tanker, gross_tonnage: 150, delivery: 1980-01-01, contract: 1975-01-01, fuel_tank_ballast: landed}
        expect: {verdict: fails}
        and then:
          - {given: {gross_tonnage: 149.9}, expect: {verdict: not_applicable}}
          - {given: {delivery: 1979-12-31}, expect: {verdict: not_applicable}}
          - {given: {type: other, gross_tonnage: 4000}, expect: {verdict: fails}}
          - {given: {type: other, gross_tonnage: 3999}, expect: {verdict: not_applicable}}
          - {given: {type: other, bulk_oil_capacity: 200}, expect: {verdict: fails}}
          - {given: {fuel_tank_ballast: never_carried}, expect: {verdict: complies}}
          - {given: {fuel_tank_ballast: ~}, expect: {verdict: needs_attestation}}

  - clause: 2
    alternative to: 1
    only when: fuel_tank_ballast is not never_carried
    only if claimed: yes
    take: [filter-limit]
    require: >
      filter_oil_content is not none and filter_oil_content <= greatest_oil_content and filter_alarm and filter_stop
      unless fuel_tank_ballast is landed
    attested by: administration
    readings:
      equipment-of-14:
        status: our reading
        figures: [15]
        applied: The equipment is the filter of 14.6, with the alarm and stop of 14.7.
        why: Regulation 14.2, which the text cites, refers on to them.
    examples:
      - name: Such ballast is landed, or passes a filter with alarm and stop
        given:
          type: other
          gross_tonnage: 5000
          contract: 1980-01-01
          fuel_tank_ballast: discharged
          filter_oil_content: 15
          filter_alarm: yes
          filter_stop: yes
          attested: [{regulation: ballast-and-forepeak, clause: 2, holds: yes}]
        expect: {verdict: complies}
        and then:
          - {given: {filter_stop: no}, expect: {verdict: fails}}
          - {given: {filter_oil_content: 16}, expect: {verdict: fails}}
          - {given: {filter_oil_content: none}, expect: {verdict: fails}}
          - {given: {filter_stop: no, fuel_tank_ballast: landed}, expect: {verdict: complies}}
          - {given: {attested: ~}, expect: {verdict of regulation: fails}}

  - clause: 3
    define:
      must_keep_bow_free: GT >= 400 and (contract is after 1982-01-01 or (contract is none and keel is after 1982-07-01))
      tanks_with_oil: tanks where (use is cargo or slop or fuel or overflow) or holds_sludge is given as yes
    only when: must_keep_bow_free
    for each: tanks_with_oil where X_f is known or X_a is known
    require:
      - X_f <= collision_bulkhead unless collision_bulkhead is not given or X_f is not known
      - X_f < L unless length is not given or X_f is not known
      - X_a < collision_bulkhead unless collision_bulkhead is not given or X_f is known
    attested by: surveyor
    readings:
      any-part-forward:
        status: our reading
        applied: >
          A listed oil tank fails if any of it lies forward of the collision bulkhead, or it reaches the forward end
          of L. The surveyor attests the rest.
        why: A ship file need not list every tank that holds oil, such as those for lubricating oil.
    acknowledged:
      - finding: list-left-out
        why: The surveyor attests the bow whether or not its tanks are listed.
    examples:
      - name: No oil may lie forward of the collision bulkhead
        given:
          gross_tonnage: 400
          contract: 1982-01-02
          length: 100
          collision_bulkhead: 94
          tanks: [{name: Fore, use: fuel, X_f: 94}, {name: Peak, use: ballast, X_f: 100}]
        expect: {verdict: needs_attestation}
        and then:
          - {given: {tanks: [{name: Fore, X_f: 94.01}]}, expect: {verdict: fails}}
          - {given: {tanks: [{name: Fore, X_f: ~, X_a: 94}]}, expect: {verdict: fails}}
          - {given: {tanks: [{name: Fore, X_f: ~, X_a: 93.99}]}, expect: {verdict: needs_attestation}}
          - {given: {tanks: [{name: Peak, use: other, holds_sludge: yes}]}, expect: {verdict: fails}}
          - {given: {collision_bulkhead: ~, length: ~}, expect: {verdict: needs_attestation}}
          - {given: {collision_bulkhead: ~, tanks: [{name: Fore, X_f: 100}]}, expect: {verdict: fails}}
          - {given: {gross_tonnage: 399.9}, expect: {verdict: not_applicable}}
          - {given: {contract: 1982-01-01}, expect: {verdict: not_applicable}}
          - {given: {contract: none, keel: 1982-07-01}, expect: {verdict: not_applicable}}
          - {given: {contract: none, keel: 1982-07-02}, expect: {verdict: needs_attestation}}

  - clause: 4
    except when: must_keep_fuel_apart and must_keep_bow_free
    attested by: surveyor
    examples:
      - name: A ship outside either ban keeps to it as far as it can
        given: {type: other, gross_tonnage: 3999, contract: 2000-01-01}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 4000}, expect: {verdict: not_applicable}}
