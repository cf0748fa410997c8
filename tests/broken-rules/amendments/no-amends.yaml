format: 1
regulation: sound
edition: second
source: Made up
in force from: 2010-01-01
replace:
  - clause: 2
    require: B >= 2 * least_breadth
