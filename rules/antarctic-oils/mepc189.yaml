format: 1
regulation: antarctic-oils
edition: mepc189
number: 43
new regulation: yes
on request: yes
uses: [ship-classes]

clauses:
  - clause: 1
    applies when: enters_antarctic and emergency_service is not safety_or_rescue
    define:
      carries_oil_in_bulk: is_oil_tanker or bulk_oil_capacity > 0 m³ or any of cargo_oils
      declared_oils:
        value: cargo_oils
        if none: unknown
      carries_no_oil_cargo: not carries_oil_in_bulk or cargo_oils is none
    readings:
      oils-on-board:
        status: our reading
        applied: Every listed cargo oil is taken to be on board in the area. Fuel is judged as an oil other than crude.
        why: A ship file describes no voyage, and that test is the stricter one.
    examples:
      - name: The ban binds every ship in the area but those on safety or rescue service
        given: {enters_antarctic: yes}
        expect: {applies: yes}
        and then:
          - {given: {emergency_service: safety_or_rescue}, expect: {applies: no}}
          - {given: {emergency_service: spill_response}, expect: {applies: yes}}
          - {given: {enters_antarctic: no}, expect: {applies: no}}
          - {given: {enters_antarctic: ~}, expect: {applies: unknown}}
      - name: A ship with oil cargo spaces must say what they hold
        given: {type: other, polar_fuel_density: 860, polar_fuel_viscosity: 4}
        expect: {verdict: complies}
        and then:
          - {given: {bulk_oil_capacity: 0.001}, expect: {verdict: undetermined}}
          - {given: {type: oil_tanker}, expect: {verdict: undetermined}}
          - {given: {type: oil_tanker, cargo_oils: []}, expect: {verdict: complies}}

  - clause: 1.1
    except when: carries_no_oil_cargo
    for each: declared_oils where oil.kind is crude
    require: oil.density <= 900 kg/m³
    examples:
      - name: Crude oil is banned above 900 kg/m³, and its viscosity does not count
        given: {cargo_oils: [{name: Crude, kind: crude, density: 900, viscosity: 500}]}
        expect: {verdict: complies}
        and then:
          - {given: {cargo_oils: [{name: Crude, density: 900.1}]}, expect: {verdict: fails}}

  - clause: 1.2
    define:
      is_light_oil(its_density, its_viscosity): its_density <= 900 kg/m³ and its_viscosity <= 180 mm²/s
      has_light_fuel:
        any of:
          - is_light_oil(polar_fuel_density, polar_fuel_viscosity)
          - oil_fuel_capacity is given as 0 m³ and polar_fuel_density is not given and polar_fuel_viscosity is not given
    require:
      - has_light_fuel
      - >
        (every one of declared_oils where oil.kind is not crude has is_light_oil(oil.density, oil.viscosity))
        unless carries_no_oil_cargo
    examples:
      - name: Any other oil is banned above 900 kg/m³ or 180 mm²/s, as fuel or as cargo
        given: {type: other, polar_fuel_density: 900, polar_fuel_viscosity: 180}
        expect: {verdict: complies}
        and then:
          - {given: {polar_fuel_density: 900.1}, expect: {verdict: fails}}
          - {given: {polar_fuel_viscosity: 180.1}, expect: {verdict: fails}}
          - {given: {polar_fuel_density: ~}, expect: {verdict: undetermined}}
          - {given: {polar_fuel_density: ~, polar_fuel_viscosity: ~, oil_fuel_capacity: 0}, expect: {verdict: complies}}
          - {given: {polar_fuel_density: 980, oil_fuel_capacity: 0}, expect: {verdict: fails}}
          - {given: {cargo_oils: [{name: Lube, kind: other, density: 890, viscosity: 200}]}, expect: {verdict: fails}}
          - {given: {cargo_oils: [{name: Crude, kind: crude, density: 890, viscosity: 200}]}, expect: {verdict: complies}}

  - clause: 1.3
    except when: carries_no_oil_cargo
    for each: declared_oils
    require: oil.kind is not bitumen
    examples:
      - name: Bitumen is banned, however light
        given: {cargo_oils: [{name: Emulsion, kind: bitumen, density: 890, viscosity: 50}]}
        expect: {verdict: fails}
        and then:
          - {given: {cargo_oils: [{name: Emulsion, kind: other}]}, expect: {verdict: complies}}

  - clause: 2
