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
    examples:
      - name: A tanker of 600 t is bound while it carries heavy grade oil, whatever its age
        given: {type: oil_tanker, deadweight: 600, cargo_oils: [{name: Asphalt, kind: bitumen}]}
        expect: {applies: yes}
        and then:
          - {given: {deadweight: 599}, expect: {applies: no}}
          - {given: {cargo_oils: []}, expect: {applies: no}}
          - {given: {cargo_oils: ~}, expect: {applies: unknown, missing: [cargo_oils]}}

  - clause: 2
    define:
      heavy_grade: heavy_crude or heavy_product or is_bitumen
    examples:
      - name: An oil is heavy grade by any one of the three tests
        given:
          cargo_oils:
            - {name: Crude, kind: crude, density: 950}
            - {name: Bunkers, kind: fuel_oil, density: 980}
            - {name: Asphalt, kind: bitumen}
            - {name: Diesel, kind: fuel_oil, density: 850, viscosity: 3}
        expect: {heavy_grade: {Crude: yes, Bunkers: yes, Asphalt: yes, Diesel: no}}

  - clause: 2.1
    define:
      heavy_crude: oil.kind is crude and oil.density > 900 kg/m³
    examples:
      - name: Crude oil is heavy above 900 kg/m³, and its viscosity does not count
        given:
          cargo_oils:
            - {name: Viscous, kind: crude, density: 900, viscosity: 500}
            - {name: Dense, kind: crude, density: 900.1}
        expect: {heavy_grade: {Viscous: no, Dense: yes}}

  - clause: 2.2
    define:
      heavy_product: oil.kind is fuel_oil and (oil.density > 900 kg/m³ or oil.viscosity > 180 mm²/s)
    examples:
      - name: Fuel oil is heavy above 900 kg/m³ or 180 mm²/s, and other products are not covered
        given:
          cargo_oils:
            - {name: Borderline, kind: fuel_oil, density: 900, viscosity: 180}
            - {name: Dense, kind: fuel_oil, density: 900.1, viscosity: 180}
            - {name: Viscous, kind: fuel_oil, density: 900, viscosity: 180.1}
            - {name: Lubricant, kind: other, density: 920, viscosity: 200}
        expect: {heavy_grade: {Borderline: no, Dense: yes, Viscous: yes, Lubricant: no}}

  - clause: 2.3
    define:
      is_bitumen: oil.kind is bitumen
    examples:
      - name: Bitumen is heavy grade, however light
        given: {cargo_oils: [{name: Emulsion, kind: bitumen, density: 890, viscosity: 50}]}
        expect: {heavy_grade: yes}

  - clause: 4

  - clause: 4.1
    only when: DW >= full_double_hull_deadweight
    meets: double-hull
    examples:
      - name: From 5,000 t the tanker must meet regulation 19, even if it is too old for that to apply
        like: tanker-double-hull
        given: {deadweight: 5000, contract: 1988-01-01, delivery: 1990-06-15}
        expect: {verdict: complies}
        and then:
          - {given: {tanks: [{name: C1, side_clearance: 0.99}]}, expect: {verdict: fails}}
          - {given: {deadweight: 4999}, expect: {verdict: not_applicable}}

  - clause: 4.2
    only when: DW < full_double_hull_deadweight and as_of is on or after anniversary(delivery, 2008-01-01)
    for each: cargo_tanks
    require:
      - bottom_clearance >= h_6
      - side_clearance >= w_6
    harmless changes:
      - change: 2008-01-01
        to: later
        why: The date only names the year of the anniversary.
    examples:
      - name: A smaller tanker needs both a double bottom and wing spaces, from its anniversary in 2008
        like: tanker-small # delivered on 15 June
        as of: 2008-06-15
        expect: {verdict: complies}
        and then:
          - {as of: 2008-06-14, expect: {verdict: not_applicable}}
          - {given: {deadweight: 5000}, expect: {verdict: not_applicable}}
          - {given: {tanks: [{name: C1, bottom_clearance: 0.89}]}, expect: {verdict: fails}}
          - name: Small tanks are no excuse, as they are in regulation 19
            given: {tanks: [{name: C1, side_clearance: 0.87, volume: 700}]}
            expect: {verdict: fails}
