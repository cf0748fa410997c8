format: 1
regulation: damage-assumptions
edition: dk1991
follows: mepc117
number: 22
renumber:
  1.1: 1.a
  1.2: 1.b
