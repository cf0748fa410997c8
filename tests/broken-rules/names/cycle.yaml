format: 1
regulation: trial
edition: first
number: 7
source: Made up
in force from: 2007-08-01
clauses:
  - clause: 1
    define:
      h: w / 2
  - clause: 2
    define:
      w: 2 * h
    require: B >= w
