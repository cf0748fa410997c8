format: 1
regulation: trial
edition: first
number: 7
source: Made up
in force from: 01.08.2007
clauses:
  - clause: 1
    require: B >= 10 m
