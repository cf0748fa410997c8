format: 1
regulation: sludge-tanks
edition: mepc117
number: 12
on request: yes
uses: [ship-classes, annex-waivers]
reports: [below_advice, sludge_tank_volume, advised_capacity]
readings:
  text-of-2007:
    status: unconfirmed
    applied: This edition follows a Maltese reprint.
    why: The English that is held gives the text of 2011.

clauses:
  - clause: 1
    applies when: GT >= 400 and not exempt_from_12
    define:
      has_later_keel: keel is on or after 1990-12-31
      K_1:
        cases:
          - {when: main_engine_fuel is purified_heavy, then: "0.01, except 0.015 where has_later_keel"}
          - otherwise: 0.005
      daily_consumption: daily_fuel_volume, except daily_fuel_volume * fuel_density / 1000 kg/m³ where not has_later_keel
      sludge_yield: K_1 * daily_consumption * (sludge_interval in days)
      least_with_equipment: 1 m³, except 2 m³ where GT >= 4000
      equipment_counts:
        all of:
          - sludge_disposal is not ashore_only
          - not has_later_keel or contract is before 2010-07-01 or (contract is none and keel is before 2010-07-01)
      V_1:
        cases:
          - {when: not equipment_counts, then: sludge_yield}
          - {when: equipment_counts and not has_later_keel, then: least_with_equipment}
          - {when: equipment_counts and has_later_keel, then: greater of 50 % * sludge_yield and least_with_equipment}
      K_2: 0.01 m³/t, except 0.005 m³/t where main_engine_fuel is distillate
      advised_capacity: V_1, except V_1 + K_2 * fuel_tank_ballast_mass where fuel_tank_ballast is not never_carried
      below_advice: sludge_tank_volume < advised_capacity
      has_sludge_tank:
        value: sludge_tank_volume is not given as 0 m³
        assuming: sludge-below-advice
        assuming when: sludge_tank_volume is known and advised_capacity is known and below_advice
    require: has_sludge_tank
    attested by: surveyor
    readings:
      advised-capacity:
        status: interpretation
        figures: [1990-12-31, 2010-07-01, 0.01, 0.015, 0.005, 1000, 1, 2, 4000, 50]
        applied: The advised capacity follows unified interpretation 16.1.
        why: The text gives no figure.
      advice-only:
        status: our reading
        applied: >
          A tonne of sludge is taken as a cubic metre, and ballast in fuel tanks adds to the figure for every keel.
          A smaller tank is pointed out, but does not fail.
        why: The interpretation is guidance, and allows any other reasonable basis.
    acknowledged:
      - finding: jump
        why: The interpretation sets one figure for each class of ship.
    examples:
      - name: A ship of 400 gross tonnage needs a sludge tank
        given: {gross_tonnage: 400}
        expect: {applies: yes, verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 399.9}, expect: {applies: no}}
          - {given: {exemptions: [{number: 12, equivalent_protection: yes}]}, expect: {applies: no}}
          - {given: {sludge_tank_volume: 0}, expect: {verdict: fails}}
      - name: The advice is 0.015 × 20 m³ × 30 days, and a smaller tank is pointed out
        given: {gross_tonnage: 4000, contract: none, keel: 1990-12-31, daily_fuel_volume: 20, main_engine_fuel: purified_heavy}
        expect: {advised_capacity: 9 m³, assumes sludge-below-advice: no}
        and then:
          - {given: {sludge_tank_volume: 9}, expect: {assumes sludge-below-advice: no}}
          - {given: {sludge_tank_volume: 8.9}, expect: {below_advice: yes, assumes sludge-below-advice: yes, verdict: needs_attestation}}
          - {given: {main_engine_fuel: unpurified_heavy, sludge_interval: 10}, expect: {advised_capacity: 1 m³}}
          - {given: {keel: 1990-12-30, fuel_density: 950}, expect: {advised_capacity: 5.7 m³}} # 0.01 × 19 t × 30
          - {given: {fuel_tank_ballast: landed, fuel_tank_ballast_mass: 400}, expect: {advised_capacity: 13 m³}}
          - given: {fuel_tank_ballast: landed, fuel_tank_ballast_mass: 400, main_engine_fuel: distillate}
            expect: {advised_capacity: 5 m³}
      - name: An incinerator lowers the advice for a ship ordered before July 2010
        given:
          gross_tonnage: 4000
          contract: 2010-06-30
          keel: 2011-01-01
          daily_fuel_volume: 20
          main_engine_fuel: purified_heavy
          sludge_disposal: incinerator
        expect: {advised_capacity: 4.5 m³}
        and then:
          - {given: {contract: 2010-07-01}, expect: {advised_capacity: 9 m³}}
          - {given: {contract: none, keel: 2010-06-30}, expect: {advised_capacity: 4.5 m³}}
          - {given: {contract: none, keel: 2010-07-01}, expect: {advised_capacity: 9 m³}}
          - {given: {daily_fuel_volume: 2}, expect: {advised_capacity: 2 m³}}
          - {given: {contract: none, keel: 1990-12-30, gross_tonnage: 3999}, expect: {advised_capacity: 1 m³}}

  - clause: 2
    attested by: surveyor
    examples:
      - name: A surveyor attests that no sludge line leads overboard
        expect: {verdict: needs_attestation}

  - clause: 3
    attested by: surveyor
    examples:
      - name: A surveyor attests that the tanks can be cleaned and emptied
        expect: {verdict: needs_attestation}
