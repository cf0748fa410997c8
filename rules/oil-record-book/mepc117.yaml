format: 1
regulation: oil-record-book
edition: mepc117
number: 17
on request: yes
uses: [ship-classes]
readings:
  electronic-book:
    status: unconfirmed
    from: 2020-10-01
    applied: The surveyor may accept an approved electronic record book.
    why: Resolution MEPC.314(74) is reported to allow it, but its text is not held.

clauses:
  - clause: 1
    applies when: GT >= 400 or (is_oil_tanker and GT >= 150)
    attested by: surveyor
    examples:
      - name: A tanker needs the book from 150 gross tonnage, and any other ship from 400
        given: {type: oil_tanker, gross_tonnage: 150}
        expect: {applies: yes, verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 149.9}, expect: {applies: no}}
          - {given: {type: other, gross_tonnage: 400}, expect: {applies: yes}}
          - {given: {type: other, gross_tonnage: 399.9}, expect: {applies: no}}

  - clause: 2
    attested by: surveyor
    examples:
      - name: A surveyor attests that the listed operations are recorded
        expect: {verdict: needs_attestation}

  - clause: 2.1
  - clause: 2.2
  - clause: 2.3
  - clause: 2.4
  - clause: 2.5

  - clause: 3
    attested by: surveyor
    examples:
      - name: A surveyor attests that exceptional discharges are explained
        expect: {verdict: needs_attestation}

  - clause: 4
    attested by: surveyor
    examples:
      - name: A surveyor attests that the entries are prompt and signed
        expect: {verdict: needs_attestation}

  - clause: 5
    attested by: surveyor
    examples:
      - name: A surveyor attests that failures of the filter are recorded
        expect: {verdict: needs_attestation}

  - clause: 6
    attested by: surveyor
    examples:
      - name: A surveyor attests that the book is at hand and preserved
        expect: {verdict: needs_attestation}

  - clause: 7
