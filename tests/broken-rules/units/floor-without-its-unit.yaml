format: 1
regulation: trial
edition: first
number: 7
source: Made up
in force from: 2007-08-01
clauses:
  - clause: 1
    define:
      h:
        value: B / 20
        at least: 0.76
    require: h >= 1 m
