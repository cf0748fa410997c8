format: 1
facts:
  ships:
    shore_socket: {label: shore socket, meaning: the ship can take its power from the quay}
  generators:
    name: {label: name, meaning: the generator's name}
    output: {label: output, meaning: its rated output}
    soot: {label: soot, meaning: the soot in its exhaust}
lists:
  generators: {label: generators, meaning: the engines that make the ship's electricity}
