format: 1
regulation: damage-assumptions
edition: dk1991
number: 22
applies with: cargo-tank-size
reports: [l_c, t_c, v_s, l_s_forward, t_s_forward, l_s_elsewhere, t_s_elsewhere]

clauses:
  - clause: 1
    readings:
      scope-of-tank-size:
        status: our reading
        applied: The regulation applies wherever the one on the size of cargo tanks does.
        why: It has no scope of its own, and serves only that one.

  - clause: 1.a

  - clause: 1.a.1
    define:
      l_c:
        lesser of:
          - (L in m)^(2/3) / 3 * 1 m
          - 14.5 m

  - clause: 1.a.2
    define:
      t_c:
        lesser of:
          - B / 5
          - 11.5 m

  - clause: 1.a.3 # v_c has no limit

  - clause: 1.b
    define:
      forward_part: 0.3 * L

  - clause: 1.b.1
    define:
      l_s_forward: L / 10
      l_s_elsewhere:
        lesser of:
          - L / 10
          - 5 m

  - clause: 1.b.2
    define:
      t_s_forward:
        lesser of:
          - B / 6
          - 10 m
        at least: 5 m
      t_s_elsewhere: 5 m

  - clause: 1.b.3
    define:
      v_s:
        lesser of:
          - B / 15
          - 6 m

  - clause: 2
