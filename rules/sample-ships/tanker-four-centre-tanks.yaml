# An invented tanker with four centre tanks that meet at one corner, and no double bottom. v_s is 3 m.
format: 1
name: Tanker with four centre tanks
type: oil_tanker
length: 216
breadth: 45
tanks:
  - {name: 1S, use: cargo, volume: 3000, X_a: 60, X_f: 75, Y_s: 10, Y_p: 22.5, y_starboard: 10, y_port: 22.5, z: 0}
  - {name: 1P, use: cargo, volume: 3000, X_a: 60, X_f: 75, Y_s: 22.5, Y_p: 35, y_starboard: 22.5, y_port: 10, z: 0}
  - {name: 2S, use: cargo, volume: 4200, X_a: 75, X_f: 96, Y_s: 10, Y_p: 22.5, y_starboard: 10, y_port: 22.5, z: 0}
  - {name: 2P, use: cargo, volume: 4200, X_a: 75, X_f: 96, Y_s: 22.5, Y_p: 35, y_starboard: 22.5, y_port: 10, z: 0}
