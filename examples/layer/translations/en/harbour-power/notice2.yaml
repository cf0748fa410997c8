format: 1
title: Power in harbour
clauses:
  "1": {title: Ships covered, summary: Binds the larger ships of every flag.}
  "2":
    title: Soot
    summary: A generator of more than {small_output} may give at most {most_soot} of soot.
  "3": {title: Shore socket, summary: An older ship must be able to take its power from the quay.}
symbols:
  small_output: the greatest output of a generator that is exempt
  most_soot: the most soot that is allowed
  large_generators: the generators that are bound
  socket_due: {label: shore socket due, meaning: the first day on which the ship needs a shore socket}
