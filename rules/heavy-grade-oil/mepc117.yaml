format: 1
regulation: heavy-grade-oil
edition: mepc117
number: 21
uses: [ship-classes, double-hull]
reports: [heavy_grade]
readings:
  some-paragraphs-only:
    status: not held
    applied: >
      Only paragraphs 1, 2 and 4 are audited, with those paragraphs of regulation 19 that are held. The exemptions
      and extensions of the others are not weighed.
    why: The rest of the regulation is not held.

clauses:
  - clause: 1
    define:
      least_heavy_grade_deadweight: 600 t
      stated_oils:
        value: cargo_oils
        if none: unknown
      carries_heavy_grade: cargo_oils is not none and any of stated_oils where heavy_grade
    applies when: is_oil_tanker and DW >= least_heavy_grade_deadweight and carries_heavy_grade

  - clause: 2
    define:
      heavy_grade: heavy_crude or heavy_product or is_bitumen

  - clause: 2.1
    define:
      heavy_crude: oil.kind is crude and oil.density > 900 kg/m³

  - clause: 2.2
    define:
      heavy_product: oil.kind is fuel_oil and (oil.density > 900 kg/m³ or oil.viscosity > 180 mm²/s)

  - clause: 2.3
    define:
      is_bitumen: oil.kind is bitumen

  - clause: 4

  - clause: 4.1
    only when: DW >= full_double_hull_deadweight
    meets: double-hull

  - clause: 4.2
    only when: DW < full_double_hull_deadweight and as_of is on or after anniversary(delivery, 2008-01-01)
    for each: cargo_tanks
    require:
      - bottom_clearance >= h_6
      - side_clearance >= w_6
