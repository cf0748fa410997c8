# An invented tanker with a starboard wing tank between two long ballast tanks.
# l_c is 12 m and t_c 9 m, and the outflow limit is 30,000 m³.
format: 1
name: Tanker with a wing tank between ballast tanks
type: oil_tanker
length: 216
breadth: 45
deadweight: 6000
segregated_ballast: yes
tanks:
  - {name: Aft, use: ballast, X_a: 40, X_f: 60, Y_s: 0, Y_p: 10, Z_l: 0, Z_u: 20, y_starboard: 0, y_port: 35}
  - {name: Wing, use: cargo, volume: 6000, X_a: 60, X_f: 90, Y_s: 0, Y_p: 10, Z_l: 0, Z_u: 20,
     y_starboard: 0, y_port: 35}
  - {name: Fore, use: ballast, X_a: 90, X_f: 110, Y_s: 0, Y_p: 10, Z_l: 0, Z_u: 20, y_starboard: 0, y_port: 35}
