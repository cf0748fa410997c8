format: 1
regulation: trial
edition: first
number: 7
source: Made up
in force from: 2007-08-01
clauses:
  - clause: 1
    define:
      w:
        cases:
          - when: C <= 600 m³
            then: 1 m
          - when: C >= 500 m³
            then: 2 m
    require: B >= w
