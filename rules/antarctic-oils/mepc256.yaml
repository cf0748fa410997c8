format: 1
regulation: antarctic-oils
edition: mepc256
amends: mepc189
readings:
  ballast-added:
    status: unconfirmed
    applied: The ban on these oils as ballast follows the United Kingdom's enactment.
    why: The authentic English of resolution MEPC.256(67) is not held.

change:
  - clause: 1
    require: not heavy_oil_as_ballast
    examples:
      - name: These oils may no longer serve as ballast
        given: {type: other, polar_fuel_density: 860, polar_fuel_viscosity: 4, heavy_oil_as_ballast: yes}
        expect: {verdict: fails}
        and then:
          - {given: {heavy_oil_as_ballast: no}, expect: {verdict: complies}}
