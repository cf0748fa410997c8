format: 1
regulation: sound
edition: first
number: 1
source: Made up
in force from: 2000-01-01
clauses:
  - clause: 1
    define:
      least_breadth: 10 m
  - clause: 2
    require: B >= least_breadth
