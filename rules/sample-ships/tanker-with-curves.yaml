# An invented tanker with one loading condition and one damage case, which meet every criterion.
# Each row of a curve is the heel in degrees and the righting lever in m.
format: 1
name: Tanker with stability curves
type: oil_tanker
conditions:
  - name: Laden
    at: sea
    GM0: 1.1
    flooding_angle: 50
    GZ: [[0, 0], [45, 0.9], [60, 0.6]]
    damage_cases:
      - name: Side
        GZ: [[0, -0.2], [10, 0], [40, 0.6], [60, 0]]
        flooding_angle: 45
        deck_edge_immersed: no
        opening_margin: 1
