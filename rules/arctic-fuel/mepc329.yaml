format: 1
regulation: arctic-fuel
edition: mepc329
number: 43A
new regulation: yes
on request: yes
uses: [ship-classes, antarctic-oils, fuel-tank-protection]
reports: [deadline]
readings:
  enacted-text:
    status: unconfirmed
    applied: >
      Paragraphs 1 and 2 follow the United Kingdom's enactment. The first two dates, and paragraphs 3 and 4, were seen
      only on unofficial pages. The ship file says whether the ship enters Arctic waters.
    why: The authentic English of resolution MEPC.329(76), and the boundary in regulation 46.2, are not held.

clauses:
  - clause: 1
    applies when: enters_arctic and not (emergency_service is safety_or_rescue or spill_response)
    define:
      deadline: 2024-07-01, except last_deadline where has_protected_fuel_tanks
    require: has_light_fuel unless as_of is before deadline
    examples:
      - name: Heavy fuel is banned from July 2024, but heavy cargo is not
        as of: 2024-07-01
        given: {enters_arctic: yes, contract: 2000-01-01, delivery: 2002-01-01, polar_fuel_density: 980}
        expect: {applies: yes, verdict: fails, deadline: 2024-07-01}
        and then:
          - {as of: 2024-06-30, expect: {verdict: complies, deadline: 2024-07-01}}
          - given: {polar_fuel_density: 860, polar_fuel_viscosity: 4, cargo_oils: [{name: Asphalt, kind: bitumen}]}
            expect: {verdict: complies}
          - {given: {emergency_service: spill_response}, expect: {applies: no}}
          - {given: {enters_arctic: no}, expect: {applies: no}}

  - clause: 2
    define:
      last_deadline: 2029-07-01
      has_protected_fuel_tanks:
        any of:
          - C >= least_fuel_capacity and delivered_from_august_2010
          - C < least_fuel_capacity and (polar_category is category_a or category_b) and keel is on or after 2017-01-01
    readings:
      bound-not-built:
        status: our reading
        applied: >
          The later date is for ships that regulation 12A or the Polar Code's II-A 1.2.1 binds. Meeting them by choice
          earns nothing. The Code's scope follows Canada's enactment.
        why: The text speaks of ships to which they apply, though summaries often say otherwise.
    examples:
      - name: A ship that 12A or the Polar Code binds has until July 2029
        given: {contract: 2016-01-01, keel: 2017-01-01, oil_fuel_capacity: 600, polar_category: category_c}
        expect: {deadline: 2029-07-01}
        and then:
          - {given: {oil_fuel_capacity: 599}, expect: {deadline: 2024-07-01}}
          - {given: {oil_fuel_capacity: 599, polar_category: category_b}, expect: {deadline: 2029-07-01}}
          - {given: {oil_fuel_capacity: 599, polar_category: category_a, keel: 2016-12-31}, expect: {deadline: 2024-07-01}}
    harmless changes:
      - change: C < least_fuel_capacity
        to: "<="
        why: At that capacity 12A binds a ship with such a keel.

  - clause: 3

  - clause: 4
    alternative to: 1
    only if claimed: yes
    require: as_of is before last_deadline
    attested by: administration
    examples:
      - name: A coastal State's waiver ends in July 2029
        as of: 2029-06-30
        given:
          contract: 2000-01-01
          delivery: 2002-01-01
          polar_fuel_density: 980
          attested: [{regulation: arctic-fuel, clause: 4, holds: yes}]
        expect: {verdict of regulation: complies}
        and then:
          - {as of: 2029-07-01, expect: {verdict of regulation: fails}}
          - {given: {attested: ~}, expect: {verdict of regulation: fails}}
