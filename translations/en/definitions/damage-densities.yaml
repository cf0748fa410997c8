format: 1
title: Densities of damage

clauses:
  densities:
    title: Where damage lies, and how large it is
    summary: >-
      Ten probability densities for side and bottom damage, each over a share u of the ship's length, breadth or
      depth. A location is that of the damage's centre. The probability tables of regulations 12A and 23 follow from
      them.
