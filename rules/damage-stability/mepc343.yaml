format: 1
regulation: damage-stability
edition: mepc343
amends: mepc248
change:
  - clause: 1
    define:
      is_watertight: opening.closure is watertight or hinged_watertight_door
    examples:
      - name: A hinged watertight door is now excepted, and a weathertight one is not
        given: {openings: [{name: Hinged, closure: hinged_watertight_door}, {name: Hatch, closure: weathertight}]}
        expect: {is_watertight: {Hinged: yes, Hatch: no}}

  - clause: 3.1
    attested by: surveyor
    attestation needed when: any of openings where opening.closure is hinged_watertight_door
    readings:
      hinged-doors:
        status: unconfirmed
        applied: >
          A hinged watertight door may lie under water if it is always shut at sea, or is quick-acting, normally shut
          at sea and indicated on the bridge.
        why: A notice of the resolution says so. Its text was not seen.
    examples:
      - name: A hinged door may lie under water, once a surveyor attests its kind
        like: divided-barge
        given: {openings: [{name: Door, x: 50, y: 0, z: 4.5, closure: hinged_watertight_door}]}
        expect: {count of final_stages where flooding.opening_margin > 0 m: 1}
      - name: Without such a door there is nothing to attest
        like: tanker-with-curves
        expect: {verdict: complies}
        and then:
          - {given: {openings: [{name: Door, closure: hinged_watertight_door}]}, expect: {verdict: needs_attestation}}
