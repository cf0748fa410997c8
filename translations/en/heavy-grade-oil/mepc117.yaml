format: 1
title: Heavy grade oil as cargo

clauses:
  "1":
    title: Ships covered
    summary: >-
      Binds oil tankers of any age that carry heavy grade oil as cargo, from a deadweight of
      {least_heavy_grade_deadweight}.
  "1.1":
    title: Of any age
    summary: The date of delivery does not matter.
  "1.2":
    title: Double hulls
    summary: >-
      Not bound is a tanker with a double hull, mid-deck or accepted design. Its sides may be as narrow as
      {type_2_distance}, if its double bottom has a set depth at the centreline.
  "2":
    title: Heavy grade oil
    summary: An oil is heavy grade if it is of any of three kinds.
  "2.1":
    title: Heavy crude oils
    summary: Crude oil above a set density, whatever its viscosity.
  "2.2":
    title: Heavy fuel oils
    summary: Fuel oil above a set density or a set kinematic viscosity.
  "2.3":
    title: Bitumen and tar
    summary: These are always heavy grade, as are emulsions of them.
  "3":
    title: Beside regulation 20
    summary: Regulation 20 applies as well, and has its own verdict.
  "4":
    title: Protection of the cargo tanks
    summary: Deadweight decides what protection the cargo tanks need.
  "4.1":
    title: Larger tankers
    summary: >-
      From a deadweight of {full_double_hull_deadweight}, the ship must meet regulation 19 by a set day, whatever its
      date class.
  "4.2":
    title: Smaller tankers
    summary: >-
      Below a deadweight of {full_double_hull_deadweight}, the ship needs both the double bottom of regulation 19.6.1
      and the wing spaces of 19.6.2, without oil, from the anniversary of its delivery in a set year. The surveyor
      attests wells that are not listed.
  "5":
    title: Extension for a partial double hull
    summary: >-
      The Administration may let a larger tanker go on if an oil-free double bottom or double sides run its whole
      cargo length. This route counts only if the ship file attests it.
  "5.1":
    title: In service
    summary: The ship was in service on a set day.
  "5.2":
    title: Records verified
    summary: The Administration has verified from official records that the ship was so built.
  "5.3":
    title: Unchanged
    summary: The ship is still so built.
  "5.4":
    title: Age limit
    summary: The allowance ends at a set age, counted from delivery.
  "6":
    title: Extension for a fit ship
    summary: The Administration may let a ship that it finds fit go on to a set age.
  "6.1":
    title: Larger tankers with crude oil
    summary: >-
      Only for crude oil below a set density, after a satisfactory condition assessment. This route counts only if the
      ship file attests it.
  "6.2":
    title: Smaller tankers
    summary: >-
      For any heavy grade oil, in view of the ship's size, age, area and structure. This route counts only if the ship
      file attests it.
  "7":
    title: Exemption for one Party's waters
    summary: >-
      The Administration may exempt a tanker that trades, or serves as storage, in one Party's waters alone. This
      route counts only if the ship file attests it.
  "7.1":
    title: Its own waters
    summary: The waters are the flag State's. The exemption is attested under paragraph 7.
  "7.2":
    title: Another Party's waters
    summary: The waters are those of a Party that agrees. The exemption is attested under paragraph 7.
  "8":
    title: Between States
    summary: What flag and port States may and must do. It sets no test for the ship.
  "8.1":
    title: Notice to IMO
    summary: The Administration tells IMO of its decisions on such allowances.
  "8.2":
    title: Refusal of entry
    summary: >-
      A Party may refuse entry or ship-to-ship transfer to a ship that relies on paragraph 5 or 6, unless safety is at
      stake.
