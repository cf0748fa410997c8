format: 1
regulation: sound
edition: second
source: Made up
in force from: 1999-01-01
amends: first
replace:
  - clause: 2
    require: B >= 2 * least_breadth
