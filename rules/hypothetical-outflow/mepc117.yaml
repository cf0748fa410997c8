format: 1
regulation: hypothetical-outflow
edition: mepc117
follows: dk2001
number: 25
uses: [damage-assumptions, ship-classes]
renumber:
  1.a: 1.1
  1.b: 1.2
  3.a: 3.1
  3.b: 3.2
  3.c: 3.3
add:
  - clause: 6
    applies when: not delivered_from_january_2010
    examples:
      - name: A tanker delivered from 2010 comes under regulation 23 instead
        given: {type: oil_tanker, gross_tonnage: 60000, contract: 2006-06-01, delivery: 2009-12-31}
        expect: {applies: yes}
        and then:
          - {given: {delivery: 2010-01-01}, expect: {applies: no}}
