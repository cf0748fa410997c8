format: 1
regulation: damage-assumptions
edition: dk2001
amends: dk1991
readings:
  lost-formulas:
    status: misprint
    figures: [2, 3, 5, 6, 10, 15]
    prints: The formulas have dropped out of the print.
    applied: They stand as in the print of 1991.
    why: The two prints agree in all that is legible.
