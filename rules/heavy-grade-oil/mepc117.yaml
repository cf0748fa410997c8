format: 1
regulation: heavy-grade-oil
edition: mepc117
number: 21
uses: [ship-classes, double-hull]
reports: [heavy_grade]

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
        like: tanker-single-hull
        given: {deadweight: 600}
        expect: {applies: yes}
        and then:
          - {given: {deadweight: 599}, expect: {applies: no}}
          - {given: {cargo_oils: []}, expect: {applies: no}}
          - {given: {cargo_oils: ~}, expect: {applies: unknown, missing: [cargo_oils]}}

  - clause: 1.1
    held later: yes

  - clause: 1.2
    held later: yes
    take: [exempt-hull, protective-depth]
    applies when: not has_exempt_hull
    readings:
      of-any-size:
        status: our reading
        applied: The exemption also frees a tanker under 5,000 t.
        why: The paragraph sets no limit of size.
    examples:
      - name: A small tanker with a double hull is outside the regulation
        like: tanker-small
        as of: 2009-01-01
        given: {cargo_oils: [{name: Asphalt, kind: bitumen}]}
        expect: {applies: no}
        and then:
          - {given: {tanks: [{name: C1, non_oil_below: no}]}, expect: {applies: yes, verdict of regulation: fails}}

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
    readings:
      before-the-amendment:
        status: not held
        applied: Until 1 August 2007, this limb covers fuel oils alone.
        why: Our copy of the English is the amended text. The earlier words were not seen.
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

  - clause: 3
    held later: yes

  - clause: 4

  - clause: 4.1
    only when: DW >= full_double_hull_deadweight and as_of is on or after 2005-04-05
    meets: double-hull
    examples:
      - name: From 5,000 t the tanker must meet regulation 19, even if it is too old for that to apply
        like: tanker-double-hull
        as of: 2005-04-05
        given: {deadweight: 5000, contract: 1988-01-01, delivery: 1990-06-15}
        expect: {verdict: complies}
        and then:
          - {given: {tanks: [{name: C1, side_clearance: 0.99}]}, expect: {verdict: fails}}
          - {given: {deadweight: 4999}, expect: {verdict: not_applicable}}
          - {as of: 2005-04-04, expect: {verdict: not_applicable}}

  - clause: 4.2
    only when: DW < full_double_hull_deadweight and as_of is on or after anniversary of delivery in 2008
    for each: shielded_tanks
    require:
      - bottom_clearance >= h_6
      - partial_double_bottom is not given as yes
      - least_width >= w_6
      - no_oil_below
      - not has_deep_well(h_6)
    attested by: surveyor
    attestation needed when: not wells_are_listed
    readings:
      no-oil-in-the-wings:
        status: our reading
        applied: The double bottom is that of regulation 19.6.1, wells included, and no wing space holds any oil.
        why: >
          A unified interpretation allows lighter oil in the wings where every cargo tank is small. A ship file does not
          say which tank holds which oil, so that is not weighed.
    examples:
      - name: A smaller tanker needs both a double bottom and wing spaces, from its anniversary in 2008
        like: tanker-small # delivered on 15 June
        as of: 2008-06-15
        expect: {verdict: complies}
        and then:
          - {as of: 2008-06-14, expect: {verdict: not_applicable}}
          - {given: {deadweight: 5000}, expect: {verdict: not_applicable}}
          - {given: {tanks: [{name: C1, bottom_clearance: 0.89}]}, expect: {verdict: fails}}
          - {given: {tanks: [{name: C1, non_oil_below: no}]}, expect: {verdict: fails}}
          - {given: {tanks: [{name: C1, partial_double_bottom: yes}]}, expect: {verdict: fails}}
          - {given: {wells: [{name: W1, tank: C1, bottom_clearance: 0}]}, expect: {verdict: fails}}
          - {given: {wells: ~}, expect: {verdict: needs_attestation}}
          - name: Small tanks are no excuse, as they are in regulation 19
            given: {tanks: [{name: C1, side_clearance: 0.87, volume: 700}]}
            expect: {verdict: fails}

  - clause: 5
    held later: yes
    alternative to: 4.1
    only when: DW >= full_double_hull_deadweight
    only if claimed: yes
    attested by: administration
    take: [partial-hull]
    require: has_whole_double_bottom or has_double_sides
    examples:
      - name: A tanker with double sides or a double bottom may be allowed to go on
        like: tanker-single-hull
        given:
          deadweight: 5000
          tanks: [{name: C1, side_clearance: 1}]
          attested: [{regulation: heavy-grade-oil, clause: 5, holds: yes}]
        expect: {verdict of 4.1: fails, verdict of regulation: complies}
        and then:
          - {given: {tanks: [{name: C1, side_clearance: 0, bottom_clearance: 1}]}, expect: {verdict: complies}}
          - {given: {tanks: [{name: C1, side_clearance: 0}]}, expect: {verdict of regulation: fails}}
          - {given: {attested: ~}, expect: {verdict: not_applicable, verdict of regulation: fails}}
          - {given: {deadweight: 4999}, expect: {verdict: not_applicable}}

  - clause: 5.1
    require: delivery is on or before 2003-12-04
    attested by: administration
    examples:
      - name: A ship that was not yet delivered was not in service
        given: {deadweight: 9000, delivery: 2003-12-04, attested: [{regulation: heavy-grade-oil, clause: 5, holds: yes}]}
        expect: {verdict: complies}
        and then:
          - {given: {delivery: 2003-12-05}, expect: {verdict: fails}}

  - clause: 5.2
    attested by: administration
    examples:
      - name: Attesting the paragraph covers the records, and that the ship is unchanged
        given: {deadweight: 9000, attested: [{regulation: heavy-grade-oil, clause: 5, holds: yes}]}
        expect: {verdict: complies, verdict of 5.3: complies}

  - clause: 5.3
    attested by: administration
    examples:
      - name: A change to the ship ends the allowance
        given:
          deadweight: 9000
          attested:
            - {regulation: heavy-grade-oil, clause: 5, holds: yes}
            - {regulation: heavy-grade-oil, clause: 5.3, holds: no}
        expect: {verdict: fails}

  - clause: 5.4
    require: as_of is on or before end_of_service
    examples:
      - name: The allowance ends when the ship is 25 years old
        like: tanker-single-hull
        as of: 2013-06-15
        given: {attested: [{regulation: heavy-grade-oil, clause: 5, holds: yes}]}
        expect: {verdict: complies}
        and then:
          - {as of: 2013-06-16, expect: {verdict: fails}}

  - clause: 6
    held later: yes

  - clause: 6.1
    alternative to: 4.1
    only when: DW >= full_double_hull_deadweight
    only if claimed: yes
    attested by: administration
    for each: stated_oils where heavy_grade
    require:
      - heavy_crude and oil.density < 945 kg/m³
      - as_of is on or before end_of_service
    examples:
      - name: A sound tanker may be allowed to carry crude oil under 945 kg/m³ to the age of 25
        like: tanker-single-hull
        as of: 2013-06-15
        given:
          deadweight: 5000
          cargo_oils: [{name: Cargo, density: 944.9}]
          attested: [{regulation: heavy-grade-oil, clause: 6.1, holds: yes}]
        expect: {verdict of regulation: complies}
        and then:
          - {as of: 2013-06-16, expect: {verdict of regulation: fails}}
          - {given: {cargo_oils: [{name: Cargo, density: 945}]}, expect: {verdict of regulation: fails}}
          - {given: {cargo_oils: [{name: Cargo, kind: fuel_oil}]}, expect: {verdict of regulation: fails}}
          - {given: {deadweight: 4999}, expect: {verdict of regulation: fails}}

  - clause: 6.2
    alternative to: 4.2
    only when: DW < full_double_hull_deadweight
    only if claimed: yes
    attested by: administration
    require: as_of is on or before end_of_service
    examples:
      - name: A smaller tanker that is fit may be allowed to go on to the age of 25
        like: tanker-single-hull
        as of: 2013-06-15
        given: {deadweight: 4999, attested: [{regulation: heavy-grade-oil, clause: 6.2, holds: yes}]}
        expect: {verdict of 4.2: fails, verdict of regulation: complies}
        and then:
          - {as of: 2013-06-16, expect: {verdict of regulation: fails}}
          - {given: {deadweight: 5000}, expect: {verdict: not_applicable, verdict of regulation: fails}}

  - clause: 7
    held later: yes
    alternative to: 4
    only if claimed: yes
    attested by: administration
    examples:
      - name: A tanker that keeps to one Party's waters may be exempted, at any age
        like: tanker-single-hull
        as of: 2026-01-01
        given: {attested: [{regulation: heavy-grade-oil, clause: 7, holds: yes}]}
        expect: {verdict of regulation: complies}
        and then:
          - {given: {attested: ~}, expect: {verdict of regulation: fails}}

  - clause: 7.1
  - clause: 7.2

  - clause: 8
    held later: yes
  - clause: 8.1
  - clause: 8.2
