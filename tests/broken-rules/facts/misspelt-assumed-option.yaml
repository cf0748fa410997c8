format: 1
ships:
  each: ship
  facts:
    name: {kind: text, required: yes}
    breadth: {unit: m, symbol: B}
    trade: {options: [coastal, ocean], assumed: costal}
