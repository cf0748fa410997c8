format: 1
regulation: pump-room-protection
edition: mepc117
number: 22
on request: yes
uses: [ship-classes]
reports: [h]

clauses:
  - clause: 1
    applies when: is_oil_tanker and DW >= 5000 t and keel is on or after 2007-01-01
    examples:
      - name: A tanker of 5,000 t is bound by its keel date alone
        given: {type: oil_tanker, deadweight: 5000, contract: 2004-01-01, keel: 2007-01-01}
        expect: {applies: yes}
        and then:
          - {given: {deadweight: 4999}, expect: {applies: no}}
          - {given: {keel: 2006-12-31, delivery: 2012-01-01}, expect: {applies: no}}
          - {given: {type: other}, expect: {applies: no}}

  - clause: 2
    except when: pump_room_height is none and none of pump_rooms
    define:
      h:
        lesser of:
          - B / 15
          - 2 m
        at least: 1 m
      pump_rooms: tanks where cargo_pump_room is given as yes
    require:
      - pump_room_height >= h
      - none of pump_rooms where any of wells where well.bottom_clearance < 0.5 * h
    readings:
      cargo-pump-rooms:
        status: interpretation
        applied: >
          Only a cargo pump-room is bound. The space under it may hold ballast or fuel, and a well may take half its
          depth.
        why: A unified interpretation says so.
        figures: [0.5]
    acknowledged:
      - finding: list-left-out
        why: The height is asked for in any case. A listed space or well only adds to it.
    examples:
      - name: The floor lies a fifteenth of the breadth above the baseline, from 1 m to 2 m
        given: {breadth: 18, pump_room_height: 1.2}
        expect: {h: 1.2 m, verdict: complies}
        and then:
          - {given: {pump_room_height: 1.19}, expect: {verdict: fails}}
          - {given: {breadth: 12}, expect: {h: 1 m}}
          - {given: {breadth: 45}, expect: {h: 2 m}}
          - {given: {pump_room_height: none}, expect: {verdict: not_applicable}}
          - {given: {pump_room_height: ~}, expect: {verdict: undetermined, missing: [pump_room_height]}}
      - name: A drawn pump-room is measured, and its well may take half the height
        like: box-hull
        given:
          breadth: 18
          tanks: [{name: T1, use: machinery, cargo_pump_room: yes, box: {x: [20, 25], y: [-5, 5], z: [1.2, 10]}}]
          wells: [{name: Bilge well, tank: T1, bottom_clearance: 0.6}]
        expect: {verdict: complies}
        and then:
          - {given: {breadth: 20}, expect: {verdict: fails}}
          - {given: {wells: [{name: Bilge well, bottom_clearance: 0.5999}]}, expect: {verdict: fails}}
          - {given: {pump_room_height: none}, expect: {verdict: undetermined}}

  - clause: 3
    readings:
      one-height:
        status: our reading
        applied: A pump-room whose bottom plate lies that high passes the test of paragraph 2.
        why: Both paragraphs measure the same height from the baseline.

  - clause: 4
    attested by: surveyor
    examples:
      - {name: The suction of the ballast pumps is for a surveyor, expect: {verdict: needs_attestation}}

  - clause: 5
    alternative to: 2
    only if claimed: yes
    attested by: administration
    examples:
      - name: No double bottom is needed where flooding would leave the pumping systems working
        given:
          breadth: 18
          pump_room_height: 0
          attested:
            - {regulation: pump-room-protection, clause: 4, holds: yes}
            - {regulation: pump-room-protection, clause: 5, holds: yes}
        expect: {verdict of 2: fails, verdict of regulation: complies}
        and then:
          - {given: {attested: ~}, expect: {verdict: not_applicable, verdict of regulation: fails}}
