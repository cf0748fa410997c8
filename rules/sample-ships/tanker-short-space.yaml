# An invented tanker with a void of 3 m between two starboard wing tanks.
# l_c is 12 m and t_c 9 m, and the forward part starts at 151.2 m.
format: 1
name: Tanker with a short space between wing tanks
type: oil_tanker
length: 216
breadth: 45
tanks:
  - {name: Aft, use: cargo, volume: 6000, X_a: 60, X_f: 90, Y_s: 0, Y_p: 10, Z_l: 0, Z_u: 20,
     y_starboard: 0, y_port: 35, z: 0}
  - {name: Space, use: void, X_a: 90, X_f: 93, Y_s: 0, Y_p: 10, Z_l: 0, Z_u: 20,
     y_starboard: 0, y_port: 35, z: 0}
  - {name: Fore, use: cargo, volume: 8000, X_a: 93, X_f: 133, Y_s: 0, Y_p: 10, Z_l: 0, Z_u: 20,
     y_starboard: 0, y_port: 35, z: 0}
