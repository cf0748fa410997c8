format: 1
regulation: heavy-grade-oil
edition: mepc141
amends: mepc117
source: Resolution MEPC.141(54), annex, section 4
replace:
  - clause: 2.2
    define:
      heavy_product: oil.kind is not crude and (oil.density > 900 kg/m³ or oil.viscosity > 180 mm²/s)
    examples:
      - name: The test now covers every oil but crude, not fuel oil alone
        given:
          cargo_oils:
            - {name: Borderline, kind: other, density: 900, viscosity: 180}
            - {name: Dense, kind: other, density: 900.1, viscosity: 180}
            - {name: Viscous, kind: other, density: 900, viscosity: 180.1}
            - {name: Crude, kind: crude, density: 900, viscosity: 500}
        expect: {heavy_grade: {Borderline: no, Dense: yes, Viscous: yes, Crude: no}}
