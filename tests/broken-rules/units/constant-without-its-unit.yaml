format: 1
regulation: trial
edition: first
number: 7
source: Made up
in force from: 2007-08-01
clauses:
  - clause: 1
    define:
      w: 0.4 m + 2.4 m * C / 20000
    require: B >= w
