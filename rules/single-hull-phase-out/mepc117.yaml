format: 1
regulation: single-hull-phase-out
edition: mepc117
number: 20
uses: [ship-classes, double-hull, segregated-ballast]
reports: [category, deadline]

clauses:
  - clause: 1

  - clause: 1.1
    applies when: is_oil_tanker and DW >= 5000 t and delivered_before_july_1996
    examples:
      - name: A tanker of 5,000 t delivered before 6 July 1996 is bound
        like: tanker-single-hull
        given: {deadweight: 5000, delivery: 1996-07-05}
        expect: {applies: yes}
        and then:
          - {given: {deadweight: 4999}, expect: {applies: no}}
          - {given: {delivery: 1996-07-06}, expect: {applies: no}}
          - {given: {type: other}, expect: {applies: no}}

  - clause: 1.2
    readings:
      within-the-next:
        status: our reading
        applied: A tanker that meets regulation 19 is released under paragraph 1.3.
        why: That paragraph asks for less, so it takes in every such ship.

  - clause: 1.3
    take: [exempt-hull, protective-depth]
    applies when: not has_exempt_hull

  - clause: 2

  - clause: 2.1
    define:
      is_heavy_diesel: (oil.grade is diesel) and oil.distilled_share <= 50 %
    readings:
      distilled-by-340:
        status: our reading
        applied: The ship file gives the share that distils by 340 °C, and a diesel oil is taken to be a distillate.
        why: Only a laboratory can make the test.
        figures: [340]
    examples:
      - name: Diesel oil is heavy unless more than half of it distils
        given:
          cargo_oils:
            - {name: Heavy, grade: diesel, distilled_share: 0.5}
            - {name: Light, grade: diesel, distilled_share: 0.5001}
            - {name: Petrol, grade: other}
        expect: {is_heavy_diesel: {Heavy: yes, Light: no, Petrol: no}}

  - clause: 2.2
    define:
      is_fuel_oil: oil.kind is fuel_oil
    examples:
      - name: The ship file says which oils are fuel oils
        given: {cargo_oils: [{name: Bunkers, kind: fuel_oil}, {name: Petrol, kind: other}]}
        expect: {is_fuel_oil: {Bunkers: yes, Petrol: no}}

  - clause: 3
    define:
      is_dark_product: is_fuel_oil or ((oil.kind is other) and (is_heavy_diesel or oil.grade is lubricant))
      carries_dark_oil: is_crude_tanker or (cargo_oils is not none and any of carried_oils where is_dark_product)
      is_large_tanker: DW >= 30000 t or (DW >= 20000 t and carries_dark_oil)
      category:
        cases:
          - {when: is_category_1, then: 1}
          - {when: is_category_2, then: 2}
          - {when: is_category_3, then: 3}
    acknowledged:
      - finding: not-proved
        in: category
        why: The categories are whole numbers.
    examples:
      - name: A tanker is large from 20,000 t with crude, fuel, heavy diesel or lubricating oil, and else from 30,000 t
        given: {deadweight: 20000, trade: product, cargo_oils: [{name: Cargo, kind: fuel_oil}]}
        expect: {is_large_tanker: yes}
        and then:
          - {given: {deadweight: 19999}, expect: {category: 3}}
          - {given: {cargo_oils: [{name: Cargo, kind: crude}]}, expect: {is_large_tanker: yes}}
          - {given: {cargo_oils: [{name: Cargo, kind: other, grade: lubricant}]}, expect: {is_large_tanker: yes}}
          - given: {cargo_oils: [{name: Cargo, kind: other, grade: diesel, distilled_share: 0.4}]}
            expect: {is_large_tanker: yes}
          - {given: {cargo_oils: [{name: Cargo, kind: other}]}, expect: {is_large_tanker: unknown}}
          - {given: {deadweight: 29999, cargo_oils: [{name: Cargo, kind: bitumen}]}, expect: {category: 3}}
          - {given: {deadweight: 30000, cargo_oils: ~}, expect: {is_large_tanker: yes}}

  - clause: 3.1
    define:
      is_category_1: is_large_tanker and not meets_rules_of_1982
    examples:
      - name: A large tanker without segregated ballast is of category 1, whatever its age
        like: tanker-single-hull
        given: {deadweight: 90000, segregated_ballast: no}
        expect: {category: 1}

  - clause: 3.2
    define:
      is_located_for_protection: >
        may_have_protective_area and (protective_location or (has_protective_area and protective_location is not given))
      meets_rules_of_1982:
        all of:
          - has_segregated_ballast
          - not misses_ballast_limits
          - is_located_for_protection
      is_category_2: is_large_tanker and meets_rules_of_1982
    readings:
      rules-of-1982:
        status: interpretation
        applied: A tanker meets those requirements if it has segregated ballast tanks, protectively located.
        why: A unified interpretation says so.
    examples:
      - name: A large tanker with protectively located segregated ballast is of category 2, whatever its age
        like: tanker-single-hull
        given: {deadweight: 90000, segregated_ballast: yes, protective_location: yes}
        expect: {category: 2}
        and then:
          - name: Its dates do not show where its ballast lies
            given: {protective_location: ~}
            expect: {category: unknown}
          - {given: {length: 200, ballast_draught_aft: 8, ballast_draught_fore: 4.9}, expect: {category: 1}} # trim
          - {given: {protective_location: no}, expect: {category: 1}}
          - {given: {segregated_ballast: ~}, expect: {category: unknown}}
          - {given: {length: 150, ballast_draught_aft: 5, ballast_draught_fore: 4}, expect: {category: 1}}
          - {given: {length: 149, ballast_draught_aft: 5, ballast_draught_fore: 4}, expect: {category: 2}}
          - {given: {contract: 1978-01-01, delivery: 1980-06-15}, expect: {category: 2}}
      - name: Drawn tanks show where the ballast lies
        like: tanker-drawn
        given: {contract: 1978-01-01, delivery: 1980-06-15}
        expect: {category: 2}
        and then:
          - {given: {lightship: {mass: 13690, x: 80, z: 8}}, expect: {category: 1}} # just under 5.2 m in ballast
          - {given: {protective_location: no}, expect: {category: 1}}

  - clause: 3.3
    define:
      is_category_3: not is_large_tanker
    examples:
      - {name: A smaller tanker is of category 3, like: tanker-single-hull, expect: {category: 3}}

  - clause: 4
    only when: as_of is on or after deadline
    define:
      first_deadline: 2005-04-05
      deadline_of_category_1:
        cases:
          - {when: delivery is on or before 1982-04-05, then: first_deadline}
          - otherwise: anniversary of delivery in 2005
      deadline_of_others:
        cases:
          - when: delivery is on or before 1977-04-05
            then: first_deadline
          - otherwise:
              cases:
                - {when: year of delivery < 1978, then: anniversary of delivery in 2005}
                - {when: 1978 <= year of delivery <= 1979, then: anniversary of delivery in 2006}
                - {when: 1980 <= year of delivery <= 1981, then: anniversary of delivery in 2007}
                - {when: year of delivery = 1982, then: anniversary of delivery in 2008}
                - {when: year of delivery = 1983, then: anniversary of delivery in 2009}
                - otherwise: anniversary of delivery in 2010
      deadline:
        cases:
          - {when: is_category_1, then: deadline_of_category_1}
          - otherwise: deadline_of_others
    meets: double-hull
    attested by: administration
    attestation needed when: DW >= 20000 t
    readings:
      raking-of-older-tankers:
        status: our reading
        applied: From 20,000 t, the Administration attests that the ship survives the raking damage of regulation 28.
        why: That regulation sets this size, and calculates the damage only for newer tankers.
        figures: [20000]
      new-forebody:
        status: our reading
        applied: The table is entered with the delivery that the ship file gives.
        why: >
          A unified interpretation lets a new forebody and cargo section, finished before 6 July 1996, set a later date.
          That is not weighed, so such a ship's deadline may be later than the one shown.
    harmless changes:
      - {change: delivery is on or before 1982-04-05, to: is before, why: That delivery's anniversary is the same day.}
      - {change: 1982-04-05, to: earlier, why: That delivery's anniversary is the same day.}
      - {change: delivery is on or before 1977-04-05, to: is before, why: That delivery's anniversary is the same day.}
      - {change: 1977-04-05, to: earlier, why: That delivery's anniversary is the same day.}
    examples:
      - name: From its deadline, a single hull must meet regulation 19
        like: tanker-single-hull
        as of: 2010-06-15
        expect: {deadline: 2010-06-15, verdict: fails}
        and then:
          - {as of: 2010-06-14, expect: {verdict: not_applicable}}
      - name: The deadline of categories 2 and 3 follows the year of delivery
        given: {deadweight: 5000, delivery: 1977-04-04}
        expect: {deadline: 2005-04-05}
        and then:
          - {given: {delivery: 1977-04-06}, expect: {deadline: 2005-04-06}}
          - {given: {delivery: 1977-04-05}, expect: {deadline: 2005-04-05}}
          - {given: {delivery: 1977-12-31}, expect: {deadline: 2005-12-31}}
          - {given: {delivery: 1978-01-01}, expect: {deadline: 2006-01-01}}
          - {given: {delivery: 1979-12-31}, expect: {deadline: 2006-12-31}}
          - {given: {delivery: 1980-01-01}, expect: {deadline: 2007-01-01}}
          - {given: {delivery: 1981-12-31}, expect: {deadline: 2007-12-31}}
          - {given: {delivery: 1982-01-01}, expect: {deadline: 2008-01-01}}
          - {given: {delivery: 1982-12-31}, expect: {deadline: 2008-12-31}}
          - {given: {delivery: 1983-01-01}, expect: {deadline: 2009-01-01}}
          - {given: {delivery: 1983-12-31}, expect: {deadline: 2009-12-31}}
          - {given: {delivery: 1984-01-01}, expect: {deadline: 2010-01-01}}
          - {given: {delivery: 1996-02-29}, expect: {deadline: 2010-02-28}}
      - name: Every deadline of category 1 falls in 2005
        given: {deadweight: 90000, segregated_ballast: no, delivery: 1982-04-04}
        expect: {deadline: 2005-04-05}
        and then:
          - {given: {delivery: 1982-04-05}, expect: {deadline: 2005-04-05}}
          - {given: {delivery: 1982-04-06}, expect: {deadline: 2005-04-06}}
          - {given: {delivery: 1990-01-01}, expect: {deadline: 2005-01-01}}
      - name: From 20,000 t, the raking damage is attested too
        like: tanker-double-hull
        as of: 2011-01-01
        expect: {verdict: needs_attestation}
        and then:
          - {given: {deadweight: 19999}, expect: {verdict: complies}}

  - clause: 5
    alternative to: 4
    only if claimed: yes
    attested by: administration
    take: [partial-hull]
    require:
      - not is_category_1
      - has_whole_double_bottom or has_double_sides
    examples:
      - name: A tanker with double sides may be allowed to go on
        like: tanker-single-hull
        as of: 2013-06-15
        given:
          tanks: [{name: C1, side_clearance: 1}]
          attested:
            - {regulation: single-hull-phase-out, clause: 5, holds: yes}
            - {regulation: single-hull-phase-out, clause: 6, holds: yes}
        expect: {verdict of 4: fails, verdict of regulation: complies}
        and then:
          - {given: {tanks: [{name: C1, side_clearance: 0, bottom_clearance: 1}]}, expect: {verdict: complies}}
          - {given: {tanks: [{name: C1, side_clearance: 0}]}, expect: {verdict of regulation: fails}}
          - {given: {deadweight: 90000, segregated_ballast: no}, expect: {verdict of regulation: fails}}
          - {given: {attested: ~}, expect: {verdict: not_applicable, verdict of regulation: fails}}
          - {as of: 2013-06-16, expect: {verdict of 5.4: fails, verdict of regulation: fails}}

  - clause: 5.1
    require: delivery is on or before 2001-07-01
    attested by: administration
    examples:
      - name: A ship that was not yet delivered was not in service
        given: {delivery: 2001-07-01, attested: [{regulation: single-hull-phase-out, clause: 5, holds: yes}]}
        expect: {verdict: complies}
        and then:
          - {given: {delivery: 2001-07-02}, expect: {verdict: fails}}

  - clause: 5.2
    attested by: administration
    examples:
      - name: Attesting the paragraph covers the records, and that the ship is unchanged
        given: {attested: [{regulation: single-hull-phase-out, clause: 5, holds: yes}]}
        expect: {verdict: complies, verdict of 5.3: complies}

  - clause: 5.3
    attested by: administration
    examples:
      - name: A change to the ship ends the allowance
        given:
          attested:
            - {regulation: single-hull-phase-out, clause: 5, holds: yes}
            - {regulation: single-hull-phase-out, clause: 5.3, holds: no}
        expect: {verdict: fails}

  - clause: 5.4
    require: as_of is on or before end_of_service
    examples:
      - name: The allowance ends when the ship is 25 years old
        as of: 2021-07-05
        given: {delivery: 1996-07-05, attested: [{regulation: single-hull-phase-out, clause: 5, holds: yes}]}
        expect: {verdict: complies}
        and then:
          - {as of: 2021-07-06, expect: {verdict: fails}}

  - clause: 6
    only when: not is_category_1 and as_of is on or after delivery + 15 years
    attested by: administration
    examples:
      - name: From the age of 15, a tanker of category 2 or 3 is under the Condition Assessment Scheme
        as of: 2009-06-15
        given: {deadweight: 15000, delivery: 1994-06-15}
        expect: {verdict: needs_attestation}
        and then:
          - {as of: 2009-06-14, expect: {verdict: not_applicable}}
          - {given: {deadweight: 90000, segregated_ballast: no}, expect: {verdict: not_applicable}}

  - clause: 7
    alternative to: 4
    only if claimed: yes
    attested by: administration
    define:
      end_of_assessed_service: earlier of end_of_service and anniversary of delivery in 2015
    require:
      - not is_category_1
      - as_of is on or before end_of_assessed_service
    examples:
      - name: A sound tanker may be allowed to go on to the age of 25, but not past its anniversary in 2015
        like: tanker-single-hull
        as of: 2013-06-15
        given: {attested: [{regulation: single-hull-phase-out, clause: 7, holds: yes}]}
        expect: {verdict: complies, verdict of regulation: needs_attestation}
        and then:
          - {as of: 2013-06-16, expect: {verdict of regulation: fails}}
          - {given: {delivery: 1994-06-15}, expect: {end_of_assessed_service: 2015-06-15}}
          - {given: {deadweight: 90000, segregated_ballast: no}, expect: {verdict: fails}}

  - clause: 8
  - clause: 8.1
  - clause: 8.2
  - clause: 8.2.1
  - clause: 8.2.2
