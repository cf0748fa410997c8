# An invented ship whose small fuel tanks hold exactly the 600 m³ that regulation 12A.4 lets it leave out.
format: 1
name: Twenty small tanks
tanks:
  - {name: FO1, use: fuel, capacity: 1000}
  - {name: S1, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S2, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S3, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S4, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S5, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S6, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S7, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S8, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S9, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S10, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S11, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S12, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S13, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S14, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S15, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S16, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S17, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S18, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S19, use: fuel, capacity: 30, excluded_as_small: yes}
  - {name: S20, use: fuel, capacity: 30, excluded_as_small: yes}
