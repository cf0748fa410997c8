# A flag's stricter figure. All else is IMO's text.
format: 1
regulation: fuel-tank-protection
edition: notice1
follows: mepc141
source: Harbour Notice 1, which is made up
in force from: 2020-01-01
flag: AQ
change:
  - clause: 5
    define:
      largest_tank: 750 m³
    examples:
      - name: A tank may hold 750 m³ and no more
        given: {tanks: [{name: Deep, use: fuel, capacity: 750}]}
        expect: {verdict: complies}
        and then:
          - {given: {tanks: [{name: Deep, capacity: 750.1}]}, expect: {verdict: fails}}
