format: 1
passages: stability
source: Meddelelser fra Søfartsstyrelsen B, chapter XXI of 1 July 2001, regulations 25.1 and 25A.2
shared:
  worst-conditions:
    readings:
      listed-conditions:
        status: our reading
        applied: >
          The criteria are calculated for the listed conditions. That these include the worst, in port and at sea
          and with the ballast tanks slack, is for the Administration to attest.
        why: The text asks for every operating draught and every stage of a transfer, which no list can show.

  loaded-conditions:
    define:
      loaded_conditions:
        value: conditions where (condition.at is sea or damage_cases is given) and condition.carries_cargo
        if none: unknown
      floodings:
        value: damage_cases
        if none: unknown
        of each: loaded_conditions
    readings:
      listed-cases:
        status: our reading
        applied: >
          The criteria are calculated for the damage cases of each listed condition at sea with cargo. That these
          cover every draught and every damage that the ship's length calls for is for the Administration to attest.
        why: No list can show that it is complete.
    examples:
      - name: Each condition at sea with cargo needs damage cases, and one in ballast needs none
        like: tanker-with-curves
        given: {conditions: [{name: Second, at: sea, carries_cargo: no}]}
        expect: {count of loaded_conditions: 1, verdict of 3.a: complies}
        and then:
          - {given: {conditions: [{name: Second, carries_cargo: yes}]}, expect: {verdict of 3.a: undetermined}}
          - name: One in port counts only if it lists damage cases
            given: {conditions: [{name: Second, at: port, carries_cargo: yes}]}
            expect: {verdict of 3.a: complies}
          - given:
              conditions: [{name: Second, at: port, carries_cargo: yes, damage_cases: [{name: A, opening_margin: -1}]}]
            expect: {verdict of 3.a: fails}
