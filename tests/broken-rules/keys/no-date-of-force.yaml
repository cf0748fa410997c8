format: 1
regulation: trial
edition: first
number: 7
source: Made up
clauses:
  - clause: 1
    require: B >= 10 m
