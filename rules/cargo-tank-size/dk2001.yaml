format: 1
regulation: cargo-tank-size
edition: dk2001
amends: dk1991
replace:
  - clause: 4.a
    take: length-without-bulkhead

  - clause: 4.b
    take: length-beside-centreline-bulkhead

add:
  - clause: 4.d
    readings:
      b-at-the-load-line:
        status: our reading
        applied: b_i is taken as y, the least distance from the shell at any height.
        why: That is never more than the distance at the load line, so it allows no longer tank.

readings:
  lost-fractions:
    status: misprint
    figures: [5]
    prints: The fractions b_i/B and 1/5 have dropped out of the print.
    applied: They stand as in the print of 1991 and the revised Annex.
    why: These agree in all that is legible.
