format: 1
regulation: damage-assumptions
edition: mepc117
follows: dk2001
number: 24
renumber:
  1.a: 1.1
  1.b: 1.2
