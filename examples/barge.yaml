# The tank barge that IMO works through in resolution MEPC.122(52), part C 1. The dimensions and tanks are IMO's.
# It shows the method and is not meant to comply. IMO finds O_M = 0.071, where the limit is 0.015:
#
#     keelrule check examples/barge.yaml --only accidental-outflow
format: 1
name: IMO barge example
type: oil_tanker

# Illustrative: IMO gives no dates. These bring the barge under regulation 23.
contract: 2011-03-01
keel: 2012-01-16
delivery: 2013-05-31

length: 100 m
breadth: 40 m
depth: 20 m
draught: 9 m
deadweight: 33949 t
inert_gas_pressure: 5 kPa
longitudinal_bulkheads: 0
centreline_bulkhead: no

# Illustrative: a barge without an engine. Left out, the capacity would be unknown, not zero.
oil_fuel_capacity: 0 m³

# Distances are in m. Each volume, in m³, is the tank's box at a permeability of 0.99.
# The barge is symmetrical, so y is from starboard.
tanks:
  - name: CO1
    use: cargo
    volume: 9622.8
    X_a: 20
    X_f: 35
    Z_l: 2
    Z_u: 20
    Y_s: 2
    Y_p: 38
    y: 2
    z: 2
    non_oil_below: yes

  - name: CO2
    use: cargo
    volume: 28868.4
    X_a: 35
    X_f: 80
    Z_l: 2
    Z_u: 20
    Y_s: 2
    Y_p: 38
    y: 2
    z: 2
    non_oil_below: yes
