format: 1
title: Heavy fuel in Arctic waters

clauses:
  "1":
    title: The ban
    summary: >-
      From its deadline, a ship may not burn or carry the oils of 43.1.2 as fuel there. Ships on safety, rescue or
      spill service are excepted.
  "2":
    title: Ships with protected fuel tanks
    summary: Those that regulation 12A or the Polar Code binds have until {last_deadline}.
  "3":
    title: Tanks need no cleaning after earlier use
    summary: Traces of a banned oil in tanks or pipes are no breach.
  "4":
    title: A coastal State's waiver
    summary: For a time, an Arctic coastal State may waive the ban for its own ships in its own waters.

symbols:
  deadline:
    label: deadline
    meaning: first day on which the ban binds the ship
  last_deadline:
    label: last deadline
    meaning: day from which the ban binds every ship
  has_protected_fuel_tanks:
    label: protected fuel tanks
    meaning: whether regulation 12A or the Polar Code protects the fuel tanks
    if yes: regulation 12A or the Polar Code protects the fuel tanks
    if no: neither regulation 12A nor the Polar Code protects the fuel tanks
