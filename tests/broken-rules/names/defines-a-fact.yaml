format: 1
regulation: trial
edition: first
number: 7
source: Made up
in force from: 2007-08-01
clauses:
  - clause: 1
    define:
      L: 100 m
    require: B >= L / 10
