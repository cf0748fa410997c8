format: 1
regulation: trial
edition: first
number: 7
source: Made up
in force from: 2007-08-01
clauses:
  - clause: 1
    define:
      over: 1 m
    require: B >= 10 m
