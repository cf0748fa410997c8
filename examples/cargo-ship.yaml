# An invented cargo ship that shows the two routes of regulation 12A. One fuel tank lies in the double bottom, so
# paragraph 6 fails. The ship complies all the same, by the outflow standard of paragraph 11:
#
#     keelrule check examples/cargo-ship.yaml --only fuel-tank-protection
format: 1
name: Cargo ship example
type: other

contract: 2014-02-10
keel: 2015-01-19
delivery: 2016-03-31

length: 170 m
breadth: 28 m
depth: 15 m
draught: 10.5 m
light_draught: 3 m
gross_tonnage: 21000

# For the regulations that --all adds.
filter_oil_content: 15 ppm
filter_alarm: yes
filter_stop: yes
fuel_tank_ballast: never_carried
main_engine_fuel: purified_heavy
daily_fuel_volume: 30 m³
sludge_tank_volume: 18 m³
enters_antarctic: no
enters_arctic: yes
polar_fuel_density: 860 kg/m³
polar_fuel_viscosity: 4 mm²/s

# Distances are in m and volumes in m³. X runs forward from the aft end of L, Z up from the baseline, and Y from the
# starboard side. Each volume is the tank's box at a permeability of 0.99.
tanks:
  # Two deep tanks, well inside the double hull.
  - name: Deep P
    use: fuel
    volume: 801.5
    X_a: 30
    X_f: 38
    Z_l: 1.8
    Z_u: 11
    Y_s: 14
    Y_p: 25
    y_starboard: 14
    y_port: 3
    z: 1.8
    bottom_clearance: 1.8
    side_clearance: 3
    non_oil_below: yes

  - name: Deep S
    use: fuel
    volume: 801.5
    X_a: 30
    X_f: 38
    Z_l: 1.8
    Z_u: 11
    Y_s: 3
    Y_p: 14
    y_starboard: 3
    y_port: 14
    z: 1.8
    bottom_clearance: 1.8
    side_clearance: 3
    non_oil_below: yes

  # On the bottom shell. Such a tank also needs Y_B and A, for its least outflow under 11.5.3.3.
  - name: Double bottom
    use: fuel
    volume: 356.4
    X_a: 60
    X_f: 80
    Z_l: 0
    Z_u: 1.8
    Y_s: 9
    Y_p: 19
    y_starboard: 9
    y_port: 9
    z: 0
    bottom_clearance: 0
    side_clearance: 9
    non_oil_below: no
    Y_B: 9
    A: 200

  # A small tank counts in C. Paragraph 4 leaves it out of all else, so it needs no distances.
  - name: Service
    use: fuel
    volume: 25

  # An overflow tank is no fuel tank.
  - name: Overflow
    use: overflow
    volume: 40

# Paragraph 9. Each pipe names the tank that it opens into.
pipes:
  # Further from the shell than h and w, so these need no valves of that kind.
  - {name: Deep P suction, tank: Deep P, bottom_clearance: 1.9, side_clearance: 10}
  - {name: Deep S suction, tank: Deep S, bottom_clearance: 1.9, side_clearance: 10}

  - name: Double bottom suction
    tank: Double bottom
    bottom_clearance: 0.3
    side_clearance: 12
    valve: yes
    remote_control: yes
    fails_closed: yes
    closed_at_sea: yes

  # An air pipe is no fuel line, however near the side it runs.
  - {name: Double bottom vent, tank: Double bottom, purpose: air, bottom_clearance: 1.8, side_clearance: 0.2}

# Paragraph 10. A small well may reach down to half of h, which is 1.4 m on this ship.
wells:
  - {name: Deep P well, tank: Deep P, bottom_clearance: 1.2, small: yes}
  - {name: Deep S well, tank: Deep S, bottom_clearance: 1.2, small: yes}

# Paragraph 12 is the Administration's judgement, which no calculation replaces.
attested:
  - regulation: fuel-tank-protection
    clause: 12
    holds: yes
    by: Illustrative Administration
    date: 2014-11-03
    evidence: Illustrative plan approval

  # The plan, and the equipment and records that --all asks about. One entry may name several clauses.
  - {regulation: emergency-plan, clause: [1, 2], holds: yes, by: Surveyor, date: 2017-03-22}
  - {regulation: sludge-tanks, clause: [2, 3.1, 3.2, 3.3, 3.4, 3.5], holds: yes, by: Surveyor, date: 2017-03-22}
  - {regulation: discharge-connection, clause: 1, holds: yes, by: Surveyor, date: 2017-03-22}
  - {regulation: oil-filtering, clause: [6, 7], holds: yes, by: Surveyor, date: 2017-03-22}
  - {regulation: ballast-and-forepeak, clause: 3, holds: yes, by: Surveyor, date: 2017-03-22}
  - {regulation: oil-record-book, clause: [1, 2, 3, 4, 5, 6], holds: yes, by: Surveyor, date: 2017-03-22}
