# A regulation with a list, a unit and a deadline of its own.
format: 1
regulation: harbour-power
edition: notice2
number: H2
source: Harbour Notice 2, which is made up
in force from: 2020-01-01
new regulation: yes
reports: [socket_due]
clauses:
  - clause: 1
    applies when: GT >= 5000
    examples:
      - name: Ships of 5,000 gross tonnage are bound
        given: {gross_tonnage: 5000}
        expect: {applies: yes}
        and then:
          - {given: {gross_tonnage: 4999.9}, expect: {applies: no}}

  - clause: 2
    define:
      small_output: 400 horsepower
      most_soot: 15 ppm
      large_generators:
        value: generators where generator.output > small_output
        if none: unknown
    for each: large_generators
    require: generator.soot <= most_soot
    examples:
      - name: A large generator may give 15 ppm and no more
        given: {generators: [{name: G1, output: 400.1 horsepower, soot: 15}]}
        expect: {verdict: complies}
        and then:
          - {given: {generators: [{name: G1, soot: 15.1}]}, expect: {verdict: fails}}
          - given:
              generators: [{name: G1, output: 400 horsepower, soot: 99}, {name: G2, output: 500, soot: 1}]
            expect: {verdict: complies}

  - clause: 3
    define:
      socket_due: delivery + 15 years
    require: shore_socket unless as_of is before socket_due
    examples:
      - name: The socket is due fifteen years after delivery
        given: {delivery: 2010-06-30, shore_socket: no}
        as of: 2025-06-30
        expect: {socket_due: 2025-06-30, verdict: fails}
        and then:
          - {as of: 2025-06-29, expect: {verdict: complies}}
          - {given: {shore_socket: yes}, expect: {verdict: complies}}
