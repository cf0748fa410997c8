format: 1
regulation: cargo-record-book
edition: mepc117
number: 36
on request: yes
uses: [annex-scope]
readings:
  electronic-book:
    status: unconfirmed
    from: 2020-10-01
    applied: The surveyor may accept an approved electronic record book.
    why: Resolution MEPC.314(74) is reported to allow it, but its text is not held.

clauses:
  - clause: 1
    applies when: has_oil_cargo_spaces
    only when: under_tanker_rules
    attested by: surveyor
    examples:
      - name: A tanker needs the book from 150 gross tonnage, and so does another ship with oil cargo spaces
        given: {type: oil_tanker, gross_tonnage: 150}
        expect: {applies: yes, verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 149.9}, expect: {applies: yes, verdict: not_applicable}}
          - {given: {type: other}, expect: {applies: no}}
          - {given: {type: other, bulk_oil_capacity: 200}, expect: {applies: yes}}

  - clause: 2
    only when: under_tanker_rules
    attested by: surveyor
    examples:
      - name: A surveyor attests that the listed operations are recorded
        given: {type: oil_tanker, gross_tonnage: 150}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 149}, expect: {verdict: not_applicable}}

  - clause: 2.1
  - clause: 2.2
  - clause: 2.3
  - clause: 2.4
  - clause: 2.5
  - clause: 2.6
  - clause: 2.7
  - clause: 2.8
  - clause: 2.9
  - clause: 2.10

  - clause: 3
    only when: not under_tanker_rules or retains_in_small_spaces
    attested by: surveyor
    examples:
      - name: A tanker that retains its washings records their quantity
        given: {type: oil_tanker, gross_tonnage: 149}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 150}, expect: {verdict: not_applicable}}
          - given: {type: other, gross_tonnage: 900, bulk_oil_capacity: 500, discharge_waiver: small_cargo_spaces}
            expect: {verdict: needs_attestation}

  - clause: 4
    only when: under_tanker_rules
    attested by: surveyor
    examples:
      - name: A surveyor attests that exceptional discharges are explained
        given: {type: oil_tanker, gross_tonnage: 150}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 149}, expect: {verdict: not_applicable}}

  - clause: 5
    only when: under_tanker_rules
    attested by: surveyor
    examples:
      - name: A surveyor attests that the entries are prompt and signed
        given: {type: oil_tanker, gross_tonnage: 150}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 149}, expect: {verdict: not_applicable}}

  - clause: 6
    only when: under_tanker_rules
    attested by: surveyor
    examples:
      - name: A surveyor attests that failures of the monitor are recorded
        given: {type: oil_tanker, gross_tonnage: 150}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 149}, expect: {verdict: not_applicable}}

  - clause: 7
    only when: under_tanker_rules
    attested by: surveyor
    examples:
      - name: A surveyor attests that the book is at hand and preserved
        given: {type: oil_tanker, gross_tonnage: 150}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 149}, expect: {verdict: not_applicable}}

  - clause: 8
  - clause: 9
