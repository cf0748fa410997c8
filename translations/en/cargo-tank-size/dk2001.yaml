format: 1

clauses:
  "4.a":
    title: No longitudinal bulkhead
    summary: >-
      The length allowed is a share of L that grows with the distance b_i from the side, up to a ceiling.
  "4.b":
    title: Centreline bulkhead alone
    summary: >-
      The length allowed is a share of L that grows with the distance b_i from the side.
  "4.d":
    title: Distance b_i
    summary: >-
      How near the tank's outer longitudinal bulkhead comes to the ship's side. It is measured square to the
      centreline, at the summer load line.
