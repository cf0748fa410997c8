format: 1
regulation: sound
edition: second
source: Made up
amends: first
replace:
  - clause: 2
    require: B >= 2 * least_breadth
