format: 1
title: Densities of damage

clauses:
  densities:
    title: Where damage lies, and how large it is
    summary: >-
      Ten probability densities for side and bottom damage, each over a share u of the ship's length, breadth or
      depth. A location is that of the damage's centre. The probability tables of regulations 12A and 23 follow from
      them.

symbols:
  side_location_density: density of the place of a side damage along the ship
  side_length_density: density of the length of a side damage
  side_penetration_density: density of how far inboard a side damage reaches
  side_height_density: density of the height of a side damage
  side_vertical_location_density: density of the place of a side damage above the base line
  bottom_location_density: density of the place of a bottom damage along the ship
  bottom_length_density: density of the length of a bottom damage
  bottom_penetration_density: density of how far up a bottom damage reaches
  bottom_width_density: density of the width of a bottom damage
  bottom_transverse_location_density: density of the place of a bottom damage across the ship
