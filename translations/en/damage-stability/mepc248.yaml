format: 1

clauses:
  "6":
    title: Approved stability instrument
    summary: >-
      The surveyor attests that the ship has an approved instrument that checks intact and damage stability. A ship
      with a keel before a set date needs it from its first renewal survey after that date, and by a final date at the
      latest. The Administration may waive it. This binds every oil tanker, whatever its age or size.
