format: 1
regulation: cargo-tank-size
edition: dk2001
amends: dk1991
replace:
  - clause: 4.a
    take: length-without-bulkhead
    examples:
      - name: From 2001 a tank with no longitudinal bulkhead may be longer for standing inboard
        given:
          length: 200
          breadth: 40
          longitudinal_bulkheads: 0
          tanks: [{name: C1, use: cargo, y_starboard: 2, y_port: 2}]
        expect: {max_length: 25 m} # (0.5 × 2/40 + 0.1) × 200
        and then:
          - {edition: dk1991, expect: {max_length: 20 m}}

  - clause: 4.b
    take: length-beside-centreline-bulkhead
    examples:
      - name: From 2001 a tank beside a centreline bulkhead may be longer for standing inboard
        given:
          length: 200
          breadth: 40
          longitudinal_bulkheads: 1
          centreline_bulkhead: yes
          tanks: [{name: S1, use: cargo, y_starboard: 2, y_port: 20}]
        expect: {max_length: 32.5 m} # (0.25 × 2/40 + 0.15) × 200
        and then:
          - {edition: dk1991, expect: {max_length: 30 m}}

add:
  - clause: 4.d
    readings:
      b-at-the-load-line:
        status: our reading
        applied: b_i is taken as y, the least distance from the shell at any height.
        why: That is never more than the distance at the load line, so it allows no longer tank.

readings:
  lost-fractions:
    status: misprint
    figures: [5]
    prints: The fractions b_i/B and 1/5 have dropped out of the print.
    applied: They stand as in the print of 1991 and the revised Annex.
    why: These agree in all that is legible.
