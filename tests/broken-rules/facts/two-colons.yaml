format: 1
ships:
  each: ship
  facts:
    name: {kind: text, required: yes}
    breadth: {unit: m, symbol: B}
wells::
  each: well
  facts:
    name: {kind: text}
    small: {kind: yes or no}
