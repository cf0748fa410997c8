format: 1
regulation: oil-filtering
edition: mepc117
number: 14
on request: yes
uses: [annex-waivers]

clauses:
  - clause: 1
    applies when: not exempt_from_14
    define:
      needs_filter: GT >= 400
    attested by: surveyor
    attestation needed when: no # but a surveyor may find that it is not met
    examples:
      - name: A filter is needed from 400 gross tonnage
        given: {gross_tonnage: 400, filter_oil_content: none}
        expect: {applies: yes, verdict of regulation: fails}
        and then:
          - {given: {gross_tonnage: 399.9}, expect: {verdict of regulation: needs_attestation}}
          - {given: {exemptions: [{number: 14, equivalent_protection: yes}]}, expect: {applies: no}}
          - {given: {filter_oil_content: 15, attested: [{regulation: oil-filtering, clause: 1, holds: no}]}, expect: {verdict: fails}}

  - clause: 2
    define:
      needs_alarm_and_stop: GT >= 10000 or (needs_filter and fuel_tank_ballast is discharged)
    attested by: surveyor
    attestation needed when: no # but a surveyor may find that it is not met
    examples:
      - name: Alarm and stop are needed from 10,000 gross tonnage, or to discharge ballast from fuel tanks
        given: {gross_tonnage: 9999, filter_oil_content: 15, filter_alarm: no, filter_stop: no}
        expect: {verdict of regulation: needs_attestation}
        and then:
          - {given: {gross_tonnage: 10000}, expect: {verdict of regulation: fails}}
          - {given: {fuel_tank_ballast: discharged}, expect: {verdict of regulation: fails}}
          - {given: {attested: [{regulation: oil-filtering, clause: 2, holds: no}]}, expect: {verdict of regulation: fails}}
          - {given: {fuel_tank_ballast: landed}, expect: {verdict of regulation: needs_attestation}}

  - clause: 3
    alternative to: [6, 7]
    only when: needs_filter
    only if claimed: yes
    require: bilge_holding_volume > 0 m³
    attested by: administration
    examples:
      - name: A stationary ship may have a holding tank instead
        given:
          gross_tonnage: 12000
          filter_oil_content: none
          bilge_holding_volume: 0.001
          attested: [{regulation: oil-filtering, clause: 3, holds: yes}]
        expect: {verdict of regulation: complies}
        and then:
          - {given: {bilge_holding_volume: 0}, expect: {verdict of regulation: fails}}
          - {given: {attested: ~}, expect: {verdict of regulation: fails}}

  - clause: 4
    except when: needs_filter
    attested by: administration
    examples:
      - name: The Administration judges what a smaller ship needs
        given: {gross_tonnage: 399}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 400}, expect: {verdict: not_applicable}}

  - clause: 5
    alternative to: [6, 7]
    only when: needs_filter and (filter_waiver is given or clause 5 is attested)
    require: keeps_to_waived_waters or is_scheduled_fast_craft
    attested by: administration
    examples:
      - name: A waiver needs its ground, a holding tank and the Administration's word
        given:
          gross_tonnage: 12000
          filter_oil_content: none
          filter_waiver: special_areas
          bilge_holding_volume: 20
          attested: [{regulation: oil-filtering, clause: 5, holds: yes}]
        expect: {verdict of regulation: complies}
        and then:
          - {given: {attested: ~}, expect: {verdict of regulation: needs_attestation}}
          - {given: {filter_waiver: ~}, expect: {verdict of regulation: undetermined}}
          - {given: {filter_waiver: ~, attested: ~}, expect: {verdict of regulation: fails}}
          - {given: {filter_waiver: high_speed_craft, turnaround_time: 24}, expect: {verdict of regulation: complies}}
          - {given: {filter_waiver: high_speed_craft, turnaround_time: 25}, expect: {verdict of regulation: fails}}
          - name: A condition that is found not to hold ends the waiver
            given:
              attested:
                - {regulation: oil-filtering, clause: 5, holds: yes}
                - {regulation: oil-filtering, clause: 5.3.2, holds: no}
            expect: {verdict of regulation: fails}

  - clause: 5.1
    define:
      keeps_to_waived_waters: filter_waiver is special_areas
    examples:
      - name: Arctic waters are no ground
        given: {filter_waiver: arctic_waters}
        expect: {keeps_to_waived_waters: no}

  - clause: 5.2
    define:
      is_scheduled_fast_craft: (filter_waiver is high_speed_craft) and turnaround_time <= 24 hours
    examples:
      - name: A high-speed craft must turn round within 24 hours
        given: {filter_waiver: high_speed_craft, turnaround_time: 24}
        expect: {is_scheduled_fast_craft: yes}
        and then:
          - {given: {turnaround_time: 24.01}, expect: {is_scheduled_fast_craft: no}}

  - clause: 5.3

  - clause: 5.3.1
    require: bilge_holding_volume > 0 m³
    examples:
      - name: There is no waiver without a holding tank
        given: {gross_tonnage: 500, filter_waiver: special_areas, bilge_holding_volume: 0}
        expect: {verdict: fails}
        and then:
          - {given: {bilge_holding_volume: 0.001}, expect: {verdict: complies}}

  - clause: 5.3.2
  - clause: 5.3.3
  - clause: 5.3.4
  - clause: 5.3.5

  - clause: 6
    only when: needs_filter
    take: [filter-limit]
    require:
      - filter_oil_content is not none
      - filter_oil_content <= greatest_oil_content
    attested by: surveyor
    examples:
      - name: The filter must let through no more than 15 ppm
        given: {gross_tonnage: 400, filter_oil_content: 15}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {filter_oil_content: 15.01}, expect: {verdict: fails}}
          - {given: {filter_oil_content: ~}, expect: {verdict: undetermined, missing: [filter_oil_content]}}

  - clause: 7
    only when: needs_alarm_and_stop
    require:
      - filter_alarm
      - filter_stop
    attested by: surveyor
    examples:
      - name: Both the alarm and the stop are needed
        given: {gross_tonnage: 10000, filter_alarm: yes, filter_stop: yes}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {filter_alarm: no}, expect: {verdict: fails}}
          - {given: {filter_stop: no}, expect: {verdict: fails}}
