# The ship of product-tanker.yaml, with the light ship's centre of gravity 1.7 m higher and only the laden condition.
# Intact, it still meets regulation 27. After a raking damage to the starboard ballast tanks forward, an air pipe is
# under water, so it fails 28.3.1:
#
#     keelrule check examples/product-tanker-raised.yaml --only intact-stability --only damage-stability
format: 1
name: Product tanker example, raised
sister_of: product-tanker.yaml

lightship: {VCG: 12.5}
conditions:
  - without: [Part load, Ballast arrival]

# What is attested of one ship is not attested of her sister.
attested:
  - {regulation: intact-stability, clause: 1, holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: intact-stability, clause: 2, holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: damage-stability, clause: 1, holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: damage-stability, clause: 2, holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: damage-stability, clause: 3, holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: damage-stability, clause: 4, holds: yes, by: Flag Administration, date: 2013-05-17}
  - {regulation: damage-stability, clause: 5, holds: yes, by: Surveyor, date: 2013-05-17}
  - {regulation: damage-stability, clause: 6, holds: yes, by: Surveyor, date: 2018-05-14}
  - {regulation: damage-stability, clause: 7, holds: yes, by: Flag Administration, date: 2018-05-14}
