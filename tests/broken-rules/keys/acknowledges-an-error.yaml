format: 1
regulation: trial
edition: first
number: 7
source: Made up
in force from: 2007-08-01
clauses:
  - clause: 1
    require: B >= 10 m
    acknowledged:
      - {finding: gap, why: No such ship is built.}
