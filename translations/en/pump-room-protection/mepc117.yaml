format: 1
title: Bottom protection of the pump-room

clauses:
  "1":
    title: Ships covered
    summary: Binds oil tankers from a set deadweight, by the date of their keel.
  "2":
    title: Double bottom
    summary: >-
      The cargo pump-room's floor must lie at least h above the baseline. The height grows with the breadth, between a
      minimum and a ceiling.
  "3":
    title: A high bottom plate
    summary: Where the shell itself lies that high, no double bottom is needed.
  "4":
    title: Ballast pumps
    summary: The surveyor attests that the ballast pumps draw well from the double bottom tanks.
  "5":
    title: Pumping that survives flooding
    summary: >-
      No double bottom is needed if the ballast and cargo systems would still work with the room flooded. This route
      counts only if the ship file attests it.

symbols:
  h: required height of the pump-room's floor above the baseline
  pump_rooms:
    label: cargo pump-rooms
    meaning: spaces that are marked as cargo pump-rooms
