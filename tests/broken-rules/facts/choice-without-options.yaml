format: 1
ships:
  each: ship
  facts:
    name: {kind: text, required: yes}
    breadth: {unit: m, symbol: B}
    ice_class: {kind: choice}
