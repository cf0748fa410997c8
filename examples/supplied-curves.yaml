# An invented tanker whose GZ curves and damage cases come from another program. The curves are illustrative.
# Every criterion is met. Regulation 27 complies, and 28 awaits the attestation of the stability instrument:
#
#     keelrule check examples/supplied-curves.yaml --only intact-stability --only damage-stability
format: 1
name: Supplied curves example
type: oil_tanker

contract: 2015-04-20
keel: 2016-02-15
delivery: 2017-05-31

length: 174 m
breadth: 32.2 m
depth: 19 m
deadweight: 49000 t
gross_tonnage: 29500

# Each row of a curve is the heel in degrees and the righting lever in m. Straight lines join the rows.
conditions:
  - name: Full load
    at: sea
    GM0: 2.1 m
    flooding_angle: 48
    GZ: [[0, 0], [10, 0.38], [20, 0.82], [30, 1.24], [40, 1.36], [50, 1.14], [60, 0.70]]
    damage_cases:
      # Each curve is drawn towards the side that the ship lists to.
      - name: Side at 3 and 4
        GZ: [[0, -0.36], [10, -0.06], [20, 0.24], [30, 0.44], [40, 0.40], [50, 0.16], [60, -0.24]]
        flooding_angle: 39
        deck_edge_immersed: no
        opening_margin: 2.1 m
      - name: Bottom raking
        GZ: [[0, 0], [10, 0.30], [20, 0.58], [30, 0.72], [40, 0.64], [50, 0.34], [60, -0.10]]
        flooding_angle: 41
        deck_edge_immersed: no
        opening_margin: 5.3 m

  # Without cargo, regulation 28 asks for no damage cases.
  - name: Ballast
    at: sea
    carries_cargo: no
    GM0: 6.4 m
    flooding_angle: 67
    GZ: [[0, 0], [10, 1.14], [20, 2.38], [30, 3.42], [40, 4.06], [50, 4.20], [60, 3.84]]

  - name: Discharging
    at: port
    GM0: 1.2 m

# Attesting a clause covers its sub-clauses, and never overrides a calculation.
attested:
  - {regulation: intact-stability, clause: 1, holds: yes, by: Flag Administration, date: 2017-05-29}
  - {regulation: intact-stability, clause: 2, holds: yes, by: Flag Administration, date: 2017-05-29}
  - {regulation: damage-stability, clause: 1, holds: yes, by: Flag Administration, date: 2017-05-29}
  - {regulation: damage-stability, clause: 2, holds: yes, by: Flag Administration, date: 2017-05-29}
  - {regulation: damage-stability, clause: 3, holds: yes, by: Flag Administration, date: 2017-05-29}
  - {regulation: damage-stability, clause: 4, holds: yes, by: Flag Administration, date: 2017-05-29}
  - {regulation: damage-stability, clause: 5, holds: yes, by: Flag Administration, date: 2017-05-29}
  - {regulation: damage-stability, clause: 7, holds: yes, by: Flag Administration, date: 2017-05-29}
