format: 1
title: Double hull and double bottom of oil tankers

clauses:
  "1":
    title: Ships covered
    summary: >-
      Binds oil tankers in the date class of regulation 1.28.6 whose deadweight is {least_deadweight} or more.
  "3":
    title: Double hull
    summary: >-
      From a deadweight of {full_double_hull_deadweight}, wing and double bottom spaces must shield the cargo tanks.
      A smaller tanker may meet paragraph 6 instead.
  "3.1":
    title: Distance from the side
    summary: >-
      Each cargo tank must lie at least w inboard of the moulded side shell. The distance grows with the deadweight,
      between a minimum and a ceiling.
  "3.2":
    title: Distance from the bottom
    summary: >-
      Each cargo tank must lie at least h above the moulded bottom shell. The distance grows with the breadth,
      between a minimum and a ceiling.
  "3.5":
    title: Suction wells
    summary: >-
      A suction well may reach below the height h if its bottom keeps a set share of h clear of the bottom shell.
      Where the ship file lists no wells, the surveyor attests this of every well in the cargo tanks.
  "4":
    title: Mid-deck as an alternative
    summary: >-
      The Administration attests that the ship is a mid-deck design which meets this paragraph, and so needs no
      double bottom. The distance from the side still holds. This route counts only if the ship file attests it.
  "5":
    title: Another design as an alternative
    summary: >-
      The Administration attests that it has accepted the design under this paragraph, as protecting against oil
      pollution no less than a double hull. This route counts only if the ship file attests it.
  "6":
    title: Alternative for smaller tankers
    summary: >-
      Below a deadweight of {full_double_hull_deadweight}, a tanker may meet both parts of this paragraph instead of
      paragraph 3.
  "6.1":
    title: Double bottom of smaller tankers
    summary: >-
      Each cargo tank must lie at least h above the moulded bottom shell. The distance grows with the breadth, and
      has a minimum but no ceiling.
  "6.2":
    title: Small tanks or wing spaces
    summary: >-
      No cargo tank may hold more than {largest_unprotected_tank}, unless all lie at least w inboard of the moulded
      side shell. The distance grows with the deadweight, and has a minimum.

symbols:
  h: required distance from the bottom shell
  w: required distance from the side shell
