format: 1
ships:
  each: ship
  facts:
    name: {kind: text, required: yes}
    type: {options: [oil_tanker, combination_carrier, other]}
    keel: {kind: date}
    length: {unit: m, symbol: L, more than: 0 m}
    breadth: {unit: m, symbol: B, more than: 0 m}
    deadweight: {unit: t, symbol: DW, more than: 0 t}
    oil_fuel_capacity: {unit: m³, symbol: C, at least: 0 m³}
    segregated_ballast: {kind: yes or no}
tanks:
  each: tank
  named alone: yes
  facts:
    name: {kind: text, required: yes}
    use: {options: [cargo, slop, fuel]}
    capacity: {unit: m³, more than: 0 m³}
    bottom_clearance: {unit: m, at least: 0 m}
pipes:
  each: pipe
  belongs to: tanks
  facts:
    name: {kind: text, required: yes}
    valve: {kind: yes or no}
attested:
  each: attestation
  facts:
    regulation: {kind: text, required: yes}
    clause: {kind: text, required: yes}
    edition: {kind: text}
    holds: {kind: yes or no, required: yes}
    by: {kind: text}
    date: {kind: date}
    evidence: {kind: text}
