format: 1
regulation: damage-stability
edition: mepc117
follows: dk2001
number: 28
renumber:
  1.a: 1.1
  1.b: 1.2
  1.c: 1.3
  2.a: 2.1
  2.b: 2.2
  2.c: 2.3
  2.d: 2.4
  2.e: 2.5
  2.f: 2.6
  3.a: 3.1
  3.b: 3.2
  3.c: 3.3
  3.d: 3.4
  3.e: 3.5
  4.a: 4.1
  4.b: 4.2
  4.c: 4.3
  4.d: 4.4
  4.e: 4.5
  5.a: 5.1
  5.b: 5.2
replace:
  - clause: 1
    applies when: is_oil_tanker and GT >= 150 and delivered_after_1979
    take: loaded-conditions

  - clause: 2.2.1
    define:
      bottom_length_forward:
        lesser of:
          - (L in m)^(2/3) / 3 * 1 m
          - 14.5 m
      bottom_length_elsewhere:
        lesser of:
          - (L in m)^(2/3) / 3 * 1 m
          - 5 m
    readings:
      shorter-length-aft:
        status: unconfirmed
        applied: Abaft the forward part the damage is at most 5 m long.
        why: We have not seen this in an official text. Both Danish prints have 14.5 m.

add:
  - clause: 6
    only when: raking_applies
    define:
      raking_applies: DW >= 20000 t and delivered_from_july_1996
      raking_length:
        cases:
          - when: DW >= 75000 t
            then: 0.6 * L
          - when: DW < 75000 t
            then: 0.4 * L
      raking_width: B / 3
    attested by: administration
