format: 1
regulation: sludge-tanks
edition: mepc187
amends: mepc117
renumber:
  2: 3
  3: 4

add:
  - clause: 2
    attested by: surveyor
    examples:
      - name: A surveyor attests that any other means of disposal is approved
        expect: {verdict: needs_attestation}

  - clause: 2.1
    attested by: surveyor
    examples:
      - name: A surveyor attests the designated pump
        expect: {verdict: needs_attestation}

  - clause: 2.2
    attested by: surveyor
    readings:
      older-ships-spared:
        status: our reading
        only in: [mepc187]
        applied: It is asked of every ship. The surveyor may take account of the interpretation that spared older ones.
        why: IMO's interpretation spared ships delivered before 2014, but Denmark, for one, did not follow it.
    examples:
      - name: A connection to the bilge system fails the regulation
        given: {attested: [{regulation: sludge-tanks, clause: 2.2, holds: no}]}
        expect: {verdict of regulation: fails}
