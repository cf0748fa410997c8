format: 1
regulation: trial
edition: first
number: 7
source: Made up
in force from: 2007-08-01
clauses:
  - clause: 1
    table:
      columns: [ratio, P]
      rows:
        - [0.0, 0.1]
        - [0.1, —]
        - [0.2, 0.3]
    require: P(B / L) < 0.5
