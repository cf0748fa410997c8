format: 1
units:
  horsepower: 0.7457 kW
