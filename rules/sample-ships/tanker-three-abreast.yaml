# An invented single-hull tanker with one row of tanks. Its size gives round damages:
# l_c 12 m, t_c 9 m, v_s 3 m, and a forward part from 151.2 m. Its outflow limit is 30,000 m³.
format: 1
name: Tanker with three tanks abreast
type: oil_tanker
length: 216
breadth: 45
deadweight: 27000
longitudinal_bulkheads: 2
centreline_bulkhead: no
tanks:
  - {name: Starboard, use: cargo, volume: 6000, X_a: 60, X_f: 90, Y_s: 0, Y_p: 10, Z_l: 0, Z_u: 20,
     y_starboard: 0, y_port: 35, z: 0}
  - {name: Centre, use: cargo, volume: 15000, X_a: 60, X_f: 90, Y_s: 10, Y_p: 35, Z_l: 0, Z_u: 20,
     y_starboard: 10, y_port: 10, z: 0}
  - {name: Port, use: cargo, volume: 5400, X_a: 60, X_f: 90, Y_s: 35, Y_p: 45, Z_l: 0, Z_u: 20,
     y_starboard: 35, y_port: 0, z: 0}
