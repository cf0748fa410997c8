format: 1
regulation: discharge-connection
edition: mepc117
number: 13
on request: yes
uses: [ship-classes, annex-waivers]

clauses:
  - clause: 1
    applies when: (GT >= 400 or (is_oil_tanker and GT >= 150)) and not exempt_from_13
    for each: flanges
    require:
      - flange.outside_diameter = 215 mm
      - flange.bolt_circle = 183 mm
      - flange.slots = 6
      - flange.slot_width = 22 mm
      - flange.thickness = 20 mm
      - flange.bolt_diameter = 20 mm
      - flange.pipe_bore <= 125 mm
      - flange.service_pressure >= 600 kPa
    attested by: surveyor
    readings:
      surveyed-ships:
        status: our reading
        figures: [400, 150]
        applied: >
          The connection is asked of the ships that regulation 6 has surveyed. A listed flange is checked by its
          nominal dimensions. The one paragraph is cited as 1.
        why: The text states no tonnage and no tolerance, and does not number its paragraph.
    acknowledged:
      - finding: list-left-out
        why: The surveyor attests the connection whether or not its flanges are listed.
    examples:
      - name: It is asked of a tanker from 150 gross tonnage, and of any other ship from 400
        given: {type: oil_tanker, gross_tonnage: 150}
        expect: {applies: yes, verdict: needs_attestation}
        and then:
          - {given: {gross_tonnage: 149.9}, expect: {applies: no}}
          - {given: {type: other, gross_tonnage: 400}, expect: {applies: yes}}
          - {given: {type: other, gross_tonnage: 399.9}, expect: {applies: no}}
          - {given: {exemptions: [{number: 13, equivalent_protection: yes}]}, expect: {applies: no}}
      - name: A listed flange must be the standard one
        given:
          flanges:
            - {name: Deck, outside_diameter: 215 mm, bolt_circle: 183 mm, slots: 6, slot_width: 22 mm, thickness: 20 mm,
               bolt_diameter: 20 mm, pipe_bore: 125 mm, service_pressure: 600}
        expect: {verdict: needs_attestation}
        and then:
          - {given: {flanges: [{name: Deck, outside_diameter: 220 mm}]}, expect: {verdict: fails}}
          - {given: {flanges: [{name: Deck, pipe_bore: 125.1 mm}]}, expect: {verdict: fails}}
          - {given: {flanges: [{name: Deck, service_pressure: 599.9}]}, expect: {verdict: fails}}
