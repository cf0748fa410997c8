format: 1
regulation: emergency-plan
edition: mepc117
follows: dk2001
number: 37
renumber:
  2.a: 2.1
  2.b: 2.2
  2.c: 2.3
  2.d: 2.4
replace:
  - clause: 1
    define:
      least_tonnage_of_a_tanker: 150
      least_tonnage_of_any_ship: 400
    applies when: GT >= least_tonnage_of_any_ship or (is_oil_tanker and GT >= least_tonnage_of_a_tanker)
    attested by: surveyor

add:
  - clause: 4
    only when: is_oil_tanker and DW >= 5000 t
    attested by: surveyor
