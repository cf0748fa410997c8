format: 1
title: Hypothetical outflow of oil

clauses:
  "1":
    title: Outflow at the worst position
    summary: >-
      The assumed damages are tried at every position along the ship, and the worst gives O_c for the side and O_s
      for the bottom. Segregated ballast tanks add nothing.
  "1.1":
    title: Outflow from side damage
    summary: >-
      A breached wing tank counts in full. A centre tank counts by the factor K_i, which falls to nothing as its
      distance from the side nears t_c.
  "1.2":
    title: Outflow from bottom damage
    summary: >-
      Each breached tank counts by the factor Z_i, which falls to nothing as its double bottom height nears v_s. O_s
      is a set share of the sum.
  "2":
    title: Credit for a short void or ballast tank
    summary: >-
      Where a void or segregated ballast tank shorter than l_c parts two wing oil tanks, the smaller of them counts
      only by the factor S_i. The longer the space, the greater the credit.
  "3":
    title: Credit for double bottoms
    summary: >-
      What decides the double bottom height h_i that a tank is credited with.
  "3.1":
    title: Contents of the double bottom
    summary: >-
      A double bottom earns credit only if it holds nothing but clean water, or nothing at all, while there is cargo
      above it.
  "3.2":
    title: Partial double bottoms
    summary: >-
      A double bottom that leaves any part of the tank's floor uncovered earns no credit.
  "3.3":
    title: Suction wells and their piping
    summary: >-
      A well lowers h_i if it is large, or takes more than a set share of the double bottom height. The surveyor
      attests that every other well is small and shallow, and that the wells' piping in the double bottom runs as
      high as it can and has a valve at the tank. With cargo in the tank, that valve stays shut at sea, except to
      trim the ship.
  "4":
    title: Several centre tanks breached at once
    summary: >-
      Where one bottom damage breaches a set number of centre tanks, O_s is a smaller share of the sum.
  "5":
    title: Credit for a cargo transfer system
    summary: >-
      The Administration may allow the smaller share for a fitted system that can move enough oil, soon enough, from
      breached tanks to tanks with room for it. Every cargo tank needs an emergency high suction, piped no lower
      than v_s.
  "6":
    title: Newer tankers left out
    summary: >-
      Does not bind oil tankers in the date class of regulation 1.28.8. Regulation 23 limits their outflow instead.
