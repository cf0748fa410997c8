# The VLCC that IMO works through in resolution MEPC.122(52), part C 2. The dimensions and tanks are IMO's.
# IMO finds O_M = 0.0095 against a limit of 0.0130:
#
#     keelrule check examples/vlcc.yaml --only accidental-outflow
#
# IMO lists no fuel tanks, so regulation 12A stays undetermined.
format: 1
name: IMO VLCC example
type: oil_tanker

# Illustrative: IMO gives no dates. These bring the ship under regulation 23.
contract: 2011-03-01
keel: 2012-01-16
delivery: 2013-05-31

length: 321.1 m
breadth: 60 m
B_S: 60 m
B_B: 60 m
depth: 29.55 m
draught: 21.2 m
deadweight: 300000 t
inert_gas_pressure: 5 kPa

# Two bulkheads along the whole cargo block earn the factor C3.
longitudinal_bulkheads: 2
centreline_bulkhead: no
bulkheads_continuous: yes

# Illustrative: IMO's example has no piping, and nobody surveyed this ship.
# Without this entry, or a list of pipes, the verdict is "needs attestation".
attested:
  - regulation: accidental-outflow
    clause: 11.1
    holds: yes
    by: Illustrative surveyor
    date: 2013-05-30
    evidence: Illustrative only, and no part of IMO's example

# Distances are in m and volumes in m³; capacity is at 98 % filling. The ship is symmetrical, so y is from starboard.
# A volume table gives height above the baseline and net volume. Its middle rows are the oil that IMO finds left
# after a grounding at each tide, and its last row is the full tank.
tanks:
  - name: 1P
    use: cargo
    capacity: 14371.7
    X_a: 252
    X_f: 302
    Z_l: 3
    Z_u: 29.55
    Y_s: 39
    Y_p: 56.5
    y: 25.6
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 8974], [23.153, 10558], [29.55, 14665]]

  - name: 1C
    use: cargo
    capacity: 28890.4
    X_a: 252
    X_f: 302
    Z_l: 3
    Z_u: 29.55
    Y_s: 18.3
    Y_p: 41.7
    y: 7.6
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 18263], [23.153, 21267], [29.55, 29480]]

  - name: 1S
    use: cargo
    capacity: 14371.7
    X_a: 252
    X_f: 302
    Z_l: 3
    Z_u: 29.55
    Y_s: 3.5
    Y_p: 21
    y: 2.75
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 8974], [23.153, 10558], [29.55, 14665]]

  - name: 2P
    use: cargo
    capacity: 19080.6
    X_a: 202
    X_f: 252
    Z_l: 3
    Z_u: 29.55
    Y_s: 41.7
    Y_p: 56.5
    y: 41.7
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 12070], [23.153, 14163], [29.55, 19470]]

  - name: 2C
    use: cargo
    capacity: 31820.6
    X_a: 202
    X_f: 252
    Z_l: 3
    Z_u: 29.55
    Y_s: 18.3
    Y_p: 41.7
    y: 18.3
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 20119], [23.153, 23427], [29.55, 32470]]

  - name: 2S
    use: cargo
    capacity: 19080.6
    X_a: 202
    X_f: 252
    Z_l: 3
    Z_u: 29.55
    Y_s: 3.5
    Y_p: 18.3
    y: 3.5
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 12070], [23.153, 14163], [29.55, 19470]]

  - name: 3P
    use: cargo
    capacity: 19080.6
    X_a: 152
    X_f: 202
    Z_l: 3
    Z_u: 29.55
    Y_s: 41.7
    Y_p: 56.5
    y: 41.7
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 12070], [23.153, 14163], [29.55, 19470]]

  - name: 3C
    use: cargo
    capacity: 31820.6
    X_a: 152
    X_f: 202
    Z_l: 3
    Z_u: 29.55
    Y_s: 18.3
    Y_p: 41.7
    y: 18.3
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 20119], [23.153, 23427], [29.55, 32470]]

  - name: 3S
    use: cargo
    capacity: 19080.6
    X_a: 152
    X_f: 202
    Z_l: 3
    Z_u: 29.55
    Y_s: 3.5
    Y_p: 18.3
    y: 3.5
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 12070], [23.153, 14163], [29.55, 19470]]

  - name: 4P
    use: cargo
    capacity: 19080.6
    X_a: 102
    X_f: 152
    Z_l: 3
    Z_u: 29.55
    Y_s: 41.7
    Y_p: 56.5
    y: 41.7
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 12070], [23.153, 14163], [29.55, 19470]]

  - name: 4C
    use: cargo
    capacity: 31820.6
    X_a: 102
    X_f: 152
    Z_l: 3
    Z_u: 29.55
    Y_s: 18.3
    Y_p: 41.7
    y: 18.3
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 20119], [23.153, 23427], [29.55, 32470]]

  - name: 4S
    use: cargo
    capacity: 19080.6
    X_a: 102
    X_f: 152
    Z_l: 3
    Z_u: 29.55
    Y_s: 3.5
    Y_p: 18.3
    y: 3.5
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 12070], [23.153, 14163], [29.55, 19470]]

  - name: 5P
    use: cargo
    capacity: 12681.2
    X_a: 67
    X_f: 102
    Z_l: 3
    Z_u: 29.55
    Y_s: 41.7
    Y_p: 56.5
    y: 38.1
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 7926], [23.153, 9342], [29.55, 12940]]

  - name: 5C
    use: cargo
    capacity: 31820.6
    X_a: 52
    X_f: 102
    Z_l: 3
    Z_u: 29.55
    Y_s: 18.3
    Y_p: 41.7
    y: 7.2
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 20119], [23.153, 23427], [29.55, 32470]]

  - name: 5S
    use: cargo
    capacity: 12681.2
    X_a: 67
    X_f: 102
    Z_l: 3
    Z_u: 29.55
    Y_s: 3.5
    Y_p: 18.3
    y: 3.5
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 7926], [23.153, 9342], [29.55, 12940]]

  - name: Slop P
    use: slop
    capacity: 4218.9
    X_a: 52
    X_f: 67
    Z_l: 3
    Z_u: 29.55
    Y_s: 41.7
    Y_p: 51.78
    y: 30.6
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 2436], [23.153, 2960], [29.55, 4305]]

  - name: Slop S
    use: slop
    capacity: 4218.9
    X_a: 52
    X_f: 67
    Z_l: 3
    Z_u: 29.55
    Y_s: 8.22
    Y_p: 18.3
    y: 3.2
    z: 3
    non_oil_below: yes
    volume_table: [[3, 0], [20.307, 2436], [23.153, 2960], [29.55, 4305]]
