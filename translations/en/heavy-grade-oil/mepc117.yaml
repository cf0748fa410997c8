format: 1
title: Heavy grade oil as cargo

clauses:
  "1":
    title: Ships covered
    summary: >-
      Binds oil tankers of any age that carry heavy grade oil as cargo, from a deadweight of
      {least_heavy_grade_deadweight}.
  "2":
    title: Heavy grade oil
    summary: >-
      An oil is heavy grade if it is of any of three kinds.
  "2.1":
    title: Heavy crude oils
    summary: >-
      Crude oil above a set density, whatever its viscosity.
  "2.2":
    title: Heavy fuel oils
    summary: >-
      Fuel oil above a set density or a set kinematic viscosity.
  "2.3":
    title: Bitumen and tar
    summary: >-
      These are always heavy grade, as are emulsions of them.
  "4":
    title: Protection of the cargo tanks
    summary: >-
      Deadweight decides what protection the cargo tanks need.
  "4.1":
    title: Larger tankers
    summary: >-
      From a deadweight of {full_double_hull_deadweight}, the ship must meet regulation 19, whatever its date class.
  "4.2":
    title: Smaller tankers
    summary: >-
      Below a deadweight of {full_double_hull_deadweight}, the ship needs both the double bottom of regulation
      19.6.1 and the wing spaces of 19.6.2, however small its tanks. This holds from the anniversary of its delivery
      in a set year.
