# A waiver counts only where the ship file claims it, and only as far as its conditions allow.
format: 1
definitions: annex-waivers
number: 3
source: Resolution MEPC.117(52), the revised MARPOL Annex I
uses: [ship-classes, annex-scope]
clauses:
  - clause: 1
    define:
      is_exempt_from(regulation_number):
        value: any of exemptions where exemption.number = regulation_number and exemption.equivalent_protection
        assuming: no-exemption
        assuming when: exemptions are not listed
      exempt_from_12: is_exempt_from(12)
      exempt_from_13: is_exempt_from(13)
      exempt_from_14: is_exempt_from(14)
      exempt_from_29: is_exempt_from(29)
      exempt_from_30: is_exempt_from(30)
      exempt_from_31: is_exempt_from(31)
      exempt_from_32: is_exempt_from(32)
      exempt_from_33: is_exempt_from(33)
    readings:
      exemptions-weighed:
        status: our reading
        applied: >
          An exemption lifts the whole regulation that it names. It is weighed for 12, 13, 14 and 29 to 33, and any
          other regulation is audited in spite of it.
        why: These are the rules on equipment. The Administration alone can judge a craft's structure in place of the others.
    examples:
      - name: An exemption lifts the regulation that it names, if the protection is equivalent
        given: {exemptions: [{number: 14, equivalent_protection: yes}]}
        expect: {is_exempt_from(14): yes, is_exempt_from(13): no, is_exempt_from(29): no}
        and then:
          - {given: {exemptions: ~}, expect: {is_exempt_from(14): no}}
          - {given: {exemptions: [{number: 14, equivalent_protection: no}]}, expect: {is_exempt_from(14): no}}
          - {given: {exemptions: [{number: 14}]}, expect: {is_exempt_from(14): unknown}}
      - name: Each of the rules on equipment can be lifted
        given:
          exemptions:
            - {number: 12, equivalent_protection: yes}
            - {number: 13, equivalent_protection: yes}
            - {number: 14, equivalent_protection: yes}
            - {number: 29, equivalent_protection: yes}
            - {number: 30, equivalent_protection: yes}
            - {number: 31, equivalent_protection: yes}
            - {number: 32, equivalent_protection: yes}
            - {number: 33, equivalent_protection: yes}
        expect:
          exempt_from_12: yes
          exempt_from_13: yes
          exempt_from_14: yes
          exempt_from_29: yes
          exempt_from_30: yes
          exempt_from_31: yes
          exempt_from_32: yes
          exempt_from_33: yes

  - clause: 2
  - clause: 3

  - clause: 4
    define:
      keeps_near_land: distance_from_land <= 50 nautical_miles
      makes_short_voyages: longest_voyage <= 72 hours
      waived_for_short_voyages: >
        (discharge_waiver is short_voyages) and makes_short_voyages and keeps_near_land and domestic_trade
      needs_slop_tanks: >
        under_tanker_rules and not (retains_in_small_spaces or carries_inseparable_cargo or waived_for_short_voyages)
    examples:
      - name: The waiver needs all three of 72 hours, 50 miles and one State
        given:
          type: oil_tanker
          gross_tonnage: 900
          discharge_waiver: short_voyages
          longest_voyage: 72
          distance_from_land: 50
          domestic_trade: yes
        expect: {needs_slop_tanks: no, needs_monitoring: no}
        and then:
          - {given: {longest_voyage: 72.01}, expect: {needs_slop_tanks: yes}}
          - {given: {distance_from_land: 50.01}, expect: {needs_slop_tanks: yes}}
          - {given: {domestic_trade: no}, expect: {needs_slop_tanks: yes}}
          - {given: {domestic_trade: ~}, expect: {needs_slop_tanks: unknown}}
          - {given: {discharge_waiver: ~}, expect: {needs_slop_tanks: yes, needs_monitoring: yes}}
          - {given: {discharge_waiver: inseparable_cargo}, expect: {needs_slop_tanks: no}}
          - given: {type: other, bulk_oil_capacity: 500, discharge_waiver: small_cargo_spaces}
            expect: {needs_slop_tanks: no}

  - clause: 5
    define:
      needs_monitoring: needs_slop_tanks and not (waived_for_trade or waived_for_area or waived_near_land)
    examples:
      - name: This waiver lifts the monitor and the detectors, but not the slop tanks
        given: {type: oil_tanker, gross_tonnage: 900, discharge_waiver: special_areas}
        expect: {needs_monitoring: no, needs_slop_tanks: yes}

  - clause: 5.1
    define:
      waived_for_trade: >
        (discharge_waiver is agreed_trade) and is_oil_tanker and specific_trade and delivered_by_june_1982 and DW >= 40000 t
    examples:
      - name: An older tanker of 40,000 t in a specific trade may be spared
        like: old-ship
        given: {type: oil_tanker, gross_tonnage: 20000, deadweight: 40000, specific_trade: yes, discharge_waiver: agreed_trade}
        expect: {needs_monitoring: no}
        and then:
          - {given: {deadweight: 39999}, expect: {needs_monitoring: yes}}
          - {given: {type: other, bulk_oil_capacity: 2000}, expect: {needs_monitoring: yes}}
          - {given: {specific_trade: ~}, expect: {needs_monitoring: yes}}
          - {given: {delivery: 1982-06-02}, expect: {needs_monitoring: yes}}

  - clause: 5.2

  - clause: 5.2.1
    define:
      waived_for_area: >
        (discharge_waiver is special_areas)
        or ((discharge_waiver is arctic_waters) and enters_arctic is not given as no and as_of is on or after 2017-01-01)
    readings:
      arctic-voyages:
        status: unconfirmed
        figures: [2017-01-01]
        applied: From 2017, voyages within Arctic waters count too. The paragraphs keep their earlier numbers here.
        why: Resolution MEPC.265(68) was seen only as Singapore enacts it, where they are 3.5.2.2.
    examples:
      - name: Arctic voyages count from 2017
        as of: 2017-01-01
        given: {discharge_waiver: arctic_waters}
        expect: {waived_for_area: yes}
        and then:
          - {as of: 2016-12-31, expect: {waived_for_area: no}}
          - {given: {enters_arctic: no}, expect: {waived_for_area: no}}

  - clause: 5.2.2
    define:
      waived_near_land: (discharge_waiver is near_land) and keeps_near_land and (domestic_trade or makes_short_voyages)
    examples:
      - name: Within 50 miles, either one State or 72 hours will do
        given: {type: oil_tanker, gross_tonnage: 900, discharge_waiver: near_land, distance_from_land: 50, domestic_trade: yes}
        expect: {needs_monitoring: no}
        and then:
          - {given: {distance_from_land: 51}, expect: {needs_monitoring: yes}}
          - {given: {domestic_trade: no, longest_voyage: 72}, expect: {needs_monitoring: no}}
          - {given: {domestic_trade: no, longest_voyage: 73}, expect: {needs_monitoring: yes}}

  - clause: 5.2.2.1
  - clause: 5.2.2.2
  - clause: 5.2.3
  - clause: 5.2.4
  - clause: 5.2.5
  - clause: 5.2.6

  - clause: 6 # the fact stability_instrument_waived
    source: Resolution MEPC.248(66)
