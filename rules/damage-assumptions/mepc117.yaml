format: 1
regulation: damage-assumptions
edition: mepc117
number: 24
applies with: cargo-tank-size
reports: [l_c, t_c, v_s, l_s_forward, t_s_forward, l_s_elsewhere, t_s_elsewhere]

clauses:
  - clause: 1
    applies when: type is oil_tanker or combination_carrier
    readings:
      scope-of-tank-size:
        status: our reading
        applied: The regulation applies to the oil tankers that the one on the size of cargo tanks binds.
        why: It serves only that one's limit on outflow, which binds no other ship.
    examples:
      - name: A ship that is no tanker is outside, though her bulk oil brings the limit on tank length
        given: {type: other, bulk_oil_capacity: 250, delivery: 2003-06-15}
        expect: {applies: no}
        and then:
          - {given: {type: oil_tanker, gross_tonnage: 3000, contract: 2001-03-01}, expect: {applies: yes}}
          - {given: {type: combination_carrier, gross_tonnage: 3000, contract: 2001-03-01}, expect: {applies: yes}}

  - clause: 1.1

  - clause: 1.1.1
    define:
      l_c:
        lesser of:
          - (L in m)^(2/3) / 3 * 1 m
          - 14.5 m
    examples:
      - name: Side damage grows with the ship's length, up to 14.5 m
        given: {length: 216} # 216^(2/3) = 36
        expect: {l_c: 12 m}
        and then:
          - {given: {length: 343}, expect: {l_c: 14.5 m}} # 49 / 3 is more

  - clause: 1.1.2
    define:
      t_c:
        lesser of:
          - B / 5
          - 11.5 m
    examples:
      - name: Side damage reaches a fifth of the breadth inboard, up to 11.5 m
        given: {breadth: 45}
        expect: {t_c: 9 m}
        and then:
          - {given: {breadth: 60}, expect: {t_c: 11.5 m}}

  - clause: 1.1.3 # v_c has no limit

  - clause: 1.2
    define:
      forward_part: 0.3 * L
    examples:
      - name: The forward part is three tenths of the length
        given: {length: 200}
        expect: {forward_part: 60 m}

  - clause: 1.2.1
    define:
      l_s_forward: L / 10
      l_s_elsewhere:
        lesser of:
          - L / 10
          - 5 m
    examples:
      - name: Bottom damage is a tenth of the length, but abaft the forward part at most 5 m
        given: {length: 200}
        expect: {l_s_forward: 20 m, l_s_elsewhere: 5 m}
        and then:
          - {given: {length: 40}, expect: {l_s_forward: 4 m, l_s_elsewhere: 4 m}}

  - clause: 1.2.2
    define:
      t_s_forward:
        lesser of:
          - B / 6
          - 10 m
        at least: 5 m
      t_s_elsewhere: 5 m
    examples:
      - name: Forward, bottom damage is a sixth of the breadth, held between 5 m and 10 m
        given: {breadth: 45}
        expect: {t_s_forward: 7.5 m, t_s_elsewhere: 5 m}
        and then:
          - {given: {breadth: 24}, expect: {t_s_forward: 5 m, t_s_elsewhere: 5 m}}
          - {given: {breadth: 66}, expect: {t_s_forward: 10 m}}

  - clause: 1.2.3
    define:
      v_s:
        lesser of:
          - B / 15
          - 6 m
    examples:
      - name: Bottom damage rises a fifteenth of the breadth, up to 6 m
        given: {breadth: 45}
        expect: {v_s: 3 m}
        and then:
          - {given: {breadth: 105}, expect: {v_s: 6 m}}

  - clause: 2
