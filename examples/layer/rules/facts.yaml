format: 1

ships:
  facts:
    shore_socket: {kind: yes or no, also called: [Cold ironing]}

generators:
  each: generator
  facts:
    name: {kind: text, required: yes}
    output: {unit: kW, more than: 0 kW}
    soot: {unit: ppm, at least: 0 ppm}
