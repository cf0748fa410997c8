# The tank barge of resolution MEPC.122(52), part C 1. IMO gives no dates: this contract brings it under regulation 23.
# Each volume is the tank's box at a permeability of 0.99.
format: 1
name: IMO barge
type: oil_tanker
contract: 2011-03-01
length: 100 m
breadth: 40 m
depth: 20 m
draught: 9 m
deadweight: 33949 t
inert_gas_pressure: 5 kPa
longitudinal_bulkheads: 0
centreline_bulkhead: no
oil_fuel_capacity: 0 m³
tanks:
  - {name: CO1, use: cargo, volume: 9622.8, X_a: 20, X_f: 35, Z_l: 2, Z_u: 20, Y_s: 2, Y_p: 38, y: 2, z: 2,
     non_oil_below: yes}
  - {name: CO2, use: cargo, volume: 28868.4, X_a: 35, X_f: 80, Z_l: 2, Z_u: 20, Y_s: 2, Y_p: 38, y: 2, z: 2,
     non_oil_below: yes}
