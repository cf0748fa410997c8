format: 1
regulation: sound
edition: second
source: Made up
in force from: 2010-01-01
amends: first
clauses:
  - clause: 2
    require: B >= 2 * least_breadth
