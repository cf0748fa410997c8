format: 1

symbols:
  greatest_oil_content:
    label: greatest oil content
    meaning: most oil that the filtered water may hold
