# An invented ship under regulation 12A, with one fuel tank whose edges fall on rows of the probability tables.
# Its partial draught is 9 m, h is 1.5 m and w is 1.0 m. The tank holds 200 m³ for each metre of height.
format: 1
name: Cargo ship
type: other
contract: 2011-03-01
length: 200 m
breadth: 30 m
depth: 20 m
draught: 12 m
light_draught: 4.5 m
tanks:
  - name: FO1
    use: fuel
    volume: 1600 # 1568 m³ at 98 %
    X_a: 40
    X_f: 50
    Z_l: 2
    Z_u: 10
    Y_s: 3
    Y_p: 27
    y: 3
    z: 2
    bottom_clearance: 2
    side_clearance: 3
    non_oil_below: yes
