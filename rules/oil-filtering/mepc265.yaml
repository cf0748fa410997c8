format: 1
regulation: oil-filtering
edition: mepc265
amends: mepc117
readings:
  arctic-waiver:
    status: unconfirmed
    applied: The waiver for voyages within Arctic waters follows the United Kingdom's enactment.
    why: The authentic English of resolution MEPC.265(68) is not held.

replace:
  - clause: 5.1
    define:
      keeps_to_waived_waters: >
        (filter_waiver is special_areas) or ((filter_waiver is arctic_waters) and enters_arctic is not given as no)
    examples:
      - name: Arctic waters are now a ground too
        given: {filter_waiver: arctic_waters}
        expect: {keeps_to_waived_waters: yes}
        and then:
          - {given: {filter_waiver: special_areas}, expect: {keeps_to_waived_waters: yes}}
          - {given: {filter_waiver: high_speed_craft}, expect: {keeps_to_waived_waters: no}}
          - {given: {enters_arctic: no}, expect: {keeps_to_waived_waters: no}}
